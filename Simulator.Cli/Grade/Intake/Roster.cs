namespace PagingSim.Cli.Grade.Intake;

/// <summary>The students of a class: each one's name by their number. A name may be empty.</summary>
internal sealed record Roster(IReadOnlyDictionary<string, string> Names)
{
    public static Roster None { get; } = new(new Dictionary<string, string>());

    public bool IsGiven => Names.Count > 0;

    public bool Has(string number) => Names.ContainsKey(number);

    /// <summary>The students of that name, whatever its spaces, commas and case, and whichever name comes first.</summary>
    public List<string> NumbersOf(string name)
    {
        string letters = Letters(name);
        bool IsTheSame(string other) =>
            other.Length == letters.Length && (other + other).Contains(letters, StringComparison.Ordinal);
        return letters == ""
            ? []
            : [.. Names.Where(student => IsTheSame(Letters(student.Value))).Select(student => student.Key)];
    }

    // A site may show a student's number beside the name.
    private static string Letters(string name) =>
        string.Concat(StudentNumbers.Without(name).Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
