using System.Text.Json;
using System.Text.Json.Nodes;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;
using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Inputs;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>A download that was graded.</summary>
/// <param name="Name">Its file's name, made unique among the class's downloads.</param>
/// <param name="Fingerprint">Tells the same download when it is given again.</param>
internal sealed record GradedDownload(string Name, string Fingerprint);

/// <summary>What a results folder remembers, so that a later run can add to it and tell what a person has changed.</summary>
/// <param name="Exam">What the class was checked on.</param>
internal sealed record RunRecord(Exam Exam)
{
    public const int Format = 6;

    /// <summary>The language of its feedback, if that is known.</summary>
    public string? Language { get; init; }

    public Roster Roster { get; init; } = Roster.None;

    /// <summary>What made the names in its downloads, once there has been one.</summary>
    public Site? Site { get; init; }

    /// <summary>The site was given with <c>--site</c>, and not detected.</summary>
    public bool IsSiteChosen { get; init; }

    public IReadOnlyList<GradedDownload> Downloads { get; init; } = [];

    /// <summary>The compiler that it was graded with, if that is known.</summary>
    public string? Compiler { get; init; }

    /// <summary>The last run of <c>grade</c> had <c>--no-sandbox</c>.</summary>
    public bool IsUncontained { get; init; }

    /// <summary>A new one goes last, so each keeps its place.</summary>
    public IReadOnlyList<History> Histories { get; init; } = [];

    /// <summary>The typed marks, by what they are for and then by their headings. See <see cref="TypedMarks"/>.</summary>
    public Dictionary<string, Dictionary<string, string>> Marks { get; init; } = [];

    /// <summary>The students in whose rows someone has typed over our cells, and whom nobody has approved since.</summary>
    public IReadOnlyList<string> TypedOver { get; init; } = [];

    /// <summary>See <see cref="GradeSheet.ChecksumsOf"/>. They are of every sheet so far, since an older one may be saved again.</summary>
    public IReadOnlyList<string> WrittenCells { get; init; } = [];

    /// <summary>The checksum of every file that was written, by its name in the folder.</summary>
    public IReadOnlyDictionary<string, string> Checksums { get; init; } = new Dictionary<string, string>();

    public Phrasebook Book => Language == Phrasebook.Korean.Language ? Phrasebook.Korean : Phrasebook.English;

    public int NextTurn => 1 + Histories.Select(history => history.LastTurn()).DefaultIfEmpty().Max();

    // Where the class was graded without the sandbox, a command that we print would fail with it.
    private string[] SandboxOptions => IsUncontained ? ["--no-sandbox"] : [];

    public string RecheckCommand(string folder) =>
        ShellWords.JoinHere(["pagingsim", "grade", "--output", folder, "--recheck", .. SandboxOptions]);

    /// <summary>The options that the class is graded with.</summary>
    public IEnumerable<string> Settings(bool withTheSeed) => Exam.Settings(withTheSeed).Concat(SandboxOptions);

    /// <summary>Its flags have commands for the results in this folder.</summary>
    public ClassTable Table(string folder) =>
        new(RowList.Of(Histories, Roster), [.. TypedOver], folder, SandboxOptions);

    public RunRecord Change(List<int> places, Func<History, History> change) =>
        this with
        {
            Histories = [.. Histories.Select((history, place) => places.Contains(place) ? change(history) : history)],
        };

    /// <summary>Changes many rows in one pass.</summary>
    public RunRecord Change(IEnumerable<Row> rows, Func<Row, History, History> change)
    {
        History[] histories = [.. Histories];
        foreach (var row in rows)
        {
            row.Places.ForEach(place => histories[place] = change(row, histories[place]));
        }

        return this with
        {
            Histories = histories,
        };
    }

    public RunRecord Decide(List<int> places, Func<Decisions, Decisions> change) =>
        Change(places, history => history with { Decisions = change(history.Decisions) });

    /// <summary>Whoever approves a row has seen what was typed into it too.</summary>
    public RunRecord Approve(List<Row> rows)
    {
        History Approved(Row row, History history) =>
            history with
            {
                Decisions = history.Decisions with { Approval = Approval.Of(row) },
                OutdatedMarks = null,
            };
        return Change(rows, Approved) with { TypedOver = [.. TypedOver.Except(rows.Select(row => row.Student))] };
    }

    public byte[] Write()
    {
        var cases = Exam.Cases.ToDictionary(pair => pair.Key.Name(), pair => pair.Value.ConvertAll(Store));
        var stored = new StoredRecord(
            Format,
            Exam.Fingerprint,
            Exam.Folder,
            Exam.HasHeader,
            Exam.Added,
            Exam.Limits.Time.TotalSeconds,
            Exam.Limits.Memory,
            Language,
            Roster.Names,
            Checksums,
            cases,
            Site,
            IsSiteChosen,
            Downloads,
            Compiler,
            IsUncontained,
            Histories,
            Marks,
            TypedOver,
            WrittenCells
        );
        return JsonSerializer.SerializeToNode(stored, RecordJson.Default.StoredRecord)?.ToUtf8() ?? [];
    }

    public static RunRecord Parse(JsonNode document)
    {
        RefuseStrayNulls(document);
        var stored = document.Deserialize(RecordJson.Default.StoredRecord) ?? throw new JsonException();
        if (stored is { Version: Format, Work: null } || stored.Work?.All(IsWhole) == false)
        {
            throw new JsonException();
        }

        var limits = new Limits(TimeSpan.FromSeconds(stored.Seconds), stored.Memory);
        var cases = Exam.ForEachPart(part => stored.Cases[part.Name()].ConvertAll(Restore));
        var exam = new Exam(cases, stored.Header, stored.Added, limits)
        {
            Fingerprint = stored.Fingerprint,
            Folder = stored.CaseFolder,
        };
        return new RunRecord(exam)
        {
            Language = stored.Language,
            Roster = new Roster(stored.Roster),
            Site = stored.Site,
            IsSiteChosen = stored.IsSiteChosen,
            Downloads = stored.Downloads ?? [],
            Compiler = stored.Compiler,
            IsUncontained = stored.IsUncontained,
            Histories = stored.Work ?? [],
            Marks = stored.Marks ?? [],
            TypedOver = stored.TypedOver ?? [],
            WrittenCells = stored.WrittenCells ?? [],
            Checksums = stored.Checksums,
        };
    }

    // The serializer refuses a null where a property allows none, but not within a list or a dictionary.
    private static void RefuseStrayNulls(JsonNode? node, string key = "", bool isInADictionary = false)
    {
        isInADictionary |= node?.Parent == node?.Root && key is "roster" or "checksums" or "cases" or "marks";
        var children = node switch
        {
            JsonArray items => items.Select(item => (Key: "", Value: item, MayBeNull: key == "parts")),
            JsonObject members => members.Select(member => (member.Key, member.Value, MayBeNull: !isInADictionary)),
            _ => [],
        };
        foreach (var child in children)
        {
            if (child is { Value: null, MayBeNull: false })
            {
                throw new JsonException();
            }

            RefuseStrayNulls(child.Value, child.Key, isInADictionary && node is JsonObject);
        }
    }

    private static bool IsWhole(History history) =>
        history.Submissions.Count > 0 && history.Submissions.All(submission => submission.Parts.Count == 2);

    private static StoredCase Store(Case item) => new(item.Label, item.Workload.ToBinary(), item.Expected, item.IsOurs);

    private static Case Restore(StoredCase item) =>
        new(item.Label, Workload.Parse(item.Input), item.Report) { IsOurs = item.IsOurs };
}
