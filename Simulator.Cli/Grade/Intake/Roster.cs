using System.Text.RegularExpressions;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>The students of a class: each one's name by their number. A name may be empty.</summary>
internal sealed partial record Roster(IReadOnlyDictionary<string, string> Names)
{
    public static Roster None { get; } = new(new Dictionary<string, string>());

    public bool IsGiven => Names.Count > 0;

    public bool Has(string number) => Names.ContainsKey(number);

    /// <summary>
    /// The students of exactly that name. Failing that, spaces are ignored, and whole words may change places:
    /// "민수 정" is 정민수, but 민수정 is someone else.
    /// </summary>
    public List<string> NumbersOf(string name)
    {
        string[] words = WordsOf(name);
        if (words.Length == 0)
        {
            return [];
        }

        var exact = NumbersWhere(words.SequenceEqual);
        return exact.Count > 0 ? exact : NumbersWhere(other => CanSpell(words, other) || CanSpell(other, words));
    }

    private static bool CanSpell(string[] words, string[] other) =>
        Enumerable
            .Range(0, words.Length)
            .Any(first => string.Concat([.. words[first..], .. words[..first]]) == string.Concat(other));

    // A site may show a student's number beside the name.
    private static string[] WordsOf(string name) =>
        [.. Word().Matches(StudentNumbers.Without(name)).Select(word => word.Value.ToUpperInvariant())];

    private List<string> NumbersWhere(Func<string[], bool> hasTheName) =>
        [.. Names.Where(student => hasTheName(WordsOf(student.Value))).Select(student => student.Key)];

    [GeneratedRegex(@"[\p{L}\p{Nd}]+")]
    private static partial Regex Word();
}
