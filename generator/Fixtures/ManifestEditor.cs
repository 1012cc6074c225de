using System.Text;
using System.Text.Json;

namespace PagingSim.Generator.Fixtures;

/// <summary>Changes seeds in a valid manifest, and no other byte: comments, layout and encoding stay.</summary>
internal static class ManifestEditor
{
    /// <param name="contents">The manifest's file.</param>
    /// <param name="seeds">The seed of every generated fixture, in the manifest's order.</param>
    public static byte[] WithSeeds(byte[] contents, IEnumerable<uint> seeds)
    {
        using var detector = new StreamReader(new MemoryStream(contents));
        detector.Peek();
        var encoding = detector.CurrentEncoding;
        if (encoding is not UTF8Encoding)
        {
            byte[] edited = WithSeeds(Encoding.Convert(encoding, Encoding.UTF8, contents), seeds);
            return Encoding.Convert(Encoding.UTF8, encoding, edited);
        }

        List<byte> result = [];
        int copied = 0;
        foreach (var (place, seed) in FindSeeds(contents).Zip(seeds))
        {
            result.AddRange(contents[copied..place.Start]);
            result.AddRange(Encoding.ASCII.GetBytes($"{seed}"));
            copied = place.End.Value;
        }

        result.AddRange(contents[copied..]);
        return [.. result];
    }

    private static List<Range> FindSeeds(byte[] utf8)
    {
        int start = utf8.StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0;
        var options = new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
        var reader = new Utf8JsonReader(utf8.AsSpan(start), options);
        List<Range> places = [];
        while (reader.Read())
        {
            if (reader.TokenType == JsonTokenType.PropertyName && reader.ValueTextEquals("seed"u8))
            {
                reader.Read();
                int offset = start + (int)reader.TokenStartIndex;
                places.Add(offset..(offset + reader.ValueSpan.Length));
            }
        }

        return places;
    }
}
