using System.Text.RegularExpressions;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing.Causes;
using PagingSim.Checker.Running;
using PagingSim.Cli.Grade;
using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Cli.Settle;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>
/// Grades downloads in this process, without a compiler. A source passes if it, or a header beside it, has the word
/// "right". It does not compile with the word "broken", and solves only that part with the words "for 3-1" or "for 3-2".
/// </summary>
internal sealed class MadeUpClass(Scratch scratch)
{
    private static readonly Exam NoCases = new(
        Exam.ForEachPart(_ => new List<Case>()),
        HasHeader: false,
        AddedCases.None,
        Limits.Default
    )
    {
        Fingerprint = "made-up",
    };

    private int checks;

    public string Folder => scratch["out"];

    public string Roster { get; set; }

    public Phrasebook Book { get; set; } = Phrasebook.English;

    public string Compiler { get; set; } = "cc 12";

    /// <summary>Stands for harder cases: only a source with the words "right always" passes them.</summary>
    public bool IsStrict { get; set; }

    /// <summary>How many cases a check reports, if any. A source that fails passes none.</summary>
    public int? Cases { get; set; }

    /// <summary>The rows that <c>settle</c> offers to approve.</summary>
    public List<string> Flagged =>
        [.. Regex.Matches(Settle(), @"([\w~]+)['""]? --ok\n").Select(row => row.Groups[1].Value)];

    public int Checks => checks;

    public List<Dictionary<string, string>> Rows => Sheet.Read(Folder);

    /// <summary>Every file of the results, by its name in their folder.</summary>
    public Dictionary<string, string> Files =>
        Directory
            .GetFiles(Folder, "*", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .ToDictionary(path => Path.GetRelativePath(Folder, path).Replace('\\', '/'), File.ReadAllText);

    public static string Source(string words) => $"int main() {{}} // {words}";

    /// <summary>How many random histories a property tries. CI asks for the full number.</summary>
    public static int Histories(int sample, int full) => SampleAttribute.IsFullRun ? full : sample;

    /// <summary>Writes a download, whose contents are bytes or the words of a source, and grades it.</summary>
    public string Grade(string download, params (string Name, object Contents)[] files)
    {
        Write(download, files);
        return Grade(download, site: null);
    }

    public void Write(string download, params (string Name, object Contents)[] files)
    {
        foreach (var (name, contents) in files)
        {
            scratch.Write($"{download}/{name}", contents as byte[] ?? Encoding.UTF8.GetBytes(Source((string)contents)));
        }
    }

    public string Grade(string download, Site? site, Limits limits = null)
    {
        using var results = new ResultFolder(Folder, scratch[download]);
        results.Recover();
        var request = Request(scratch[download], results) with { Site = site };
        using var opened = new Download(request.Source, request.Detector);
        var run = new GradeRun(request, ExaminerWith(limits), _ => { });
        return string.Join('\n', run.Grade(opened, CancellationToken.None).Result);
    }

    /// <summary>Does all that a run does before it puts the first file in place.</summary>
    public void GradeWithoutPublishing(string download)
    {
        using var results = new ResultFolder(Folder, scratch[download]);
        var request = Request(scratch[download], results);
        using var opened = new Download(request.Source, request.Detector);
        var grader = new ClassGrader(request.Start, ExaminerWith(), results);
        var record = grader.Run(opened, _ => { }, CancellationToken.None).Result;
        new ResultWriter(request.Earlier, continues: true).Draft(record, approved: [], CancellationToken.None);
    }

    public string Recheck()
    {
        using var results = new ResultFolder(Folder, source: null);
        var run = new GradeRun(Request(source: null, results), ExaminerWith(), _ => { });
        return string.Join('\n', run.Recheck(CancellationToken.None).Result);
    }

    /// <summary>The real command, for all that checks no source.</summary>
    public string Settle(params string[] args) => Tool.Run(["settle", Folder, .. args]).AssertExit(0).Output;

    /// <summary>The commands with this option that <c>settle</c> prints for a row.</summary>
    public List<string> Commands(string row, string option) =>
        [.. Settle(row).Split('\n').Where(line => line.Contains($" {option}", StringComparison.Ordinal))];

    /// <summary>Runs a printed command whose words after the folder have no spaces.</summary>
    public void Paste(string line)
    {
        string[] words = Regex.Replace(line.Split(Folder)[^1], "['\"]", "").Trim().Split(' ');
        if (words is [var row, "--part", var part, "--use", var id])
        {
            UseFile(row, part == "3-1" ? Part.Flat : Part.TwoLevel, id);
        }
        else
        {
            Settle(words);
        }
    }

    /// <summary>Starts from a release's results. Format 1 tells a changed file by its time, which Git does not keep.</summary>
    public void CopyFrom(string results)
    {
        foreach (string file in Directory.GetFiles(results, "*", SearchOption.AllDirectories))
        {
            string copy = scratch.Write($"out/{Path.GetRelativePath(results, file)}", File.ReadAllBytes(file));
            File.SetLastWriteTimeUtc(copy, DateTime.UnixEpoch.AddYears(50));
        }
    }

    /// <summary>As <c>settle --use</c>, with a source that has these words.</summary>
    public void Use(string row, Part part, string words) =>
        UseFile(row, part, scratch.Write("given/copy.c", Source(words)));

    /// <summary>As <c>settle --use</c>, with a path or an id.</summary>
    public void UseFile(string row, Part part, string name)
    {
        using var results = new ResultFolder(Folder, source: null);
        var earlier = EarlierResults.Open(results);
        var settler = new Settler(earlier.Record, earlier.Table, NamedRow.FindAll([row], earlier.Table, Folder)[0].Row);
        var files = GivenFiles.Read([name], part, settler.Work, earlier);
        var decided = settler.Use(part, files, ExaminerWith(), earlier, CancellationToken.None).Result;
        new ResultWriter(earlier, continues: true).Publish(decided, approved: [], CancellationToken.None);
    }

    /// <summary>Adds a column "mark" to the sheet, with a cell for each row.</summary>
    public void TypeMarks(params string[] marks) => TypeColumn("mark", marks);

    /// <summary>Saves the sheet just as the tool does, so that the tool may see no reason to keep a copy.</summary>
    public void TypeColumn(string heading, string[] cells)
    {
        string sheet = Path.Join(Folder, "grades.csv");
        var lines = File.ReadAllLines(sheet).Zip(cells.Prepend(heading), (line, cell) => $"{line},{cell}\r\n");
        File.WriteAllText(sheet, string.Concat(lines), Encoding.UTF8);
    }

    private Examiner ExaminerWith(Limits limits = null) =>
        new(NoCases with { Limits = limits ?? Limits.Default }, Book, Check) { Compiler = Compiler };

    private GradeRequest Request(string source, ResultFolder results)
    {
        var earlier = EarlierResults.Open(results);
        var start = earlier.Record ?? new RunRecord(NoCases);
        var roster = Roster is null ? start.Roster : RosterReader.Parse("roster.csv", Encoding.UTF8.GetBytes(Roster));
        return new GradeRequest(source, earlier, start with { Roster = roster, Language = Book.Language })
        {
            Continues = earlier.Record is not null,
        };
    }

    private Task<CheckedPart> Check(
        SourceFile main,
        Part part,
        List<SourceFile> files,
        string root,
        CancellationToken cancel
    )
    {
        Interlocked.Increment(ref checks);
        var used = PartSources.Of(main, part, files);
        string text = string.Concat(used.Where(file => file.Folder == main.Folder).Select(file => file.Text));
        return Task.FromResult(new CheckedPart(ScoreOf(text, part), main.Text, used));
    }

    private Score ScoreOf(string text, Part part)
    {
        bool Says(string words) => text.Contains(words, StringComparison.Ordinal);
        if (Says("broken"))
        {
            return new Score(Standing.NoCompile);
        }

        bool isSwapped = Says($"for {part.Other().Name()}");
        bool passes = Says(IsStrict ? "right always" : "right") && !isSwapped;
        return new Score(passes ? Standing.Pass : Standing.Fail)
        {
            Cases = Cases,
            Passed = passes || Cases is null ? Cases : 0,
            Causes = isSwapped ? [WrongVariant.Id] : [],
        };
    }
}
