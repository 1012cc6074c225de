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
    private readonly ClassTable table;
    private readonly Row row;

    /// <exception cref="UserError">The name is not that of exactly one row with work in it.</exception>
    public Settler(RunRecord record, string folder, string name)
    {
        this.record = record;
        table = new ClassTable(record.Histories, record.Roster, folder);
        row = FindRow(name, folder);
        Work = row.Work ?? throw new UserError($"{name} has handed in nothing; add their work with grade --update");
    }

    public Work Work { get; }

    public RunRecord ClearFlags()
    {
        var keys = row.Flags.Select(flag => flag.Key());
        return Change([Work.Places[0]], history =>
            history with
            {
                Decisions = history.Decisions with { Cleared = [.. history.Decisions.Cleared.Union(keys)] },
            }
        );
    }

    /// <summary>A copy that the staff gave stays in the record, like every version.</summary>
    public RunRecord Undo() => Change(Work.Places, history => history with { Decisions = Decisions.None() });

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
        List<PartVersion> added = [];
        if (known is null or { Result.IsOutdated: true })
        {
            // A repaired copy of work that came on time is on time.
            string download = Work.Counting(part)?.Download ?? Work.FirstSubmissions[^1].Download;
            var result = Result.Of(await examiner.CheckAlone(files, part, cancel), part);
            added.Add(
                new PartVersion(part, checksum, record.NextTurn, download, results.Stash(files), result)
                {
                    IsFromTheStaff = true,
                }
            );
        }

        History Choose(History history)
        {
            var others = history.Decisions.Choices.Where(choice => choice.Part != part);
            var decisions = history.Decisions with
            {
                Choices = [.. others, new Choice(part, checksum, record.NextTurn)],
            };
            bool takesTheVersion = known is null && history == Work.Histories[0];
            var withIt = takesTheVersion
                ? history with
                {
                    Versions = [.. history.Versions, .. added],
                }
                : history.WithResultsOf(added);
            return withIt with { Decisions = decisions };
        }

        return Change(Work.Places, Choose);
    }

    /// <summary>Both rows of a join get the decision, so that no later upload with another number can part them.</summary>
    public RunRecord GiveTo(string typed)
    {
        string student = FindStudent(typed);
        var theirs = table
            .Rows.Where(other => other.Student == student && other != row)
            .Select(other => other.Work)
            .OfType<Work>()
            .ToList();

        // Of several rows with that number, only one that a person has confirmed is surely that student's.
        var joined = theirs.Count == 1 ? theirs : theirs.FindAll(work => work.ChosenStudent is not null);
        return Change([.. Work.Places, .. joined.SelectMany(work => work.Places)], history =>
            history with
            {
                Decisions = history.Decisions with { Student = student },
            }
        );
    }

    private Row FindRow(string name, string folder)
    {
        var rows = table.Rows.FindAll(other => other.Handle == name || other.Student == name);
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

    private RunRecord Change(List<int> places, Func<History, History> change) =>
        record with
        {
            Histories =
            [
                .. record.Histories.Select((history, place) => places.Contains(place) ? change(history) : history),
            ],
        };
}
