using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>
/// Takes what staff typed into the earlier sheet to the rows of the new one. A row's cells belong to its owners: each of its
/// histories, and its student, who may have got a mark while absent. When owners part, each takes back what it brought.
/// </summary>
internal sealed class TypedMarks
{
    private const string BetweenTwoMarks = " | ";

    private readonly List<string> headings;
    private readonly ILookup<string, Share> shares;
    private readonly Dictionary<string, Dictionary<string, string>> ownCells = [];

    public TypedMarks(TypedCells typed, List<Row> rows, RunRecord record)
    {
        // Two columns may have one heading, or none.
        HashSet<string> taken = [];
        headings = typed.Columns.ConvertAll(heading => taken.Claim(heading));
        (Columns, Unmatched) = (typed.Columns, [.. typed.Unmatched]);

        List<Share> handedOn = [];
        var heirs = rows.SelectMany(OwnersOf, (row, owner) => (owner, row)).ToDictionary();
        foreach (var (old, line) in typed.Lines)
        {
            var owners = OwnersOf(old);
            if (!heirs.TryGetValue(owners[0], out var firstHeir))
            {
                Unmatched.Add(line.Name);
                continue;
            }

            if (line.TypedOver.Count > 0)
            {
                TypedOver.Add(firstHeir.Student);
            }

            var own = Divide(line.Cells, owners, record);
            var parties = own.Keys.GroupBy(owner => heirs.GetValueOrDefault(owner, firstHeir)).ToList();
            foreach (var party in parties)
            {
                string[] cells = parties.Count == 1 ? line.Cells : Merge(party.Select(owner => own[owner]));
                bool hasOtherResults = line.HasOtherResults || old.State() != party.Key.State();
                bool wasTypedOver = cells.Zip(line.Cells, IsNoLongerShown).Contains(true);
                bool isOutdated = HasText(cells) && (hasOtherResults || wasTypedOver);
                handedOn.Add(new Share(KeyOf(party.Key), cells, isOutdated));
            }
        }

        shares = handedOn.ToLookup(share => share.Heir);
    }

    public List<string> Columns { get; }

    /// <summary>The lines of the sheet whose marks could not be carried over, in words.</summary>
    public List<string> Unmatched { get; }

    /// <summary>The students in whose lines someone has typed over our cells since the last run.</summary>
    public List<string> TypedOver { get; } = [];

    public static string OwnerAt(int place) => $"place {place}";

    public string[] CellsOf(Row row) => Merge(shares[KeyOf(row)].Select(share => share.Cells));

    /// <summary>Whether this run has put two different marks into one of the row's cells.</summary>
    public bool HasJoinedMarks(Row row) =>
        CellsOf(row).Except(shares[KeyOf(row)].SelectMany(share => share.Cells)).Any(cell => cell != "");

    /// <summary>Notes in the record whose each mark is, which may be out of date, and who was typed over.</summary>
    public RunRecord NoteIn(RunRecord record, List<Row> rows)
    {
        record = record.Change(rows, (row, history) => history with { OutdatedMarks = FindOutdated(row) });
        var typedOver = rows.Select(row => row.Student).Intersect(record.TypedOver.Concat(TypedOver));
        return record with { OwnCells = ownCells, TypedOver = [.. typedOver] };
    }

    private static string StudentAsOwner(Row row) => $"student {row.Student}";

    private static string KeyOf(Row row) => row.Work is { } work ? OwnerAt(work.Places[0]) : StudentAsOwner(row);

    private static List<string> OwnersOf(Row row)
    {
        var owners = row.Places.ConvertAll(OwnerAt);
        return row.SharesItsStudent ? owners : [.. owners, StudentAsOwner(row)];
    }

    private static bool HasText(string[] cells) => cells.Any(cell => cell.Trim() != "");

    private static bool IsNoLongerShown(string own, string shown) =>
        own != "" && own.Split(BetweenTwoMarks).Except(shown.Split(BetweenTwoMarks)).Any();

    /// <summary>The row's marks if they were typed beside other results, now or in an earlier run. Otherwise null.</summary>
    private string? FindOutdated(Row row)
    {
        string marks = string.Join('\t', CellsOf(row)).TrimEnd();
        bool wereOutdated = row.Work?.Histories.Exists(history => history.OutdatedMarks == marks) == true;
        return wereOutdated || shares[KeyOf(row)].Any(share => share.IsOutdated) ? marks : null;
    }

    /// <summary>The cells of the first owner, and of any other that has some. What was typed since the last run is the first's.</summary>
    private Dictionary<string, string[]> Divide(string[] cells, List<string> owners, RunRecord record)
    {
        string[] Remembered(string owner) =>
            [.. headings.Select(heading => record.OwnCells.GetValueOrDefault(owner)?.GetValueOrDefault(heading) ?? "")];
        var own = owners
            .Where(owner => owner == owners[0] || HasText(Remembered(owner)))
            .ToDictionary(owner => owner, Remembered);
        foreach (var (column, merged) in Merge(own.Values).Index())
        {
            if (!merged.Split(BetweenTwoMarks).ToHashSet().SetEquals(cells[column].Split(BetweenTwoMarks)))
            {
                own[owners[0]][column] = cells[column];
            }
        }

        foreach (var (owner, theirs) in own)
        {
            ownCells[owner] = headings.Zip(theirs).ToDictionary();
        }

        return own;
    }

    private string[] Merge(IEnumerable<string[]> lines)
    {
        IEnumerable<string> MarksIn(int column) =>
            lines.Select(cells => cells[column]).Where(cell => cell.Trim() != "").Distinct();
        return [.. Columns.Select((_, column) => string.Join(BetweenTwoMarks, MarksIn(column)))];
    }

    private sealed record Share(string Heir, string[] Cells, bool IsOutdated);
}
