using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>
/// Carries the marks that staff typed into the earlier sheet over to the rows of the new one. A mark is for some work, or
/// for a student who was absent. When two rows are joined, both marks are shown. When they are parted, each gets its own back.
/// </summary>
internal sealed class TypedMarks
{
    private const string BetweenTwoMarks = " | ";

    private readonly List<string> headings;
    private readonly ILookup<string, CarriedMarks> carried;
    private readonly Dictionary<string, Dictionary<string, string>> toRemember = [];

    public TypedMarks(TypedCells typed, List<Row> rows, RunRecord record)
    {
        // Two columns may have one heading, or none.
        HashSet<string> taken = [];
        headings = typed.Columns.ConvertAll(heading => taken.Claim(heading));
        (Columns, Unmatched) = (typed.Columns, [.. typed.Unmatched]);

        var newRows = rows.SelectMany(WhatIsMarkedIn, (row, marked) => (marked, row)).ToDictionary();
        carried = typed
            .Lines.SelectMany(item => Carry(item.Row, item.Line, newRows, record))
            .ToLookup(marks => marks.Row);
    }

    public List<string> Columns { get; }

    /// <summary>What was typed and could not be carried over, in words.</summary>
    public List<string> Unmatched { get; }

    /// <summary>The students in whose lines someone has typed over our cells since the last run.</summary>
    public List<string> TypedOver { get; } = [];

    /// <summary>Names a history, by its place in the record, as what a mark is for.</summary>
    public static string WorkAt(int place) => $"work {place}";

    public string[] CellsOf(Row row) => Join(CarriedTo(row).Select(marks => marks.Cells));

    /// <summary>Whether this run has put two different marks into one of the row's cells.</summary>
    public bool HasJoinedMarks(Row row) =>
        CellsOf(row).Except(CarriedTo(row).SelectMany(marks => marks.Cells)).Any(cell => cell != "");

    /// <summary>Notes in the record what each mark is for, which may be out of date, and who was typed over.</summary>
    public RunRecord NoteIn(RunRecord record, List<Row> rows)
    {
        record = record.Change(rows, (row, history) => history with { OutdatedMarks = FindOutdated(row) });
        var typedOver = rows.Select(row => row.Student).Intersect(record.TypedOver.Concat(TypedOver));
        return record with { Marks = toRemember, TypedOver = [.. typedOver] };
    }

    /// <summary>Each of the row's histories, and then its student. The first names the row.</summary>
    private static List<string> WhatIsMarkedIn(Row row)
    {
        var work = row.Places.ConvertAll(WorkAt);
        return row.SharesItsStudent ? work : [.. work, $"student {row.Student}"];
    }

    private static bool HasText(string[] cells) => cells.Any(cell => cell.Trim() != "");

    private static bool IsNoLongerShown(string own, string shown) =>
        own != "" && own.Split(BetweenTwoMarks).Except(shown.Split(BetweenTwoMarks)).Any();

    private IEnumerable<CarriedMarks> CarriedTo(Row row) => carried[WhatIsMarkedIn(row)[0]];

    private IEnumerable<CarriedMarks> Carry(Row old, TypedLine line, Dictionary<string, Row> newRows, RunRecord record)
    {
        var marked = WhatIsMarkedIn(old);
        if (!newRows.TryGetValue(marked[0], out var mainRow))
        {
            Unmatched.Add(line.Name);
            yield break;
        }

        if (line.TypedOver.Count > 0)
        {
            TypedOver.Add(mainRow.Student);
        }

        var byNewRow = Separate(line.Cells, marked, record)
            .ToLookup(own => newRows.GetValueOrDefault(own.Key, mainRow), own => own.Value);
        foreach (var ofOneRow in byNewRow)
        {
            string[] cells = byNewRow.Count == 1 ? line.Cells : Join(ofOneRow);
            bool hasOtherResults = line.HasOtherResults || old.State() != ofOneRow.Key.State();
            bool wasReplaced = cells.Zip(line.Cells, IsNoLongerShown).Contains(true);
            yield return new CarriedMarks(
                WhatIsMarkedIn(ofOneRow.Key)[0],
                cells,
                IsOutdated: HasText(cells) && (hasOtherResults || wasReplaced)
            );
        }
    }

    /// <summary>The row's marks if they were typed beside other results, now or in an earlier run. Otherwise null.</summary>
    private string? FindOutdated(Row row)
    {
        string marks = string.Join('\t', CellsOf(row)).TrimEnd();
        bool wereOutdated = row.Work?.Histories.Exists(history => history.OutdatedMarks == marks) == true;
        return wereOutdated || CarriedTo(row).Any(carriedMarks => carriedMarks.IsOutdated) ? marks : null;
    }

    /// <summary>A line's marks, by what they are for. A mark that was typed since the last run is for the first.</summary>
    private Dictionary<string, string[]> Separate(string[] cells, List<string> marked, RunRecord record)
    {
        string[] Remembered(string key) =>
            [.. headings.Select(heading => record.Marks.GetValueOrDefault(key)?.GetValueOrDefault(heading) ?? "")];
        var marks = marked
            .Where(key => key == marked[0] || HasText(Remembered(key)))
            .ToDictionary(key => key, Remembered);
        foreach (var (column, joined) in Join(marks.Values).Index())
        {
            if (!joined.Split(BetweenTwoMarks).ToHashSet().SetEquals(cells[column].Split(BetweenTwoMarks)))
            {
                marks[marked[0]][column] = cells[column];
            }
        }

        foreach (var (key, own) in marks)
        {
            toRemember[key] = headings.Zip(own).ToDictionary();
        }

        return marks;
    }

    private string[] Join(IEnumerable<string[]> lines)
    {
        IEnumerable<string> MarksIn(int column) =>
            lines.Select(cells => cells[column]).Where(cell => cell.Trim() != "").Distinct();
        return [.. Columns.Select((_, column) => string.Join(BetweenTwoMarks, MarksIn(column)))];
    }

    private sealed record CarriedMarks(string Row, string[] Cells, bool IsOutdated);
}
