using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using PagingSim.Checker.Cases;

namespace PagingSim.Cli.Wording;

/// <summary>Every sentence that a student reads, from <c>en.json</c> or <c>ko.json</c>.</summary>
internal sealed partial class Phrasebook
{
    private static readonly Lazy<Phrasebook> LoadedEnglish = new(() => new("en"));
    private static readonly Lazy<Phrasebook> LoadedKorean = new(() => new("ko"));

    private Phrasebook(string language)
    {
        using var json = JsonDocument.Parse(EmbeddedFile.Read<Phrasebook>($"{language}.json"));
        Language = language;
        Sentences = json
            .RootElement.EnumerateObject()
            .ToDictionary(entry => entry.Name, entry => entry.Value.ToString());
    }

    public static Phrasebook English => LoadedEnglish.Value;

    public static Phrasebook Korean => LoadedKorean.Value;

    public string Language { get; }

    public IReadOnlyDictionary<string, string> Sentences { get; }

    /// <summary>The key for a value of an enum: <c>note.no-stack-fill</c>.</summary>
    public static string Key(string section, Enum value) => $"{section}.{Name(value)}";

    public static string Name(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <summary>A sentence whose first value is 1 takes its <c>.one</c> form, if it has one.</summary>
    public string Say(string key, params object?[] values)
    {
        bool isSingular = values is [1 or 1L, ..] && Sentences.ContainsKey($"{key}.one");
        return Fill(Sentences[isSingular ? $"{key}.one" : key], values);
    }

    /// <summary>An error carries its own English, so only other languages have <c>error.</c> sentences.</summary>
    public string Say(Message error) =>
        Fill(Sentences.GetValueOrDefault($"error.{error.Key}", error.English.Format), error.English.GetArguments());

    /// <summary>The first lines, with a last one that counts the rest when there are too many.</summary>
    public List<string> AtMost(int most, List<string> lines, string restKey) =>
        lines.Count <= most ? lines : [.. lines[..(most - 1)], Say(restKey, lines.Count - most + 1)];

    /// <summary>A value by its position, as in <c>{0}</c>, or a label of the report, as in <c>{total}</c>.</summary>
    [GeneratedRegex(@"\{([0-9]|out-of-memory|total)\}")]
    public static partial Regex Placeholder();

    private string Fill(string sentence, object?[] values) =>
        Placeholder()
            .Replace(sentence, match => match.Groups[1].Value switch
                {
                    "out-of-memory" => ReportLabels.OutOfMemory,
                    "total" => ReportLabels.Total.TrimEnd(':'),
                    var digit => Spell(values[digit[0] - '0']),
                });

    private string Spell(object? value) =>
        value is Message inner ? Say(inner) : string.Create(CultureInfo.InvariantCulture, $"{value}");
}
