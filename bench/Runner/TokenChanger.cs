using System.Text.RegularExpressions;
using PagingSim.Generator.Port;

namespace PagingSim.Bench;

/// <summary>A source with one token changed.</summary>
internal sealed record ChangedSource(string Text, int Line, string Before, string After);

/// <summary>Makes the slips that a tired programmer makes: another operator, number, name or letter.</summary>
internal sealed partial class TokenChanger(string source, GlibcRandom random)
{
    private static readonly string[][] Families =
    [
        ["<", "<=", ">", ">=", "==", "!="],
        ["+", "-", "*", "/", "%"],
        ["&&", "||"],
        ["++", "--"],
        ["=", "+=", "-=", "|="],
        ["&", "|", "<<"],
        ["continue", "break"],
        ["int", "char"],
        ["!", ""],
        ["unsigned", "signed"],
    ];

    private static readonly string[] Keywords =
    [
        "if",
        "for",
        "while",
        "return",
        "static",
        "struct",
        "const",
        "void",
        "sizeof",
        "typedef",
        "volatile",
    ];

    private readonly List<Match> tokens = [.. Token().Matches(source).Where(match => match.Groups["token"].Success)];

    /// <summary>The result may not compile, or may still be right.</summary>
    public ChangedSource Next()
    {
        while (true)
        {
            int index = random.Draw(tokens.Count);
            var token = tokens[index];
            var choices = Replacements(index).Where(choice => choice != token.Value).Distinct().ToList();
            if (choices.Count > 0)
            {
                string after = choices[random.Draw(choices.Count)];
                int line = source.AsSpan(0, token.Index).Count('\n') + 1;
                return new ChangedSource(
                    source[..token.Index] + after + source[(token.Index + token.Length)..],
                    line,
                    token.Value,
                    after
                );
            }
        }
    }

    private static bool IsName(string token) => char.IsAsciiLetterLower(token[0]) && !Keywords.Contains(token);

    private IEnumerable<string> Replacements(int index)
    {
        string token = tokens[index].Value;
        if (Array.Find(Families, family => family.Contains(token)) is { } operators)
        {
            return operators;
        }

        if (int.TryParse(token, out int number))
        {
            return [$"{number + 1}", $"{Math.Max(0, number - 1)}", $"{number * 2}"];
        }

        if (token[0] == '"')
        {
            return Enumerable.Range(1, token.Length - 2).Select(position => token.Remove(position, 1));
        }

        // A name becomes one that stands nearby, a member another member.
        bool IsMember(int other) => other > 0 && tokens[other - 1].Value is "." or "->";
        var nearby = Enumerable
            .Range(Math.Max(0, index - 40), 80)
            .Where(other => other < tokens.Count && IsMember(other) == IsMember(index));
        return IsName(token) ? nearby.Select(other => tokens[other].Value).Where(IsName) : [];
    }

    // A switch and the operators beside it are skipped, or the change would only turn on a bug that the checker knows.
    [GeneratedRegex(
        """
            /\*(?s:.*?)\*/ | ^\#.* | ([-+|&]+=?\s*)? !? HAS\(\w+\) (\s*[|&]{2})?
            | (?<token> "(\\.|[^"\\])*" | \w+ | -> | \+\+ | -- | && | \|\| | << | [-+|<>=!]= | \S )
            """,
        RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Token();
}
