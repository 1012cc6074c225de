namespace PagingSim.Cli.Grade.Intake;

/// <summary>The students of a class: each one's name by their number. A name may be empty.</summary>
internal sealed record Roster(IReadOnlyDictionary<string, string> Names)
{
    public static Roster None { get; } = new(new Dictionary<string, string>());

    public bool IsGiven => Names.Count > 0;

    public bool Has(string number) => Names.ContainsKey(number);

    /// <summary>The one student of that name, whatever its spaces, commas and case.</summary>
    public string? NumberOf(string name)
    {
        var namesakes = Names.Where(student => student.Value != "" && Letters(student.Value) == Letters(name)).ToList();
        return namesakes is [var only] ? only.Key : null;
    }

    private static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
