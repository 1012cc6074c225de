using System.Runtime.InteropServices;
using System.Text.Json;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Text;

namespace PagingSim.Generator.Fixtures;

/// <summary>A JSON value that knows its file and line, so that every refusal can name them.</summary>
internal sealed record ManifestValue(string File, byte[] Source, string Label, JsonElement Element)
{
    private const int LongestQuote = 60;

    public ManifestValue this[string key] => Find(key) ?? throw Refuse($"{Label} has no \"{key}\", which is required");

    public ManifestValue? Find(string key) =>
        Expect(JsonValueKind.Object, "an object").TryGetProperty(key, out var value)
            ? Child($"\"{key}\"", value)
            : null;

    public ManifestValue WithOnlyKeys(params string[] allowed)
    {
        HashSet<string> seen = [];
        foreach (var property in Expect(JsonValueKind.Object, "an object").EnumerateObject())
        {
            bool isKnown = allowed.Contains(property.Name);
            if (!isKnown || !seen.Add(property.Name))
            {
                string problem = isKnown
                    ? "is repeated; allowed: each key once"
                    : $"is unknown; allowed: {string.Join(", ", allowed)}";
                throw Child(Label, property.Value).Refuse($"the key \"{property.Name}\" {problem}");
            }
        }

        return this;
    }

    public IEnumerable<ManifestValue> Items(string label) =>
        Expect(JsonValueKind.Array, "an array").EnumerateArray().Select(item => Child(label, item));

    public string Text() => Expect(JsonValueKind.String, "a string").ToString();

    public T Text<T>(Func<string, T> parse)
    {
        string text = Text();
        try
        {
            return parse(text);
        }
        catch (UserError error)
        {
            throw Refuse($"{Label}: {error.Message}");
        }
    }

    public bool Flag() =>
        Element.ValueKind is JsonValueKind.True or JsonValueKind.False
            ? Element.GetBoolean()
            : throw RefuseValue("true or false");

    public long Number(long min, long max) =>
        Element.ValueKind == JsonValueKind.Number && Element.TryGetInt64(out long value) && value >= min && value <= max
            ? value
            : throw RefuseValue($"a whole number from {min} to {max}");

    public UserError RefuseValue(string allowed) =>
        Refuse($"{Label} is {Columns.Clip(Element.GetRawText(), LongestQuote)}; allowed: {allowed}");

    public UserError Refuse(string problem)
    {
        // A document parsed from memory does not copy it, so a value's bytes lie inside the source.
        Source.Overlaps(JsonMarshal.GetRawUtf8Value(Element), out int offset);
        return RefuseAt(File, Source, offset, problem);
    }

    public static UserError RefuseAt(string file, byte[] source, int offset, string problem) =>
        new($"{file}: line {source.AsSpan(0, offset).Count((byte)'\n') + 1}: {problem}");

    private JsonElement Expect(JsonValueKind kind, string allowed) =>
        Element.ValueKind == kind ? Element : throw RefuseValue(allowed);

    private ManifestValue Child(string label, JsonElement element) => this with { Label = label, Element = element };
}
