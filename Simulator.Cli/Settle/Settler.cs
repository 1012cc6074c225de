using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Shell.Errors;

namespace PagingSim.Cli.Settle;

/// <summary>The decisions on one row. Each gives the record with that decision in it, and writes nothing.</summary>
internal sealed class Settler
{
    private readonly RunRecord record;

    /// <exception cref="UserError">The name is not that of exactly one row with work in it.</exception>
    public Settler(RunRecord record, string folder, string name)
    {
        this.record = record;
        Table = new ClassTable(record.Histories, record.Roster, folder);
        Row = FindRow(name, folder);
        Work = Row.Work ?? throw new UserError($"{name} has handed in nothing; add their work with grade --update");
    }

    /// <summary>The class before any decision.</summary>
    public ClassTable Table { get; }

    public Row Row { get; }

    public Work Work { get; }

    public RunRecord ClearFlags()
    {
        var keys = Row.Flags.Select(flag => flag.Key());
        return Change(record, [Work.Places[0]], history =>
            history with
            {
                Decisions = history.Decisions with { Cleared = [.. history.Decisions.Cleared.Union(keys)] },
            }
        );
    }

    /// <summary>The files of a copy that the staff gave stay under <c>sources/earlier</c>.</summary>
    public RunRecord Undo() => Change(record, Work.Places, history => history with { Decisions = Decisions.None() });

    /// <param name="part">The part.</param>
    /// <param name="files">Its source first.</param>
    /// <param name="examiner">Checks the files, unless the row has a result for them.</param>
    /// <param name="results">Takes them in.</param>
    /// <param name="cancel">Stops the check.</param>
    public async Task<RunRecord> Use(
        Part part,
        List<SourceFile> files,
        Examiner examiner,
        ResultFolder results,
        CancellationToken cancel
    )
    {
        string checksum = PartSources.ChecksumOf(files);
        var known = Work.Find(part, checksum);
        var handedIn = Work
            .Histories.SelectMany(history => history.Versions)
            .FirstOrDefault(version =>
                version is { IsFromTheStaff: false } && (version.Part, version.Checksum) == (part, checksum)
            );
        var result = known?.Result is { IsOutdated: false } earlier
            ? earlier
            : Result.Of(await examiner.CheckAlone(files, part, cancel), part);

        // A repaired copy of work that came on time is on time.
        string download = Work.Counting(part)?.Download ?? Work.FirstSubmissions[^1].Download;
        var copy = new PartVersion(part, checksum, record.NextTurn, download, results.Stash(files), result)
        {
            IsFromTheStaff = true,
        };

        History Choose(History history)
        {
            var others = history.Decisions.Choices.Where(choice => choice.Part != part);
            var decisions = history.Decisions with
            {
                Choices = [.. others, new Choice(part, checksum, record.NextTurn)],
            };
            var withIt =
                handedIn is null && history == Work.Histories[0]
                    ? history with
                    {
                        Versions = [.. history.Versions, copy],
                    }
                    : history.WithResultsOf([copy]);
            return withIt with { Decisions = decisions };
        }

        return Change(record, Work.Places, Choose);
    }

    /// <summary>Gives a student only what came in one download, such as an e-mail that has a classmate's number.</summary>
    public RunRecord Move(string download, string typed)
    {
        var keys = Work
            .FirstSubmissions.Where(upload => upload.Download == download)
            .Select(upload => upload.Key())
            .ToList();
        if (keys.Count == 0)
        {
            string names = string.Join(", ", Work.FirstSubmissions.Select(upload => upload.Download).Distinct());
            throw new UserError(
                $"--from: nothing of this row first came in \"{download}\"; its downloads are: {names}"
            );
        }

        List<History> histories = [.. record.Histories];
        List<int> moved = [];
        foreach (int place in Work.Places)
        {
            var history = histories[place];
            var leaving = history.Submissions.Where(upload => keys.Contains(upload.Key())).ToList();
            if (leaving.Count == history.Submissions.Count)
            {
                moved.Add(place);
                histories[place] = history with { Decisions = Decisions.None() };
            }
            else if (leaving.Count > 0)
            {
                var (stays, leaves) = history.Split(leaving);
                histories[place] = stays;
                moved.Add(histories.Count);
                histories.Add(leaves);
            }
        }

        return Give(record with { Histories = histories }, moved, FindStudent(typed));
    }

    /// <summary>Both rows of a join get the decision, so that no later upload with another number can part them.</summary>
    public RunRecord GiveTo(string typed) => Give(record, Work.Places, FindStudent(typed));

    private static RunRecord Give(RunRecord record, List<int> places, string student)
    {
        var theirs = Work.In(record.Histories)
            .FindAll(work => work.Student == student && !work.Places.Intersect(places).Any());

        // Of several rows with that number, only one that a person has confirmed is surely that student's.
        var joined = theirs.Count == 1 ? theirs : theirs.FindAll(work => work.ChosenStudent is not null);
        return Change(record, [.. places, .. joined.SelectMany(work => work.Places)], history =>
            history with
            {
                Decisions = history.Decisions with { Student = student },
            }
        );
    }

    private Row FindRow(string name, string folder)
    {
        var rows = Table.Rows.FindAll(other => other.Handle == name || other.Student == name);
        return rows switch
        {
            [var only] => only,
            [] => throw new UserError($"{folder} has no row \"{name}\"; give a row's student, as grades.csv shows it"),
            _ => throw new UserError(
                $"{rows.Count} rows have the student {name}; give one of: {string.Join(", ", rows.Select(other => $"{other.Handle} ({other.Submission})"))}"
            ),
        };
    }

    // A class without numbers has rows such as "kim", which can be joined too.
    private string FindStudent(string typed)
    {
        if (record.Roster.Has(typed) || Table.Rows.Exists(other => other.Student == typed))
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

    private static RunRecord Change(RunRecord record, List<int> places, Func<History, History> change) =>
        record with
        {
            Histories =
            [
                .. record.Histories.Select((history, place) => places.Contains(place) ? change(history) : history),
            ],
        };
}
