using System.Text;
using System.Text.Json;
using PagingSim.Generator.Model;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Generator.Fixtures;

/// <summary>What <c>manifest.json</c> says. The whole file is checked before any fixture is returned.</summary>
/// <param name="Fixtures">In the file's order.</param>
/// <param name="HasHeader">Whether the course's edition starts every input with a geometry header.</param>
internal sealed record Manifest(ImmutableArray<Fixture> Fixtures, bool HasHeader)
{
    private const int Version = 1;
    private const int LongestName = 64;

    public static string NameRule =>
        $"a plain file name of 1 to {LongestName} ASCII letters, digits, - and _, with no - first";

    public static bool IsName(string name) =>
        name.Length is > 0 and <= LongestName
        && name[0] != '-'
        && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_');

    public static bool IsPurpose(string purpose) =>
        !string.IsNullOrWhiteSpace(purpose)
        && !purpose.EnumerateRunes().Any(letter => Rune.IsControl(letter) || letter == Rune.ReplacementChar);

    public static Manifest Load(string path) => Parse(path, InputFile.Read(path));

    public static Manifest Parse(string file, byte[] contents)
    {
        byte[] source = Encoding.UTF8.GetBytes(
            InputFile.Decode(file, contents).Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n')
        );
        using var document = ParseJson(file, source);
        var root = new ManifestValue(file, source, "the manifest", document.RootElement);

        // The version comes first: a newer manifest may well have keys that we do not know.
        if (root["version"].Number(1, int.MaxValue) > Version)
        {
            throw root["version"].RefuseValue($"{Version} (a newer manifest needs a newer PagingSim)");
        }

        // Names that differ only in case are one file on Windows and macOS.
        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
        root.WithOnlyKeys("version", "header", "fixtures");
        var fixtures = root["fixtures"].Items("a fixture").Select(entry => ReadFixture(entry, names));
        return new Manifest([.. fixtures], root.Find("header")?.Flag() ?? false);
    }

    public static Utf8JsonReader CreateReader(byte[] utf8) =>
        new(utf8, new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });

    private static JsonDocument ParseJson(string file, byte[] source)
    {
        if (source.IndexOf("\n<<<<<<< "u8) is >= 0 and int conflict)
        {
            throw ManifestValue.RefuseAt(
                file,
                source,
                conflict + 1,
                "git left a merge conflict here; see \"Two branches\" in docs/fixtures.md"
            );
        }

        var reader = CreateReader(source);
        try
        {
            // A document would only find an escape such as \ud800 later, and without its line.
            while (reader.Read())
            {
                if (reader.ValueIsEscaped)
                {
                    reader.GetString();
                }
            }

            return JsonDocument.Parse(
                source,
                new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
            );
        }
        catch (InvalidOperationException)
        {
            throw ManifestValue.RefuseAt(
                file,
                source,
                (int)reader.TokenStartIndex,
                "a string has half a surrogate pair; allowed: whole Unicode characters"
            );
        }
        catch (JsonException error)
        {
            // The parser's own position counts lines from 0.
            throw new UserError(
                $"{file}: line {error.LineNumber + 1}: this is not JSON: {error.Message.Split(" LineNumber:")[0]}"
            );
        }
    }

    private static Fixture ReadFixture(ManifestValue entry, HashSet<string> names)
    {
        entry.WithOnlyKeys("name", "purpose", "source", "endings", "graded", "course");
        var endings = entry["endings"].WithOnlyKeys(Part.Flat.Name(), Part.TwoLevel.Name());
        Ending EndingIn(Part part) => endings[part.Name()].Text(text => Options.Choose(text, Names.Endings));

        return new Fixture(
            ReadName(entry["name"], names),
            ReadPurpose(entry["purpose"]),
            FixtureSource.Read(entry["source"]),
            EndingIn(Part.Flat),
            EndingIn(Part.TwoLevel),
            entry["graded"].Flag(),
            entry.Find("course")?.Flag() ?? false
        )
        {
            Seed = (uint?)entry["source"].Find("seed")?.Number(0, uint.MaxValue),
        };
    }

    private static string ReadName(ManifestValue value, HashSet<string> names)
    {
        string name = value.Text();
        if (!IsName(name))
        {
            throw value.RefuseValue(NameRule);
        }

        return names.Add(name)
            ? name
            : throw value.Refuse($"the name \"{name}\" is repeated; allowed: each name once, whatever its case");
    }

    private static string ReadPurpose(ManifestValue value)
    {
        string purpose = value.Text();
        return IsPurpose(purpose) ? purpose : throw value.RefuseValue("one line of text, saved as UTF-8 or UTF-16");
    }
}
