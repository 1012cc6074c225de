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
        var atOnce = Results();
        Directory.Delete(Scratch["out"], recursive: true);
        Grade("first", options);
        Grade("second", "--update");

        Assert.That(Results(), Is.EqualTo(atOnce));
        Assert.That(Rows[0].Cells("student", "result_3_1", "name"), Is.EqualTo("209900001|pass|Kim"));
    }

    [Test]
    public void Late_work_replaces_its_students_row_and_files_and_says_so()
    {
        HandIn("class", "209900001_kim", "209900002_lee");
        Grade("class");
        Scratch.Write("late/209900001_again/report.hwp", "");
        HandIn("late", "209900003");

        string summary = Grade("late", "--update");

        Assert.That(
            Rows.Select(row => row.Cells("submission", "report")),
            Is.EqualTo(["209900001_again|other", "209900002_lee|pdf", "209900003|pdf"])
        );
        Assert.That(
            summary,
            Does.Contain("Earlier rows that stay: 1\nEarlier rows that were replaced: 209900001 (209900001_kim)\n")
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
        Assert.That(summary, Does.Contain("replaced: none").And.Contain("the same student number is in 2 submissions"));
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
    [TestCase("--header", "--header differs from the earlier run's")]
    [TestCase("--force", "give one of them")]
    public void Other_cases_are_refused(string options, string message)
    {
        HandIn("class", "kim");
        Grade("class");

        AssertRefusedAndUnchanged(message, options.Split(' '));
    }

    [TestCase("{", "this record of the earlier run is damaged")]
    [TestCase("""{"version": 2}""", "this record of the earlier run is damaged")]
    [TestCase("""{"version": 99}""", "a newer PagingSim wrote these results")]
    public void A_record_that_cannot_be_read_is_refused(string record, string message)
    {
        HandIn("class", "kim");
        Grade("class");
        Scratch.Write("out/sources/record.json", record);

        AssertRefusedAndUnchanged(message);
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
    public void The_results_of_964704e_keep_their_rows_and_files_and_late_work_gets_their_cases()
    {
        _ = Needs.CCompiler;
        CopyResultsOf("964704e");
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
    public void In_the_results_of_964704e_typed_marks_are_kept_and_a_row_under_a_date_is_replaced()
    {
        CopyResultsOf("964704e");
        File.AppendAllText(Scratch["out/grades.csv"], "my marks");
        Scratch.Write("late/kim/209900004_240607.7z", "");

        string summary = Grade("late", "--update");

        Assert.That(summary, Does.Contain("replaced: 240607 (kim)"));
        Assert.That(Results().Keys, Has.None.Contains("/240607"));
        Assert.That(Results()["out/grades.kept-1.csv"], Does.EndWith("my marks"));
    }

    [Test]
    public void The_results_of_version_1_1_open_whole()
    {
        CopyResultsOf("1.1.0");
        var rows = Rows;
        HandIn("late", "yu");

        string summary = Grade("late", "--update");

        Assert.That(Rows[..^1], Is.EqualTo(rows));
        Assert.That(summary, Does.Not.Contain("Kept"));
    }

    // Format 1 tells a changed file by its time, which Git does not keep.
    private void CopyResultsOf(string release)
    {
        string results = Repository.PathOf("Simulator.Cli.Tests", "Surface", "Released", release, "results");
        foreach (string file in Directory.GetFiles(results, "*", SearchOption.AllDirectories))
        {
            string copy = Scratch.Write($"out/{Path.GetRelativePath(results, file)}", File.ReadAllBytes(file));
            File.SetLastWriteTimeUtc(copy, DateTime.UnixEpoch.AddYears(50));
        }
    }

    private void AssertRefusedAndUnchanged(string message, params string[] options)
    {
        var before = Scratch.Contents();

        Run("class", ["--update", .. options]).AssertRefused(message);

        Assert.That(Scratch.Contents(), Is.EqualTo(before));
    }

    private Dictionary<string, string> Results() =>
        Scratch.Contents().Where(file => file.Key.StartsWith("out/", StringComparison.Ordinal)).ToDictionary();

    private void HandIn(string download, params string[] students) =>
        Array.ForEach(students, student => Scratch.Write($"{download}/{student}/report.pdf", "%PDF"));

    private string Grade(string download, params string[] options) => Run(download, options).AssertExit(0).Output;

    private Outcome Run(string download, string[] options) =>
        Tool.Run(["grade", Scratch[download], "--output", Scratch["out"], "--no-sandbox", .. options]);
}
