using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>A second run into the same folder. Most students here hand in only a report, so nothing is compiled.</summary>
[Parallelizable(ParallelScope.Children)]
public class UpdateTests : ToolTest
{
    private List<Dictionary<string, string>> Rows => Sheet.Read(Scratch["out"]);

    [Test]
    [Category("External")]
    public void Two_halves_give_the_table_of_the_whole_class()
    {
        _ = Needs.CCompiler;
        string roster = Scratch.Write("roster.csv", "209900001,Kim\n209900002,Lee\n209900003,Park\n");
        string[] options = ["--roster", roster, "--random", "2", "--lang", "ko", "--seed", "5"];
        foreach (string download in new[] { "whole", "first" })
        {
            HandIn(download, "209900002", "choi");
        }

        foreach (string download in new[] { "whole", "second" })
        {
            Scratch.Write($"{download}/209900001/os3-1.c", Solution.Text());
            HandIn(download, "209900009");
        }

        Grade("whole", options);
        ConfirmBoth();
        var atOnce = ResultsWithoutDownloads();
        Directory.Delete(Scratch["out"], recursive: true);
        Grade("first", options);
        Grade("second", "--update");
        ConfirmBoth();

        Assert.That(ResultsWithoutDownloads(), Is.EqualTo(atOnce));
        Assert.That(Rows[0].Cells("student", "result_3_1", "name"), Is.EqualTo("209900001|pass|Kim"));

        // Saying whose they are ends the doubt about rows that began with a later download.
        void ConfirmBoth() =>
            Array.ForEach(["209900001", "209900009"], row =>
                Tool.Run("settle", Scratch["out"], row, "--student", row).AssertExit(0)
            );

        Dictionary<string, string> ResultsWithoutDownloads() =>
            Results()
                .Where(file => file.Key != "out/sources/record.json")
                .ToDictionary(file => file.Key, file => WithoutDownloads(file.Value));

        static string WithoutDownloads(string text) =>
            Regex.Replace(text, ",(first|second|whole)|<small class=\"late\">.*?</small>", match =>
                match.Value[0] == ',' ? "," : ""
            );
    }

    [Test]
    public void Late_work_goes_to_its_students_row()
    {
        HandIn("class", "209900001_kim", "209900002_lee");
        Grade("class");
        Scratch.Write("late/209900001_again/report.hwp", "");
        HandIn("late", "209900003");

        Grade("late", "--update");

        Assert.That(
            Rows.Select(row => row.Cells("submission", "report")),
            Is.EqualTo(["209900001_again|other", "209900002_lee|pdf", "209900003|pdf"])
        );
        Assert.That(Results().Keys.Count(name => name.Contains("feedback/", StringComparison.Ordinal)), Is.EqualTo(3));
    }

    [Test]
    public void Work_whose_student_is_in_doubt_replaces_no_ones_row()
    {
        HandIn("class", "209900002", "209900005");
        Grade("class");
        Scratch.Write("late/209900002_late/209900020.7z", "");

        string summary = Grade("late", "--update");

        Assert.That(Rows.Select(row => row["submission"]), Is.EqualTo(["209900002", "209900002_late", "209900005"]));
        Assert.That(summary, Does.Contain("the same student number is in 2 submissions"));
    }

    [TestCase("--force")]
    [TestCase("--update")]
    public void A_file_that_someone_changed_or_wrote_is_kept_beside_the_new_one(string option)
    {
        HandIn("class", "kim", "lee");
        Grade("class");
        File.AppendAllText(Scratch["out/grades.csv"], "my marks");
        File.AppendAllText(Scratch["out/feedback/kim.txt"], "my comment");
        Scratch.Write("out/feedback/park.txt", "my draft");
        HandIn("class", "park");
        Scratch.Write("class/kim/slides.7z", "");

        string summary = Grade("class", option);
        Grade("class", option);

        var kept = Results().Where(file => file.Key.Contains(".kept-", StringComparison.Ordinal));
        Assert.That(
            kept.Select(file => $"{file.Key}: {file.Value.Split('\n')[^1]}"),
            Is.EqualTo([
                "out/feedback/kim.kept-1.txt: my comment",
                "out/feedback/park.kept-1.txt: my draft",
                "out/grades.kept-1.csv: my marks",
            ])
        );
        Assert.That(summary, Does.Contain($"as {Path.Join(Scratch["out"], "grades.kept-1.csv")}"));
        Assert.That(Rows, Has.Count.EqualTo(3));
    }

    [TestCase("--random 7", "--random differs from the earlier run's")]
    [TestCase("--random 7", "--recheck")]
    [TestCase("--recheck", "give it no download")]
    [TestCase("--header", "--header differs from the earlier run's")]
    [TestCase("--force", "give one of them")]
    public void Other_cases_are_refused(string options, string message)
    {
        HandIn("class", "kim");
        Grade("class");

        AssertRefusedAndUnchanged(message, options.Split(' '));
    }

    [Test]
    public void A_recheck_keeps_the_header_until_it_is_taken_back()
    {
        HandIn("class", "kim");
        Grade("class", "--header");
        Outcome Recheck(params string[] options) =>
            Tool.Run(["grade", "--output", Scratch["out"], "--recheck", "--no-sandbox", .. options]);

        Assert.That(Recheck().Output, Does.Match(@"\(--header --seed \d+ --no-sandbox\)"));
        Recheck("--header", "--no-header").AssertRefused("give one of them");
        Assert.That(Recheck("--no-header").Output, Does.Match(@"\(--seed \d+ --no-sandbox\)"));
        Assert.That(Recheck().Output, Does.Match(@"\(--seed \d+ --no-sandbox\)"));
    }

    [TestCase("{", "this record of the earlier run is damaged")]
    [TestCase("""{"version": 2}""", "this record of the earlier run is damaged")]
    [TestCase("""{"version": 5}""", "this record of the earlier run is damaged")]
    [TestCase("null", "this record of the earlier run is damaged")]
    [TestCase("""{"version": 99}""", "a newer PagingSim wrote these results")]
    public void A_record_that_cannot_be_read_is_refused(string record, string message)
    {
        HandIn("class", "kim");
        Grade("class");
        Scratch.Write("out/sources/record.json", record);

        AssertRefusedAndUnchanged(message);
    }

    [Test]
    public void A_null_anywhere_in_the_record_is_damage_or_harmless_and_never_an_unexpected_error()
    {
        var course = new MadeUpClass(Scratch) { Roster = "209900001,Kim\n" };
        course.Grade(
            "class",
            ("209900001/os3-1.c", "wrong"),
            ("209900001/old.c", "old"),
            ("209900001/a.pdf", "%PDF"u8.ToArray())
        );
        course.TypeMarks("7");
        course.Use("209900001", Part.Flat, "right");
        course.Settle("209900001", "--ok");
        string record = course.Files["sources/record.json"];
        static IEnumerable<JsonNode> Within(JsonNode node) =>
            (node as JsonArray ?? (node as JsonObject)?.Select(member => member.Value) ?? [])
                .OfType<JsonNode>()
                .SelectMany(child => Within(child).Prepend(child));

        var errors = Within(JsonNode.Parse(record))
            .Select(
                (_, index) =>
                {
                    var damaged = JsonNode.Parse(record);
                    Within(damaged).ElementAt(index).ReplaceWith<string>(null);
                    Scratch.Write("out/sources/record.json", damaged.ToJsonString());
                    return Tool.Run("settle", course.Folder, "209900001").Error;
                }
            );

        Assert.That(
            errors.Distinct().ToList(),
            Is.EquivalentTo([
                "",
                $"pagingsim: {Path.Join(course.Folder, "sources/record.json")}: this record of the earlier run is damaged; restore it, or grade the class into a new folder\n",
            ])
        );
    }

    [Test]
    public void Without_earlier_results_there_is_nothing_to_update()
    {
        HandIn("class", "kim");

        AssertRefusedAndUnchanged("found no earlier results to update");
    }

    [Test]
    public void When_one_file_cannot_be_put_in_place_none_is()
    {
        HandIn("class", "kim");
        Grade("class");
        HandIn("class", "lee");
        Directory.CreateDirectory(Scratch["out/feedback/lee.txt"]);

        AssertRefusedAndUnchanged("feedback/lee.txt is in the way");
    }

    [Test]
    [Category("External")]
    public void The_results_of_release_2_keep_their_rows_and_files_and_late_work_gets_their_cases()
    {
        _ = Needs.CCompiler;
        CopyResultsOf("release-2");
        var (rows, files) = (Rows, Results());
        Scratch.Write("late/209900007/209900007-3-1.c", Solution.Text());

        string summary = Grade("late", "--update");

        foreach (var earlier in rows)
        {
            var now = Rows.Single(row => row["student"] == earlier["student"]);
            Assert.That(now.Where(cell => cell.Value != ""), Is.EqualTo(earlier.Where(cell => cell.Value != "")));
        }

        Assert.That(
            Rows.Single(row => row["student"] == "209900007").Cells("passed_3_1", "cases_3_1"),
            Is.EqualTo("38|38")
        );
        Assert.That(
            files.Except(Results()).Select(file => file.Key),
            Is.EqualTo(["out/grades.csv", "out/index.html", "out/sources/written.txt"])
        );
        Assert.That(summary, Does.Contain("--random 3 --seed 9").And.Not.Contain("Kept"));
    }

    [Test]
    public void In_the_results_of_release_2_typed_marks_are_kept_and_a_row_under_a_date_can_be_given_its_number()
    {
        CopyResultsOf("release-2");
        string[] lines = File.ReadAllLines(Scratch["out/grades.csv"]);
        File.WriteAllLines(Scratch["out/grades.csv"], lines.Select((line, index) => $"{line},mark{index}"));

        Tool.Run("settle", Scratch["out"], "240607", "--student", "209900004").AssertExit(0);

        Assert.That(
            Rows.Select(row => row.Cells("student", "result_3_1", "mark0")),
            Does.Contain("209900004|fail|mark3")
        );
        Assert.That(Results().Keys, Has.None.Contains("/240607"));
    }

    [Test]
    public void Results_of_release_2_whose_cases_are_lost_can_be_listed_and_need_a_recheck_before_any_change()
    {
        CopyResultsOf("release-2");
        Scratch.Write("out/index.html", Results()["out/index.html"].Replace(">38<", ">99<"));
        HandIn("class", "yu");

        Tool.Run("settle", Scratch["out"]).AssertExit(0);
        Tool.Run("settle", Scratch["out"], "209900001", "--ok").AssertRefused("first run: pagingsim grade");
        AssertRefusedAndUnchanged("made with cases that this tool does not have");
    }

    [Test]
    public void The_results_of_release_2_in_Korean_stay_Korean()
    {
        CopyResultsOf("release-2", "results-ko");
        HandIn("late", "yu");

        Grade("late", "--update");

        Assert.That(Results()["out/feedback/yu.txt"], Does.Contain("== 과제 3-1 =="));
        Assert.That(Results()["out/index.html"], Does.Contain("lang=\"ko\""));
    }

    [TestCase("release-3")]
    [TestCase("release-4")]
    [TestCase("release-5")]
    [TestCase("release-6")]
    public void The_results_of_a_later_release_open_whole(string release)
    {
        CopyResultsOf(release);
        var (rows, files) = (Rows, Results());
        HandIn("late", "yu");

        string summary = Grade("late", "--update");

        // Release 5 did not name the download of a chosen version.
        rows[0]["notes"] = rows[0]
            ["notes"]
            .Replace(": repaired.c;", ": repaired.c, in place of the work from late;")
            .Replace("the staff have looked at this row's flags", "this row is approved as it stands");
        Assert.That(Rows[..^1].Select(row => row.Take(rows[0].Count)), Is.EqualTo(rows));
        Assert.That(
            files.Except(Results()).Select(file => file.Key),
            Is.EqualTo(["out/grades.csv", "out/index.html", "out/sources/record.json", "out/sources/written.txt"])
        );
        Assert.That(summary, Does.Not.Contain("Kept"));
        Assert.That(Results().Keys, Has.None.Contains("written.txt"));
    }

    [Test]
    public void In_the_sheet_of_an_earlier_release_only_what_a_person_typed_counts_as_typed_over(
        [Values("release-2", "release-3", "release-4", "release-6")] string release
    )
    {
        CopyResultsOf(release);
        var rows = Rows;
        rows[^1]["notes"] = "appeal upheld";
        Scratch.Write("out/grades.csv", GradeSheet.Write([rows[0].Keys, .. rows.Select(row => row.Values)]));

        string screen = Tool.Run("settle", Scratch["out"], rows[0]["student"], "--ok").AssertExit(0).Output;

        Assert.That(
            Rows.Select(row => row["typed_over"]).Where(cell => cell != ""),
            Is.EqualTo(["notes: appeal upheld"])
        );
        Assert.That(screen, Does.Not.Contain("Kept"));
    }

    [Test]
    public void Results_that_list_only_the_steps_that_pass_show_which_failed_and_which_were_not_examined()
    {
        CopyResultsOf("release-4");
        HandIn("late", "yu");

        Grade("late", "--update");

        Assert.That(
            Results()["out/index.html"],
            Does.Match("<th>one-access<.*\"failed\" title=\"1\"").And.Match("<th>turns<.*\"unexamined\" title=\"1\"")
        );
    }

    [TestCase("release-2")]
    [TestCase("release-3")]
    public void A_source_that_an_earlier_release_graded_is_not_late_when_it_comes_again(string release)
    {
        CopyResultsOf(release);
        var row = Rows.First(row =>
            row["cases_3_1"] != "" && row["student"].StartsWith("2099", StringComparison.Ordinal)
        );
        foreach (string source in Directory.GetFiles(Scratch[$"out/sources/3-1/{row["student"]}"]))
        {
            Scratch.Write($"all/{row["submission"]}/{Path.GetFileName(source)}", File.ReadAllBytes(source));
        }

        string summary = Grade("all", "--update");

        Assert.That(summary, Does.Contain("No part has changed."));
        Assert.That(Rows.Select(now => now["download_3_1"]), Is.All.Empty);
    }

    [TestCase("release-2")]
    [TestCase("release-3")]
    [TestCase("release-4")]
    [TestCase("release-5")]
    [TestCase("release-6")]
    [Category("External")]
    [Sample]
    public void The_results_of_every_release_take_a_recheck_and_a_decision(string release)
    {
        _ = Needs.CCompiler;
        CopyResultsOf(release);
        string[] Facts() => [.. Rows.Select(row => row.Cells("student", "submission", "result_3_1", "result_3_2"))];
        string[] before = Facts();
        string student = Rows.First(row => row["cases_3_1"] != "")["student"];

        Tool.Run("grade", "--output", Scratch["out"], "--recheck", "--no-sandbox", "--timeout", "60").AssertExit(0);
        Assert.That(Facts(), Is.EqualTo(before));

        string repaired = Scratch.Write("repaired.c", Solution.Text());
        Tool.Run("settle", Scratch["out"], student, "--part", "3-1", "--use", repaired, "--no-sandbox").AssertExit(0);
        var decided = Rows.First(row => row["student"] == student);
        Assert.That(decided.Cells("result_3_1", "notes"), Does.StartWith("pass|").And.Contain("the staff gave a copy"));
    }

    [Test]
    public void Grading_anew_names_the_students_whose_work_it_dropped()
    {
        HandIn("class", "209900001", "209900002");
        Grade("class");
        Scratch.Write("mail/209900002/report.pdf", "%PDF, corrected");
        HandIn("mail", "209900003");
        Grade("mail", "--update");

        Assert.That(
            Grade("class", "--force"),
            Does.Contain("dropped earlier work or decisions of: 209900002, 209900003\n")
        );
    }

    [Test]
    [Category("External")]
    public async Task Swapped_files_and_a_header_that_the_site_renamed_are_flagged_and_a_pasted_command_mends_them()
    {
        _ = Needs.CCompiler;
        Scratch.Write("class/209900001/209900001-3-2.c", Solution.Text("3-1"));
        Scratch.Write("class/209900002/209900002-3-1.c", "#include \"list.h\"\n" + Solution.Text());
        Scratch.Write("class/209900002/list-1.h", "struct list;\n");

        string summary = Grade("class", "--timeout", "60");
        string command = Regex.Match(Tool.Run("settle", Scratch["out"]).Output, "If it is part 3-1: (.*)").Result("$1");
        (await Shell(command)).AssertExit(0);

        Assert.That(
            summary,
            Does.Contain("the two files may be swapped").And.Contain("may have renamed it to list-1.h")
        );
        Assert.That(command, Does.EndWith(" --no-sandbox"));
        Assert.That(Rows[0].Cells("result_3_1", "download_3_1"), Is.EqualTo("pass|class"));
    }

    [Test]
    public void Grading_anew_keeps_a_sheet_with_marks_that_were_carried_over()
    {
        HandIn("class", "kim");
        Grade("class");
        File.WriteAllLines(
            Scratch["out/grades.csv"],
            File.ReadAllLines(Scratch["out/grades.csv"]).Select(line => $"{line},mark")
        );
        Grade("class", "--update");

        Grade("class", "--force");

        Assert.That(Results()["out/grades.kept-1.csv"], Does.Contain(",mark"));
    }

    [Test]
    public void The_Korean_page_has_its_results_and_notes_in_Korean()
    {
        HandIn("class", "kim");
        Scratch.Write("class/lee/hw3.7z", "");

        Grade("class", "--lang", "ko");

        string table = Results()["out/index.html"].Split("<tbody>")[^1].Split("</tbody>")[0];
        var words = Regex.Matches(Regex.Replace(table, "<[^>]*>", " "), "[A-Za-z]{3,}").Select(word => word.Value);
        Assert.That(words.Distinct(), Is.EquivalentTo(["kim", "lee", "PDF", "zip"]));
    }

    private void CopyResultsOf(string release, string folder = "results") =>
        new MadeUpClass(Scratch).CopyFrom(
            Repository.PathOf("Simulator.Cli.Tests", "Surface", "Released", release, folder)
        );

    private void AssertRefusedAndUnchanged(string message, params string[] options)
    {
        var before = Scratch.Contents();

        Run("class", ["--update", .. options]).AssertRefused(message);

        Assert.That(Scratch.Contents(), Is.EqualTo(before));
    }

    private Dictionary<string, string> Results() =>
        Scratch.Contents().Where(file => file.Key.StartsWith("out/", StringComparison.Ordinal)).ToDictionary();

    private void HandIn(string download, params string[] students) =>
        Array.ForEach(students, student => Scratch.Write($"{download}/{student}/report.pdf", $"%PDF of {student}"));

    private string Grade(string download, params string[] options) => Run(download, options).AssertExit(0).Output;

    private Outcome Run(string download, string[] options) =>
        Tool.Run(["grade", Scratch[download], "--output", Scratch["out"], "--no-sandbox", .. options]);
}
