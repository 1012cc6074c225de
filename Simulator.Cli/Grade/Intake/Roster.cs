using System.Text.RegularExpressions;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>The students of a class: each one's name by their number. A name may be empty.</summary>
internal sealed partial class Roster(IReadOnlyDictionary<string, string> names)
{
    private readonly ILookup<string, string> byWords = names.ToLookup(
        student => string.Join(' ', WordsOf(student.Value)),
        student => student.Key
    );
    private readonly ILookup<string, string> byLetters = names.ToLookup(
        student => string.Concat(WordsOf(student.Value)),
        student => student.Key
    );
    private readonly ILookup<string, string> byAnyOrder = names
        .SelectMany(student => OrdersOf(WordsOf(student.Value)), (student, order) => (order, student.Key))
        .ToLookup(item => item.order, item => item.Key);

    public static Roster None { get; } = new(new Dictionary<string, string>());

    public IReadOnlyDictionary<string, string> Names => names;

    public bool IsGiven => names.Count > 0;

    public bool Has(string number) => names.ContainsKey(number);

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

        List<string> exact = [.. byWords[string.Join(' ', words)]];
        return exact.Count > 0
            ? exact
            : [.. OrdersOf(words).SelectMany(order => byLetters[order]).Union(byAnyOrder[string.Concat(words)])];
    }

    /// <summary>The students who are named anywhere in the name of a file or folder.</summary>
    public List<string> NumbersNamedIn(string fileName) =>
        [.. WordsOf(fileName).SelectMany(word => byAnyOrder[word]).Distinct()];

    private static IEnumerable<string> OrdersOf(string[] words) =>
        words.Select((_, first) => string.Concat([.. words[first..], .. words[..first]]));

    // A site may show a student's number beside the name.
    private static string[] WordsOf(string name) =>
        [.. Word().Matches(StudentNumbers.Without(name)).Select(word => word.Value.ToUpperInvariant())];

    [GeneratedRegex(@"[\p{L}\p{Nd}]+")]
    private static partial Regex Word();
}
