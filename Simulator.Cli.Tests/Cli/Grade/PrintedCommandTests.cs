using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>The commands that <c>settle</c> prints work when they are pasted, in any order.</summary>
[Parallelizable(ParallelScope.Children)]
public class PrintedCommandTests : ToolTest
{
    private const string Kim = "Kim_101_assignsubmission_file";

    private readonly MadeUpClass course;

    public PrintedCommandTests() => course = new MadeUpClass(Scratch);

    [Test]
    public void Swapped_files_keep_the_downloads_that_they_came_in([Values] bool isReversed)
    {
        course.Grade("first", ($"{Kim}/209900001-3-1.c", "right for 3-2"));
        course.Grade("late", ($"{Kim}/209900001-3-2.c", "right for 3-1"));
        var commands = course.Commands("209900001", "--use");

        (isReversed ? Enumerable.Reverse(commands).ToList() : commands).ForEach(course.Paste);

        Assert.That(
            course.Rows[0].Cells("result_3_1", "download_3_1", "result_3_2", "download_3_2"),
            Is.EqualTo("pass|late|pass|first")
        );
        Assert.That(course.Rows[0]["notes"], Does.Contain("for part 3-1, the staff chose 209900001-3-2.c from late"));
    }

    [Test]
    public void One_of_two_candidates_gets_the_header_of_its_own_folder([Values] bool byItsPath)
    {
        byte[] Program(string folder) => Encoding.UTF8.GetBytes($"#include \"list.h\"\n{MadeUpClass.Source(folder)}");
        course.Grade(
            "first",
            ($"{Kim}/a/os3-1.c", Program("a")),
            ($"{Kim}/a/list.h", "// wrong"u8.ToArray()),
            ($"{Kim}/b/os3-1.c", Program("b")),
            ($"{Kim}/b/list.h", "// right"u8.ToArray())
        );

        if (byItsPath)
        {
            course.UseFile(Kim, Part.Flat, Scratch[$"out/sources/ungraded/{Kim}/os3-1.c"]);
        }
        else
        {
            course.Paste(course.Commands(Kim, "--use").Single());
        }

        Assert.That(course.Rows[0]["result_3_1"], Is.EqualTo("pass"));
    }

    [Test]
    public void A_source_that_was_repaired_where_it_lies_is_taken_as_it_is_now()
    {
        course.Grade("first", ($"{Kim}/209900001-3-1.c", "broken"));

        string path = Scratch.Write("out/sources/3-1/209900001/209900001-3-1.c", MadeUpClass.Source("right"));
        course.UseFile("209900001", Part.Flat, path);

        Assert.That(course.Rows[0].Cells("result_3_1", "notes"), Does.StartWith("pass|").And.Contain("gave a copy"));
    }

    [TestCase(false, "late", "late")]
    [TestCase(true, "late", "late")]
    [TestCase(false, "early", "first")]
    public void A_repaired_copy_keeps_the_download_of_the_version_that_it_differs_least_from(
        bool choosesTheFirst,
        string repaired,
        string download
    )
    {
        byte[] Program(string draft, string words) =>
            Encoding.UTF8.GetBytes($"int {draft};\n{MadeUpClass.Source(words)}");
        course.Grade("first", ($"{Kim}/209900001-3-1.c", Program("early", "wrong")));
        course.Grade("late", ($"{Kim}/209900001-3-1.c", Program("late", "broken")));
        if (choosesTheFirst)
        {
            course.Paste(course.Commands("209900001", "--use")[0]);
        }

        course.UseFile("209900001", Part.Flat, Scratch.Write("repaired.c", Program(repaired, "right")));

        Assert.That(course.Rows[0].Cells("result_3_1", "download_3_1"), Is.EqualTo($"pass|{download}"));
    }

    [Test]
    public void Work_that_is_given_to_an_absent_student_is_a_change_of_theirs()
    {
        course.Roster = "209900001,Kim\n";
        course.Grade("first", ("hw3/os3-1.c", "right"));

        Assert.That(course.Settle("hw3", "--student", "209900001"), Does.Contain("part 3-1: missing -> pass"));
    }

    [Test]
    public void A_command_finds_its_row_after_another_has_renamed_it([Values(0, 1)] int moved)
    {
        course.Grade(
            "first",
            ($"{Kim}/209900001-3-1.c", "kim"),
            ("Lee_102_assignsubmission_file/209900001-3-1.c", "lee")
        );
        string[] handles = ["209900001~1", "209900001~2"];
        var approvals = handles.SelectMany(handle => course.Commands(handle, "--ok")).ToList();

        course.Settle(handles[moved], "--student", "209900002");
        approvals.ForEach(course.Paste);

        Assert.That(course.Rows.Select(row => row["student"]), Is.EqualTo(["209900001", "209900002"]));
        Assert.That(course.Flagged, Is.Empty);
    }

    [Test]
    public void The_approval_of_a_row_does_not_approve_the_one_that_it_has_joined()
    {
        course.Grade("first", ("kim/209900001-3-1.c", "kim"), ("hw3/os3-2.c", "lee"));
        course.Settle("hw3", "--student", "209900001");

        Assert.That(course.Settle("hw3", "--ok"), Does.StartWith("Not approved: hw3 is now a part of 209900001."));
        Assert.That(course.Flagged, Has.Exactly(1).Items);
    }

    [Test]
    public void A_join_of_two_rows_with_one_number_is_compared_with_the_older()
    {
        course.Grade("first", ($"{Kim}/209900001-3-1.c", "kim"));
        course.Grade("mail", ("209900001-3-2.c", "one"), ("209900001/209900001-3-2.c", "other"));
        course.Settle("209900001~3", "--student", "209900002");

        Assert.That(
            course.Settle("209900001~2", "--student", "209900001"),
            Does.Contain("part 3-2: missing -> fail").And.Not.Contain("part 3-1: missing ->")
        );
    }

    [Test]
    public void From_refuses_a_download_with_two_of_the_rows_uploads_and_its_way_out_works()
    {
        course.Grade("first", ("kim/209900001-3-1.c", "kim"), ("hw3/os3-2.c", "lee"));
        course.Settle("hw3", "--student", "209900001");
        var files = course.Files;

        var refusal = Tool.Run("settle", course.Folder, "209900001", "--student", "209900002", "--from", "first");

        refusal.AssertRefused("this row has 2 uploads from \"first\"");
        Assert.That(course.Files, Is.EqualTo(files));
        Assert.That(course.Commands("209900001", "--from"), Is.Empty);
        course.Paste(refusal.Error.TrimEnd());
        Assert.That(course.Rows.Select(row => row["student"]), Is.EqualTo(["209900001", "hw3"]));
    }

    [Test]
    public void A_join_says_which_of_two_choices_it_drops()
    {
        course.Grade("first", ("kim/209900001-3-1.c", "kim"), ("hw3/os3-1.c", "kim again"));
        course.Use("209900001", Part.Flat, "right");
        course.Use("hw3", Part.Flat, "wrong");

        Assert.That(
            course.Settle("hw3", "--student", "209900001"),
            Does.Contain("for part 3-1 of 209900001 was taken back").And.Not.Contain("of hw3 was taken back")
        );
    }

    [TestCase("mkfifo os3-1.c")]
    [TestCase("ln -s /dev/zero os3-1.c")]
    [Category("External")]
    public async Task Use_refuses_what_is_not_a_regular_file(string make)
    {
        Needs.Linux();
        course.Grade("first", ($"{Kim}/209900001-3-1.c", "kim"));

        var outcome = await Shell($"{make}; pagingsim settle out 209900001 --part 3-1 --use os3-1.c --no-sandbox");

        outcome.AssertRefused("os3-1.c: this is not a regular file");
    }
}
