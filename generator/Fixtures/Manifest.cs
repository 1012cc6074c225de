using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Generator.Fixtures;

/// <summary>What <c>manifest.json</c> says. The whole file is checked before any fixture is returned.</summary>
/// <param name="Fixtures">In the file's order.</param>
/// <param name="HasHeader">Whether the course's edition starts every input with a geometry header.</param>
internal sealed partial record Manifest(ImmutableArray<Fixture> Fixtures, bool HasHeader)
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
        using var document = ParseJson(file, InputFile.Decode(file, contents));
        var top = document.RootElement;
        string PlaceOf(int entry) =>
            $"{file}: fixture {Find(top.GetProperty("fixtures")[entry], "name") ?? $"{entry + 1}"}";

        // The version comes first: a newer manifest may well have keys that we do not know.
        if (Find(top, "version") != $"{Version}")
        {
            throw ManifestKeys.RefuseAtTheTop(file, "version");
        }

        try
        {
            var stored = top.Deserialize(ManifestJson.Default.StoredManifest);
            var entries = stored?.Fixtures ?? throw ManifestKeys.RefuseAtTheTop(file, "fixtures");

            // Names that differ only in case are one file on Windows and macOS.
            HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
            return new Manifest(
                [.. entries.Select((entry, index) => ToFixture(entry, names, PlaceOf(index)))],
                stored.Header ?? false
            );
        }
        catch (JsonException error)
        {
            var path = JsonPath().Match(error.Path ?? "").Groups;
            throw int.TryParse(path["entry"].Value, out int entry)
                ? new UserError(PlaceOf(entry), ManifestKeys.Refuse(path["key"].Value).Problem)
                : ManifestKeys.RefuseAtTheTop(file, path["key"].Value);
        }
    }

    private static JsonDocument ParseJson(string file, string text)
    {
        try
        {
            return JsonDocument.Parse(
                text,
                new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
            );
        }
        catch (JsonException error)
        {
            // The parser counts lines from 0.
            string problem = text.Contains("\n<<<<<<< ", StringComparison.Ordinal)
                ? "git left a merge conflict here; see \"Two branches\" in docs/fixtures.md"
                : $"this is not JSON: {error.Message.Split(" LineNumber:")[0]}";
            throw new UserError(
                $"{file}: line {error.LineNumber + 1}: {(text.Trim() == "" ? "the file is empty" : problem)}"
            );
        }
    }

    // TryGetProperty would throw on a key with half a surrogate pair, which the serializer refuses with its place.
    private static string? Find(JsonElement parent, string key) =>
        parent.ValueKind != JsonValueKind.Object
            ? null
            : parent
                .EnumerateObject()
                .Where(member => Ascii.Equals(JsonMarshal.GetRawUtf8PropertyName(member), key))
                .Select(member => member.Value.GetRawText())
                .FirstOrDefault();

    private static Fixture ToFixture(StoredFixture? entry, HashSet<string> names, string place)
    {
        try
        {
            var fixture = entry?.ToFixture() ?? throw ManifestKeys.Refuse("");
            return names.Add(fixture.Name)
                ? fixture
                : throw new UserError("this name is repeated; allowed: each name once, whatever its case");
        }
        catch (Exception error) when (error is UserError or WorkloadException)
        {
            throw new UserError($"{place}: {(error is WorkloadException ? "in the listing, " : "")}{error.Message}");
        }
    }

    [GeneratedRegex(@"^\$\.?(fixtures\[(?<entry>\d+)\]\.?)?(?<key>.*?)(\[\d+\])?$")]
    private static partial Regex JsonPath();
}
