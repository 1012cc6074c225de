using System.Text.Encodings.Web;
using System.Text.Json;
using PagingSim.Generator.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Generator.Fixtures;

/// <summary>Writes a fixture as the manifest's other entries are laid out.</summary>
internal static class ManifestEntry
{
    private const int LongestLine = 80;

    /// <summary>The lines of the entry, with its braces at the margin and one <paramref name="step"/> for each level.</summary>
    public static List<string> Lines(Fixture fixture, string step)
    {
        string[] members =
        [
            $"\"name\": {Quote(fixture.Name)},",
            $"\"purpose\": {Quote(fixture.Purpose)},",
            .. Source(fixture, step),
            $"\"endings\": {Endings(fixture)},",
            $"\"graded\": {(fixture.IsGraded ? "true" : "false")}",
        ];
        return ["{", .. members.Select(line => step + line), "}"];
    }

    public static string Endings(Fixture fixture) =>
        $"{{ \"3-1\": {Quote(fixture.FlatEnding.Name())}, \"3-2\": {Quote(fixture.TwoLevelEnding.Name())} }}";

    /// <summary>The <c>source</c> of a generated fixture, or null for a listing.</summary>
    public static string? SeededSource(Fixture fixture)
    {
        string geometry = fixture.Workload.Header is { } header
            ? $", \"geometry\": \"{header.PageSize},{header.Frames},{header.Pages}\""
            : "";
        return fixture.Seed is uint seed
            ? $"{{ \"processes\": {fixture.Workload.Processes.Length}, \"seed\": {seed}{geometry} }}"
            : null;
    }

    private static string[] Source(Fixture fixture, string step)
    {
        if (SeededSource(fixture) is { } seeded)
        {
            return [$"\"source\": {seeded},"];
        }

        var listing = fixture
            .Workload.ToListing()
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .SelectMany(line => Columns.Wrap(line, LongestLine))
            .Select(Quote)
            .ToList();
        string oneLine = string.Join(", ", listing);
        if (oneLine.Length <= LongestLine)
        {
            return [$"\"source\": {{ \"listing\": [{oneLine}] }},"];
        }

        return
        [
            "\"source\": {",
            $"{step}\"listing\": [",
            .. listing[..^1].Select(line => $"{step}{step}{line},"),
            $"{step}{step}{listing[^1]}",
            $"{step}]",
            "},",
        ];
    }

    // The default encoder is meant for web pages, and would spell out every Korean letter and apostrophe.
    private static string Quote(string text) =>
        $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
}
