using PagingSim.Cli.Grade.Rows;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>Takes what staff typed into the earlier sheet to the rows of the new one, also through a join and its undoing.</summary>
internal sealed class TypedMarks(TypedCells typed, ClassTable? before)
{
    private const string BetweenTwoMarks = " | ";

    public static TypedMarks None => new(new TypedCells(), before: null);

    public List<string> Columns => typed.Columns;

    /// <summary>The lines of the sheet whose marks could not be carried over, in words.</summary>
    public List<string> Unmatched { get; } = [.. typed.Unmatched];

    private Dictionary<string, string[]> CellsByRow { get; } = [];

    public static TypedMarks Carry(TypedCells typed, ClassTable before, ClassTable after)
    {
        var marks = new TypedMarks(typed, before);
        foreach (var row in after.Rows)
        {
            var sources = marks.SourcesOf(row, after).Select(old => marks.ShareOf(old, row));
            marks.CellsByRow[TypedCells.KeyOf(row)] = marks.Merge([.. sources]);
        }

        var carried = after.Rows.SelectMany(row => marks.SourcesOf(row, after)).Select(TypedCells.KeyOf).ToHashSet();
        var dropped = before.Rows.Where(old => typed.Has(old) && !carried.Contains(TypedCells.KeyOf(old)));
        marks.Unmatched.AddRange(dropped.Select(typed.LineOf));
        return marks;
    }

    public string[] CellsOf(Row row) => CellsByRow.GetValueOrDefault(TypedCells.KeyOf(row)) ?? [];

    /// <summary>What each history has to remember of its marks, by its place.</summary>
    public IEnumerable<(int Place, MarkNotes Notes)> Remember(ClassTable after)
    {
        foreach (var row in after.Rows)
        {
            if (row.Work is not { } work)
            {
                continue;
            }

            string? text = string.Join('\t', CellsOf(row)).TrimEnd() is [_, ..] cells ? cells : null;
            var sources = SourcesOf(row, after);
            var marked = sources.FindAll(typed.Has);
            bool isOutdated = marked.Exists(old => old.State() != row.State());
            bool differ = Columns
                .Index()
                .Any(column => Different(marked.ConvertAll(typed.CellsOf), column.Index).Count > 1);
            foreach (var (place, history) in work.Places.Zip(work.Histories))
            {
                // A flag stays through later runs, until someone changes the marks.
                var notes = history.Marks;
                yield return (
                    place,
                    new MarkNotes(
                        isOutdated || text == notes.WhenGraded ? text : null,
                        differ || text == notes.WhenJoined ? text : null,
                        work.Places.Count > 1 ? notes.BeforeJoining ?? OwnCellsOf(place, sources) : null
                    )
                );
            }
        }
    }

    private Dictionary<string, string> OwnCellsOf(int place, List<Row> sources)
    {
        string[] cells = sources.Find(old => old.Work?.Places.Contains(place) == true) is { } own
            ? typed.CellsOf(own)
            : [];
        return Columns.Zip(cells).DistinctBy(pair => pair.First).ToDictionary();
    }

    /// <summary>The earlier rows whose marks go to this one. A student who had handed in nothing may have one row now.</summary>
    private List<Row> SourcesOf(Row row, ClassTable after)
    {
        bool isTheOnlyOne = after.Rows.Count(other => other.Student == row.Student) == 1;
        var absent = before?.Rows.Where(old => old.Work is null && old.Student == row.Student && isTheOnlyOne) ?? [];
        return [.. before?.RowsBehind(row) ?? [], .. absent];
    }

    /// <summary>When a join is undone, each row gets back what it had. What was typed since goes to the first of them.</summary>
    private string[] ShareOf(Row old, Row row)
    {
        string[] now = typed.CellsOf(old);
        if (old.Work is not { } joined || row.Work is not { } part || !joined.Places.Except(part.Places).Any())
        {
            return now;
        }

        string[] OwnCells(History history) =>
            [.. Columns.Select(column => history.Marks.BeforeJoining?.GetValueOrDefault(column) ?? "")];
        string[] whenJoined = Merge(joined.Histories.ConvertAll(OwnCells));
        string[] own = Merge(part.Histories.ConvertAll(OwnCells));
        bool isTheFirst = part.Places.Contains(joined.Places[0]);
        return
        [
            .. now.Select(
                (cell, column) => isTheFirst && !AreTheSameMarks(cell, whenJoined[column]) ? cell : own[column]
            ),
        ];
    }

    private static bool AreTheSameMarks(string one, string other) =>
        one.Split(BetweenTwoMarks).ToHashSet().SetEquals(other.Split(BetweenTwoMarks));

    private static List<string> Different(List<string[]> lines, int column) =>
        [.. lines.Select(cells => cells[column]).Where(cell => cell.Trim() != "").Distinct()];

    private string[] Merge(List<string[]> lines) =>
        [.. Columns.Select((_, column) => string.Join(BetweenTwoMarks, Different(lines, column)))];
}
