using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using PagingSim.Cli.Inputs;

namespace PagingSim.Cli.Wording;

/// <summary>Every sentence that a student reads, from <c>en.json</c> or <c>ko.json</c>.</summary>
internal sealed partial class Phrasebook
{
    private static readonly Lazy<Phrasebook> LoadedEnglish = new(() => new("en")),
        LoadedKorean = new(() => new("ko"));

    private Phrasebook(string language)
    {
        using var json = JsonDocument.Parse(Embedded.Read($"{language}.json"));
        (Language, Sentences) = (
            language,
            json.RootElement.EnumerateObject().ToDictionary(entry => entry.Name, entry => entry.Value.ToString())
        );
    }

    public static Phrasebook English => LoadedEnglish.Value;

    public static Phrasebook Korean => LoadedKorean.Value;

    public string Language { get; }

    public IReadOnlyDictionary<string, string> Sentences { get; }

    /// <summary>The key for a value of an enum: <c>note.no-stack-fill</c>.</summary>
    public static string Key(string section, Enum value) => $"{section}.{Name(value)}";

    public static string Name(Enum value) =>
        string.Concat(
                value
                    .ToString()
                    .Select((letter, index) => char.IsUpper(letter) && index > 0 ? $"-{letter}" : $"{letter}")
            )
            .ToLowerInvariant();

    public static string Fill(string sentence, Func<int, object?> valueAt) =>
        Placeholder()
            .Replace(sentence, match =>
                string.Create(CultureInfo.InvariantCulture, $"{valueAt(match.Value[1] - '0')}")
            );

    /// <summary>A sentence whose first value is 1 takes its <c>.one</c> form, if it has one.</summary>
    public string Say(string key, params object[] values) =>
        Fill(
            values is [1, ..] && Sentences.TryGetValue($"{key}.one", out string? singular) ? singular : Sentences[key],
            index => values[index]
        );

    /// <summary>The first lines, with a last one that counts the rest when there are too many.</summary>
    public IEnumerable<string> AtMost(int most, IReadOnlyCollection<string> lines, string restKey) =>
        lines.Count <= most ? lines : lines.Take(most - 1).Append(Say(restKey, lines.Count - most + 1));

    [GeneratedRegex(@"\{[0-9]\}")]
    public static partial Regex Placeholder();
}
