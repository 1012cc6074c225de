using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;
using PagingSim.Cli.Grade;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Grade.Storing;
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
        var request = Request(download, results) with { Site = site };
        using var opened = new Download(request.Source, request.Detector);
        var examiner = new Examiner(NoCases with { Limits = limits ?? Limits.Default }, Phrasebook.English, Check);
        return string.Join(
            '\n',
            GradeRun.Run(request, opened, examiner, results, _ => { }, CancellationToken.None).Result
        );
    }

    /// <summary>Does all that a run does before it puts the first file in place.</summary>
    public void GradeWithoutPublishing(string download)
    {
        using var results = new ResultFolder(Folder, scratch[download]);
        var request = Request(download, results);
        using var opened = new Download(request.Source, request.Detector);
        var grader = new ClassGrader(request.Start, new Examiner(NoCases, Phrasebook.English, Check), results);
        var record = grader.Run(opened, jobs: 1, _ => { }, CancellationToken.None).Result;
        new ResultWriter(request, results, Phrasebook.English).Commit(record);
    }

    private GradeRequest Request(string download, ResultFolder results)
    {
        var earlier = EarlierResults.Open(results);
        var start = earlier.Record ?? new RunRecord(NoCases);
        var roster = Roster is null ? start.Roster : RosterReader.Parse("roster.csv", Encoding.UTF8.GetBytes(Roster));
        return new GradeRequest(scratch[download], earlier, start with { Roster = roster })
        {
            IsUpdate = earlier.Record is not null,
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
        var mark = new Mark(main.Text.Contains("right", StringComparison.Ordinal) ? Standing.Pass : Standing.Fail);
        return Task.FromResult(new MarkedPart(mark, main.Text, SourceChecker.FilesOf(main, part, files)));
    }
}
