using PagingSim.Cli.Grade.Intake;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>An upload of the download that is being graded.</summary>
internal sealed record Arrival(Sender Sender, string Fingerprint);

/// <summary>The row that an arrival belongs to.</summary>
/// <param name="Row">Its place among the histories, or null when it starts a row of its own.</param>
/// <param name="Doubt">What a person must check about that.</param>
internal sealed record Placement(int? Row, Remark? Doubt = null)
{
    /// <summary>The place of this very upload among the row's deliveries, if it has come before.</summary>
    public int? Twin { get; init; }
}

/// <summary>
/// Whose work it is. A row belongs to one user of the site. A student number is typed, and may be a classmate's, so it joins
/// only work that came outside the site. In doubt, work gets a row of its own: two rows are flagged, and a swap is not seen.
/// </summary>
internal sealed class Ownership(IReadOnlyList<History> histories, Roster roster)
{
    private readonly ILookup<string, int> rowsByNumber = histories
        .Index()
        .SelectMany(row => NumbersIn(row.Item), (row, number) => (number, row.Index))
        .ToLookup(pair => pair.number, pair => pair.Index);

    /// <summary>The latest first.</summary>
    public static List<string> NumbersIn(History history) =>
        [.. SendersOf(history).Reverse().Select(sender => sender.Number).OfType<string>().Distinct()];

    /// <summary>The user's latest name on the site, or empty.</summary>
    public static string PersonOf(History history) =>
        SendersOf(history).LastOrDefault(sender => sender.User is { Person: not "" })?.User?.Person ?? "";

    /// <summary>The row's student number. Of several, it is the one that is least likely to be mistyped, and then the latest.</summary>
    public string? NumberOf(int row)
    {
        var history = histories[row];
        var numbers = NumbersIn(history);
        if (numbers.Count < 2)
        {
            return numbers.FirstOrDefault();
        }

        return numbers
            .OrderByDescending(roster.NumbersOf(PersonOf(history)).Contains)
            .ThenByDescending(number => rowsByNumber[number].All(other => other == row))
            .ThenByDescending(roster.Has)
            .ThenByDescending(number => SendersOf(history).Any(sender => sender.Number == number && sender.IsSure()))
            .First();
    }

    /// <summary>The row's number, or else the name of its first submission.</summary>
    public string StudentOf(int row) => NumberOf(row) ?? histories[row].Deliveries[0].Sender.Submission;

    /// <summary>A placement for each arrival of one download.</summary>
    public Placement[] Place(IReadOnlyList<Arrival> arrivals)
    {
        var placements = FindTwins(arrivals);
        var users = arrivals.Select(arrival => arrival.Sender.User).OfType<SiteUser>().ToList();
        bool IsAwayThisTime(int row) => !users.Exists(user => IsOf(user, row));

        // The surest proof comes first.
        (Func<Sender, int, bool> Holds, string? Doubt)[] proofs =
        [
            ((sender, row) => sender.User is { } user && IsOf(user, row), null),
            ((sender, row) => HasTheMoodleName(sender, row) && HasTheNumber(sender, row) && IsAwayThisTime(row), null),
            ((sender, row) => HasThePlainName(sender, row) && sender.Number == NumberOf(row), null),
            ((sender, row) => sender.User is null && HasTheNumber(sender, row), null),
            ((sender, row) => HasNoUser(row) && HasTheNumber(sender, row), "joined-by-number"),
            ((sender, row) => HasThePlainName(sender, row) && !HasAnotherSureNumber(sender, row), "joined-by-name"),
        ];
        foreach (var (holds, doubt) in proofs)
        {
            foreach (var (arrival, row) in FindOnlyMatches(arrivals, placements, holds))
            {
                placements[arrival] = new Placement(
                    row,
                    doubt is null ? null : new Remark(doubt, arrivals[arrival].Sender.Submission)
                );
            }
        }

        // Moodle gives a user a new id in an assignment for late work. It may as well be a classmate of the same name.
        Placement OnItsOwn(Sender sender) =>
            Rows.Any(row => HasTheMoodleName(sender, row) && IsAwayThisTime(row))
                ? new Placement(Row: null, new Remark("same-name"))
                : new Placement(Row: null);
        return [.. placements.Zip(arrivals, (placement, arrival) => placement ?? OnItsOwn(arrival.Sender))];
    }

    private IEnumerable<int> Rows => Enumerable.Range(0, histories.Count);

    private static IEnumerable<Sender> SendersOf(History history) =>
        history.Deliveries.Select(delivery => delivery.Sender);

    private Placement?[] FindTwins(IReadOnlyList<Arrival> arrivals)
    {
        // Two sections may each have an upload of the same name and contents, so a row is the twin of only one of them.
        HashSet<(int Row, string Fingerprint)> used = [];
        Placement? FindTwin(Arrival arrival)
        {
            foreach (int row in Rows)
            {
                int twin = histories[row]
                    .Deliveries.ToList()
                    .FindLastIndex(delivery => delivery.Fingerprint == arrival.Fingerprint);
                if (twin >= 0 && used.Add((row, arrival.Fingerprint)))
                {
                    return new Placement(row) { Twin = twin };
                }
            }

            return null;
        }

        return [.. arrivals.Select(FindTwin)];
    }

    /// <summary>The pairs of a waiting arrival and a free row in which neither would fit any other.</summary>
    private List<(int Arrival, int Row)> FindOnlyMatches(
        IReadOnlyList<Arrival> arrivals,
        Placement?[] placements,
        Func<Sender, int, bool> holds
    )
    {
        var taken = placements
            .Where(placement => placement is { Twin: null })
            .Select(placement => placement?.Row)
            .ToHashSet();
        var matches = (
            from arrival in Enumerable.Range(0, arrivals.Count)
            where placements[arrival] is null
            from row in Rows
            where holds(arrivals[arrival].Sender, row)
            select (Arrival: arrival, Row: row)
        ).ToList();
        return matches.FindAll(match =>
            !taken.Contains(match.Row)
            && matches.Count(other => other.Arrival == match.Arrival || other.Row == match.Row) == 1
        );
    }

    private bool IsOf(SiteUser user, int row) => SendersOf(histories[row]).Any(sender => user.IsTheSameAs(sender.User));

    private bool HasNoUser(int row) => SendersOf(histories[row]).All(sender => sender.User is null);

    private bool HasTheNumber(Sender sender, int row) =>
        sender.Number is not null && sender.IsSure() && sender.Number == NumberOf(row);

    private bool HasTheMoodleName(Sender sender, int row) =>
        sender.User is { Site: Site.Moodle } user && user.Person == PersonOf(histories[row]);

    private bool HasThePlainName(Sender sender, int row) =>
        sender.User is null
        && SendersOf(histories[row]).Any(other => other.User is null && other.Stem() == sender.Stem());

    // Two students may both call their zip hw3.zip.
    private bool HasAnotherSureNumber(Sender sender, int row) =>
        sender.Number is not null
        && SendersOf(histories[row])
            .Any(other =>
                other.Number is { } number
                && number != sender.Number
                && other.IsSure()
                && !StudentNumbers.ReadsAsADate(number)
            );
}
