using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Generator.Fixtures;

/// <summary>Edits a valid manifest, and changes no other byte: comments and layout stay. It is written as UTF-8.</summary>
internal static partial class ManifestEditor
{
    private const int DepthOfTheList = 1;
    private const int DepthOfAnEntry = 2;
    private const string UsualIndent = "    ";

    /// <param name="contents">The manifest's file.</param>
    /// <param name="seeds">The seed of every generated fixture, in the manifest's order.</param>
    public static byte[] WithSeeds(byte[] contents, IEnumerable<uint> seeds) =>
        RequireReadable(
            Apply(contents, utf8 => FindSeeds(utf8).Zip(seeds, (place, seed) => new Splice(place, $"{seed}")))
        );

    /// <summary>Adds a fixture after the last entry, and after any comment that follows it.</summary>
    public static byte[] WithEntry(byte[] contents, Fixture fixture) =>
        RequireReadable(Apply(contents, utf8 => Append(utf8, fixture)));

    private static byte[] RequireReadable(byte[] manifest) =>
        manifest.Length <= InputFile.Limit
            ? manifest
            : throw new UserError(
                "the manifest would grow past its limit of 1 MiB, so nothing was written; remove a fixture first"
            );

    private static byte[] Apply(byte[] contents, Func<byte[], IEnumerable<Splice>> findSplices)
    {
        // Only a file with a byte-order mark is decoded, so that a comment in CP949 keeps its bytes.
        byte[] utf8 = contents is [0xEF or 0xFE or 0xFF, ..]
            ? Encoding.UTF8.GetBytes(InputFile.Decode(contents))
            : contents;
        List<byte> result = [];
        int copied = 0;
        foreach (var splice in findSplices(utf8))
        {
            result.AddRange(utf8[copied..splice.Place.Start]);
            result.AddRange(Encoding.UTF8.GetBytes(splice.Text));
            copied = splice.Place.End.Value;
        }

        result.AddRange(utf8[copied..]);
        return [.. result];
    }

    private static Utf8JsonReader CreateReader(byte[] utf8) =>
        new(utf8, new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });

    private static List<Range> FindSeeds(byte[] utf8)
    {
        var reader = CreateReader(utf8);
        List<Range> places = [];
        while (reader.Read())
        {
            if (reader.TokenType == JsonTokenType.PropertyName && reader.ValueTextEquals("seed"u8))
            {
                reader.Read();
                places.Add((int)reader.TokenStartIndex..(int)reader.BytesConsumed);
            }
        }

        return places;
    }

    private static List<Splice> Append(byte[] utf8, Fixture fixture)
    {
        var (lastEntry, listEnd) = FindEndOfList(utf8);

        // Latin-1 has one character for each byte, so positions hold even where a comment is not UTF-8.
        string text = Encoding.Latin1.GetString(utf8);
        string newline = Newline().Match(text) is { Success: true } found ? found.Value : "\n";
        string indent = UsualIndent;
        bool hasTrailingComma = false;
        List<Splice> splices = [];
        if (lastEntry is { } last)
        {
            indent = IndentAtEnd().Match(text[..last.Start]) is { Success: true } own ? own.Value : UsualIndent;
            hasTrailingComma = Comment().Replace(text[last.End..listEnd], "").Contains(',');
            splices.Add(new Splice(last.End..last.End, hasTrailingComma ? "" : ","));
        }

        var lines = ManifestEntry.Lines(fixture, step: indent[..(indent.Length / DepthOfAnEntry)]);
        string entry = string.Concat(lines.Select(line => newline + indent + line));
        int place = text[..listEnd].TrimEnd(' ', '\t', '\r', '\n').Length;
        splices.Add(new Splice(place..place, hasTrailingComma ? $"{entry}," : entry));
        return splices;
    }

    private static (Range? LastEntry, int ListEnd) FindEndOfList(byte[] utf8)
    {
        var reader = CreateReader(utf8);
        Range? lastEntry = null;
        while (reader.Read() && (reader.TokenType, reader.CurrentDepth) != (JsonTokenType.EndArray, DepthOfTheList))
        {
            if (reader.CurrentDepth == DepthOfAnEntry)
            {
                int start = (int)reader.TokenStartIndex;
                reader.Skip();
                lastEntry = start..(int)reader.BytesConsumed;
            }
        }

        return (lastEntry, (int)reader.TokenStartIndex);
    }

    [GeneratedRegex(@"\r\n|\r|\n")]
    private static partial Regex Newline();

    [GeneratedRegex(@"(?<=[\r\n])[ \t]*\z")]
    private static partial Regex IndentAtEnd();

    [GeneratedRegex(@"//[^\r\n]*|/\*.*?\*/", RegexOptions.Singleline)]
    private static partial Regex Comment();

    private sealed record Splice(Range Place, string Text);
}
