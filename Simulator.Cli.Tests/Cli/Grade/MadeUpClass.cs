using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;
using PagingSim.Cli.Grade;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Cli.Settle;
using PagingSim.Cli.Wording;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>Grades downloads in this process, without a compiler: a source passes if it has the word "right" in it.</summary>
internal sealed class MadeUpClass(Scratch scratch)
{
    private static readonly Exam NoCases = new(
        Exam.ForEachPart(_ => new List<Case>()),
        HasHeader: false,
        new RandomCases(0, 0),
        Limits.Default
    )
    {
        Fingerprint = "made-up",
    };

    private int checks;

    public string Folder => scratch["out"];

    public string Roster { get; set; }

    public string Compiler { get; set; } = "cc 12";

    /// <summary>Stands for harder cases: only a source with the words "right always" passes them.</summary>
    public bool IsStrict { get; set; }

    public int Checks => checks;

    public List<Dictionary<string, string>> Rows => Sheet.Read(Folder);

    /// <summary>Every file of the results, by its name in their folder.</summary>
    public Dictionary<string, string> Files =>
        Directory
            .GetFiles(Folder, "*", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .ToDictionary(path => Path.GetRelativePath(Folder, path).Replace('\\', '/'), File.ReadAllText);

    public static string Source(string words) => $"int main() {{}} // {words}";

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
        var run = new GradeRun(request, ExaminerWith(limits), results, _ => { });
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
        new ResultWriter(results, request.Earlier, continues: true).Commit(record);
    }

    public string Recheck()
    {
        using var results = new ResultFolder(Folder, source: null);
        var run = new GradeRun(Request(source: null, results), ExaminerWith(), results, _ => { });
        return string.Join('\n', run.Recheck(CancellationToken.None).Result);
    }

    /// <summary>The real command, for all that checks no source.</summary>
    public string Settle(params string[] args) => Tool.Run(["settle", Folder, .. args]).AssertExit(0).Output;

    /// <summary>As <c>settle --use</c>, with a source that has these words.</summary>
    public void Use(string row, Part part, string words)
    {
        using var results = new ResultFolder(Folder, source: null);
        var earlier = EarlierResults.Open(results);
        var files = GivenFiles.Read([scratch.Write("given/copy.c", Source(words))], part);
        var settler = new Settler(earlier.Record, Folder, row);
        var decided = settler.Use(part, files, ExaminerWith(), results, CancellationToken.None).Result;
        new ResultWriter(results, earlier, continues: true).Commit(decided);
        results.Publish();
    }

    /// <summary>Adds a column "mark" to the sheet, with a cell for each row.</summary>
    public void TypeMarks(params string[] marks)
    {
        string sheet = Path.Join(Folder, "grades.csv");
        File.WriteAllLines(
            sheet,
            File.ReadAllLines(sheet).Zip(marks.Prepend("mark"), (line, mark) => $"{line},{mark}")
        );
    }

    private Examiner ExaminerWith(Limits limits = null) =>
        new(NoCases with { Limits = limits ?? Limits.Default }, Phrasebook.English, Check) { Compiler = Compiler };

    private GradeRequest Request(string source, ResultFolder results)
    {
        var earlier = EarlierResults.Open(results);
        var start = earlier.Record ?? new RunRecord(NoCases);
        var roster = Roster is null ? start.Roster : RosterReader.Parse("roster.csv", Encoding.UTF8.GetBytes(Roster));
        return new GradeRequest(source, earlier, start with { Roster = roster })
        {
            Continues = earlier.Record is not null,
        };
    }

    private Task<MarkedPart> Check(
        SourceFile main,
        Part part,
        List<SourceFile> files,
        string root,
        CancellationToken cancel
    )
    {
        Interlocked.Increment(ref checks);
        bool passes = main.Text.Contains(IsStrict ? "right always" : "right", StringComparison.Ordinal);
        var mark = new Mark(passes ? Standing.Pass : Standing.Fail);
        return Task.FromResult(new MarkedPart(mark, main.Text, PartSources.Of(main, part, files)));
    }
}
