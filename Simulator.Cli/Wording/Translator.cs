using System.Text.RegularExpressions;

namespace PagingSim.Cli.Wording;

/// <summary>Translates an English error by the phrasebook's <c>error.</c> patterns, so that the library needs no languages of its own.</summary>
internal sealed class Translator(Phrasebook book)
{
    private const string Joint = ": ";
    private const string SeeHelp = " (see --help)";

    // The longest first, since a short pattern may fit a part of a longer one.
    private readonly List<(Regex Pattern, string Key)> patterns =
    [
        .. Phrasebook
            .English.Sentences.Where(entry => entry.Key.StartsWith("error.", StringComparison.Ordinal))
            .OrderByDescending(entry => entry.Value.Length)
            .Select(entry => (PatternOf(entry.Value), entry.Key)),
    ];

    /// <summary>What comes before a colon is a file or a place, and is translated by itself.</summary>
    public string Translate(string message)
    {
        if (message.EndsWith(SeeHelp, StringComparison.Ordinal))
        {
            return book.Say("see-help", Translate(message[..^SeeHelp.Length]));
        }

        foreach (var (pattern, key) in patterns)
        {
            if (pattern.Match(message) is { Success: true } match)
            {
                return Phrasebook.Fill(book.Sentences[key], index => Translate(match.Groups[$"value{index}"].Value));
            }
        }

        return message.Split(Joint, 2) is [var place, var rest] ? Translate(place) + Joint + Translate(rest) : message;
    }

    // A value at the start stops short of a colon, or it would take the file's name with it.
    private static Regex PatternOf(string sentence) =>
        new(
            $@"\A{string.Concat(Regex.Split(sentence, @"\{([0-9])\}").Select((piece, index) => index % 2 == 0
            ? Regex.Escape(piece)
            : $"(?<value{piece}>{(index == 1 && sentence[0] == '{' ? "(?:(?!: ).)*" : ".*?")})"))}\z",
            RegexOptions.Singleline
        );
}
