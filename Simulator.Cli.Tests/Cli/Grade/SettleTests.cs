using System.Text.Json.Nodes;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>A person's decisions, and that they last.</summary>
[Parallelizable(ParallelScope.Children)]
public class SettleTests : ToolTest
{
    private const string Kim = "Kim_101_assignsubmission_file";
    private const string AllIsWell = "No submission needs a look.\n";

    private readonly MadeUpClass course;

    public SettleTests() => course = new MadeUpClass(Scratch);

    private string KimsPart => course.Rows[0].Cells("result_3_1", "download_3_1");

    [SetUp]
    public void GradeAPassAndThenAFail()
    {
        course.Grade("first", ($"{Kim}/209900001-3-1.c", "right"));
        course.Grade("late", ($"{Kim}/209900001-3-1.c", "wrong"));
    }

    [Test]
    public void Several_rows_are_approved_at_once_or_none_is()
    {
        course.Grade("mail", ("209900002-3-1.c", "lee"), ("209900003-3-1.c", "park"));

        Tool.Run("settle", course.Folder, "209900001", "nobody", "--ok").AssertRefused("has no row \"nobody\"");
        Tool.Run("settle", course.Folder, "209900001", "209900002", "--undo").AssertRefused("only --ok takes several");
        Assert.That(course.Flagged, Has.Count.EqualTo(3));
        course.Settle("209900001", "209900003", "--ok");

        Assert.That(course.Flagged, Is.EqualTo(["209900002"]));
    }

    [Test]
    public void The_listing_writes_nothing_not_even_a_lock()
    {
        Directory.SetLastWriteTimeUtc(course.Folder, DateTime.UnixEpoch.AddYears(50));

        course.Settle();

        Assert.That(Directory.GetLastWriteTimeUtc(course.Folder), Is.EqualTo(DateTime.UnixEpoch.AddYears(50)));
    }

    [Test]
    public void A_row_that_was_deleted_from_the_record_keeps_its_sources()
    {
        course.Grade("mail", ("209900002-3-1.c", "right"));
        var record = JsonNode.Parse(course.Files["sources/record.json"]);
        record["work"].AsArray().RemoveAt(1);
        Scratch.Write("out/sources/record.json", record.ToJsonString());

        course.Settle("209900001", "--ok");
        course.Recheck();

        Assert.That(course.Files["sources/3-1/209900002/209900002-3-1.c"], Does.Contain("right"));
    }

    [Test]
    public void The_listing_has_each_version_and_the_commands_and_changes_nothing()
    {
        var files = course.Files;

        string listing = course
            .Settle()
            .Replace(course.Folder, "out")
            .Replace("\"", "")
            .Replace("'", "")
            .Replace('\\', '/');

        Assert.That(
            listing,
            Does.Contain("  Part 3-1: pass, from first\n")
                .And.Contain("    out/sources/earlier/209900001/1-first/3-1/209900001-3-1.c\n")
                .And.Match("settle out 209900001 --part 3-1 --use [0-9a-f]{8}\n")
                .And.Contain("  Part 3-1: fail, from late (counts)\n")
                .And.Contain("settle out 209900001 --ok\n")
        );
        Assert.That(course.Files, Is.EqualTo(files));
    }

    [Test]
    public void After_ok_only_something_new_flags_the_row_again()
    {
        course.Settle("209900001", "--ok");
        course.Grade("late");
        course.Recheck();
        Assert.That(course.Settle(), Is.EqualTo(AllIsWell));
        Assert.That(course.Rows[0]["notes"], Does.Contain("this row is approved as it stands"));

        course.Grade("later", ($"{Kim}/209900001-3-1.c", "wrong in another way"));
        Assert.That(course.Settle(), Does.EndWith("Needing a look: 1\n"));
    }

    [Test]
    public void A_known_version_keeps_its_download_and_undo_takes_the_choice_back()
    {
        course.Use("209900001", Part.Flat, "right");
        Assert.That(KimsPart, Is.EqualTo("pass|first"));
        Assert.That(course.Flagged, Is.EqualTo(["209900001"]));
        Assert.That(course.Rows[0]["notes"], Does.EndWith("for part 3-1, the staff chose 209900001-3-1.c from first"));

        course.Settle("209900001", "--undo");
        Assert.That(KimsPart, Is.EqualTo("fail|late"));
    }

    [Test]
    public void A_repaired_copy_takes_the_download_of_what_it_replaces_and_stays_beside_new_work()
    {
        course.Use("209900001", Part.Flat, "right, repaired");
        course.Settle("209900001", "--ok");

        string summary = course.Grade("later", ($"{Kim}/209900001-3-1.c", "newer"));

        Assert.That(KimsPart, Is.EqualTo("pass|late"));
        Assert.That(
            course.Rows[0]["notes"],
            Does.Contain("the staff gave a copy that is not as it was handed in")
                .And.Contain("in place of the work from")
        );
        Assert.That(summary, Does.Contain($"new since this row was approved: the upload {Kim} from later"));
        Assert.That(course.Files.Values, Has.Some.EqualTo(MadeUpClass.Source("newer")));
    }

    [TestCase("7", "", "7", false)]
    [TestCase("", "9", "9", false)]
    [TestCase("7", "7", "7", false)]
    [TestCase("7", "9", "7 | 9", true)]
    public void Typed_marks_go_along_with_a_join_and_come_back_with_its_undoing(
        string kims,
        string strays,
        string joined,
        bool areNamed
    )
    {
        course.Grade("mail", ("hw3/os3-2.c", "right two"));
        course.TypeMarks(kims, strays);

        string report = course.Settle("hw3", "--student", "209900001");

        Assert.That(
            course.Rows.Single().Cells("result_3_2", "download_3_2", "mark"),
            Is.EqualTo($"pass|mail|{joined}")
        );
        Assert.That(report.Contains("Different typed marks", StringComparison.Ordinal), Is.EqualTo(areNamed));

        course.Settle("209900001", "--undo");
        Assert.That(
            course.Rows.Select(row => row.Cells("student", "mark")),
            Is.EqualTo([$"209900001|{kims}", $"hw3|{strays}"])
        );
    }

    [Test]
    public void A_copy_that_was_taken_back_is_not_recommended_and_is_new_when_the_student_hands_it_in()
    {
        course.Use("209900001", Part.TwoLevel, "right two");
        course.Settle("209900001", "--undo");
        Assert.That(course.Settle("209900001"), Does.Not.Contain("staff"));

        course.Grade("mail", ("209900001-3-2.c", "right two"));
        Assert.That(course.Rows[0].Cells("result_3_2", "download_3_2"), Is.EqualTo("pass|mail"));
    }

    [Test]
    public void A_mail_with_a_classmates_number_can_be_moved_alone_and_stays_moved()
    {
        course.Grade("other", ("Lee_102_assignsubmission_file/209900002-3-1.c", "lee"));
        course.Grade("mail", ("209900001-3-1.c", "right, by lee"));
        course.TypeMarks("7", "9");
        Assert.That(course.Settle("209900001"), Does.Contain("--student NUMBER --from mail"));

        string screen = course.Settle("209900001", "--student", "209900002", "--from", "mail");
        course.Grade("mail");

        Assert.That(screen, Does.Match("(?m)^209900001 ").And.Match("(?m)^209900002 "));
        Assert.That(
            course.Rows.Select(row => row.Cells("student", "result_3_1", "download_3_1", "mark")),
            Is.EqualTo(["209900001|fail|late|7", "209900002|pass|mail|9"])
        );
        Assert.That(
            course
                .Files.Where(file => file.Key.Contains("/209900001/", StringComparison.Ordinal))
                .Select(file => file.Value),
            Has.None.Contains("lee")
        );
    }

    [Test]
    public void Taking_a_move_back_shows_the_moved_work_as_new_and_both_rows_of_its_number()
    {
        course.Grade("other", ("Lee_102_assignsubmission_file/209900002-3-2.c", "right two"));
        course.Grade("mail", ("209900001-3-1.c", "right, by lee"));
        course.Settle("209900001", "--student", "209900002", "--from", "mail");

        string ofTheGiver = course.Settle("209900001", "--undo");
        string ofTheReceiver = course.Settle("209900002", "--undo");

        Assert.That(ofTheGiver, Does.Contain("give --undo to the row that got it"));
        Assert.That(course.Settle("209900002", "--undo"), Does.Contain("209900002 had no decision to take back."));
        Assert.That(ofTheReceiver, Does.Not.Contain("no decision"));
        Assert.That(ofTheReceiver, Does.Match("(?m)^209900001~1 ").And.Match("(?m)^209900001~2 "));
        Assert.That(ofTheReceiver, Does.Match("part 3-1: missing -> pass").And.Not.Match("part 3-2: .* ->"));
    }

    [Test]
    public void Two_rows_of_one_student_each_get_a_name_that_works()
    {
        course.Grade("other", ("Lee_102_assignsubmission_file/209900001-3-1.c", "lee"));

        Tool.Run("settle", course.Folder, "209900001", "--ok").AssertRefused("give one of: 209900001~1 (Kim_101");
        Assert.That(course.Settle(), Does.Match("(?s)209900001~1.? --ok.*209900001~2.? --ok"));
        course.Settle("209900001~1", "--ok");
        Assert.That(course.Settle(), Does.Not.Contain("209900001~1").And.Contain("209900001~2"));
    }

    [TestCase("209900009 --ok", "has no row \"209900009\"")]
    [TestCase("--ok", "--ok needs a row")]
    [TestCase("209900001 --ok --undo", "give one at a time")]
    [TestCase("209900001 --part 3-1", "--part and --use go together")]
    [TestCase("209900001 --part 3-1 --use missing.c", "missing.c: no such file")]
    [TestCase("209900001 --from late", "--from says which work --student moves")]
    [TestCase("209900001 --student 209900002 --from mail", "its downloads are: first, late")]
    [TestCase("209900001 --student kim", "a number of 6 to 10 digits")]
    public void A_decision_that_makes_no_sense_is_refused_and_nothing_is_written(string args, string message)
    {
        var files = course.Files;

        Tool.Run(["settle", course.Folder, .. args.Split(' ')]).AssertRefused(message);

        Assert.That(course.Files, Is.EqualTo(files));
    }

    [Test]
    public void A_decision_is_refused_while_an_update_runs()
    {
        using var running = new ResultFolder(course.Folder, Scratch["first"]);

        Tool.Run("settle", course.Folder, "209900001", "--ok").AssertRefused("another run of grade or settle");
    }
}
