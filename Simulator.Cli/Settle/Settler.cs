using PagingSim.Cli.Grade;
using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Shell.Errors;

namespace PagingSim.Cli.Settle;

/// <summary>The decisions on one row. Each gives the record with that decision in it, and writes nothing.</summary>
/// <param name="start">The class before the decision.</param>
/// <param name="table">Its rows.</param>
/// <param name="row">The row to decide on.</param>
internal sealed class Settler(RunRecord start, ClassTable table, Row row)
{
    private readonly RunRecord record = start.Change(table.Rows, RememberTheHandle);

    public Work Work { get; } =
        row.Work ?? throw new UserError($"{row.Handle} has handed in nothing; add their work with grade --update");

    /// <summary>The files of a copy that the staff gave stay under <c>sources/earlier</c>.</summary>
    public RunRecord Undo() => record.Decide(Work.Places, _ => Decisions.None());

    /// <summary>The files are checked, unless the row has a result for them. The one with <c>main</c> comes first.</summary>
    public async Task<RunRecord> Use(
        Part part,
        List<SourceFile> files,
        Examiner examiner,
        EarlierResults earlier,
        CancellationToken cancel
    )
    {
        string checksum = PartSources.ChecksumOf(files);
        var result = Work.Find(part, checksum)?.Result is { IsOutdated: false } known
            ? known
            : Result.Of(await examiner.CheckAlone(files, part, cancel), part);
        var sources = earlier.Results.Stash(files);
        string? download = FindUploadWith(sources, checksum) is { } upload
            ? upload.Download
            : DownloadOfARepair(files, part, earlier.Sources());
        var copy = new PartVersion(part, checksum, record.NextTurn, download, sources, result)
        {
            IsFromTheStaff = true,
        };

        bool wasHandedIn = Work.Submissions.Exists(other => other.Has(copy));
        var withIt = wasHandedIn
            ? record.Change(Work.Places, history => history.WithResultsOf([copy]))
            : record.Change([Work.Places[0]], history => history with { Versions = [.. history.Versions, copy] });
        return withIt.Decide(Work.Places, old => old.With(new Choice(part, checksum, copy.Turn)));
    }

    /// <summary>Gives a student only what came in one download, such as an e-mail that has a classmate's number.</summary>
    public RunRecord Move(string download, string typed)
    {
        string fingerprint = FindUploadFrom(download).Fingerprint;
        if (Work.FirstSubmissions.Count == 1)
        {
            return GiveTo(typed);
        }

        // A choice of what leaves, or of a repaired copy of it, is taken back.
        bool Stays(Choice choice) => Work.Counting(choice.Part)?.Download != download;
        var moved = record.Decide(Work.Places, old =>
            old with
            {
                Choices = [.. old.Choices.Where(Stays)],
                GaveWorkAway = true,
            }
        );

        bool Leaves(Submission upload) => upload.Fingerprint == fingerprint;
        int place = Work.Places.Find(place => moved.Histories[place].Submissions.Any(Leaves));
        List<History> histories = [.. moved.Histories];
        if (histories[place].Submissions.All(Leaves))
        {
            histories[place] = histories[place] with { Decisions = Decisions.None(), Handles = null };
        }
        else
        {
            (histories[place], var leaving) = histories[place].Split([.. histories[place].Submissions.Where(Leaves)]);
            place = histories.Count;
            histories.Add(leaving);
        }

        return Give(moved with { Histories = histories }, [place], FindStudent(typed));
    }

    /// <summary>Both rows of a join get the decision, so that no later upload with another number can part them.</summary>
    public RunRecord GiveTo(string typed) => Give(record, Work.Places, FindStudent(typed));

    private static RunRecord Give(RunRecord record, List<int> places, string student)
    {
        var theirs = Work.In(record.Histories)
            .FindAll(work => work.Student == student && !work.Places.Intersect(places).Any());

        // Of several rows with that number, only one that a person has confirmed is surely that student's.
        var joined = theirs.Count == 1 ? theirs : theirs.FindAll(work => work.ChosenStudent is not null);
        List<int> all = [.. places, .. joined.SelectMany(work => work.Places)];
        return record.Decide(all, old => old with { Student = student });
    }

    private static History RememberTheHandle(Row row, History history) =>
        history with
        {
            Handles = [.. (history.Handles ?? []).Union([row.Handle])],
        };

    // A file keeps the download that it first came in, whichever part it is used for.
    private Submission? FindUploadWith(List<StoredSource> sources, string checksum)
    {
        if (Work.FirstSubmissions.Find(upload => upload.Parts.Contains(checksum)) is { } withTheVersion)
        {
            return withTheVersion;
        }

        var uploads = sources.Select(Work.FirstWith).OfType<Submission>().ToList();
        return uploads.Count == sources.Count ? uploads.MaxBy(upload => upload.Turn) : null;
    }

    // A repaired copy of work that came on time is on time. It repairs the version that it differs least from, and of
    // equals the one that counts.
    private string? DownloadOfARepair(List<SourceFile> copy, Part part, StoredSources stored)
    {
        var original = Work.VersionsOf(part)
            .OrderBy(version => PartSources.CountDifferentLines(copy, stored.Restore(version.Sources) ?? []))
            .ThenBy(version => version != Work.Counting(part))
            .FirstOrDefault();
        return original is null ? Work.FirstSubmissions[^1].Download : original.Download;
    }

    private Submission FindUploadFrom(string download)
    {
        var downloads = Work.FirstSubmissions.Select(upload => upload.Download).OfType<string>().Distinct();
        return Work.FirstSubmissions.FindAll(upload => upload.Download == download) switch
        {
            [var only] => only,
            [] => throw new UserError(
                $"--from: nothing of this row first came in \"{download}\"; its downloads are: {string.Join(", ", downloads)}"
            ),
            var several => throw new UserError(
                $"--from: this row has {several.Count} uploads from \"{download}\"; part them first, and then give --student to the row that is someone else's: {table.CommandsFor(row).Undo}"
            ),
        };
    }

    // A class without numbers has rows such as "kim", which can be joined too.
    private string FindStudent(string typed)
    {
        if (record.Roster.Has(typed) || table.Rows.Exists(other => other.Student == typed))
        {
            return typed;
        }

        if (!StudentNumbers.IsOne(typed))
        {
            throw new UserError(
                $"--student: found \"{typed}\"; allowed: a number of 6 to 10 digits, or another row's student"
            );
        }

        return typed;
    }
}
