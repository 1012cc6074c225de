using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace PagingSim.Checker.Building;

/// <summary>The user's own lines of preprocessed source, without comments, the system's headers or code that is switched off.</summary>
internal sealed partial class OwnCode
{
    private readonly List<int> starts = [];
    private readonly List<Place> places = [];

    public OwnCode(string preprocessed)
    {
        var text = new StringBuilder();
        HashSet<string> systemFiles = [];
        var (file, line) = ("", 0);
        foreach (var span in preprocessed.AsSpan().EnumerateLines())
        {
            if (span.StartsWith("# ") && LineMarker().Match(span.ToString()) is { Success: true } marker)
            {
                (file, line) = (
                    Unescape(marker.Groups[2].Value),
                    int.Parse(marker.Groups[1].Value, CultureInfo.InvariantCulture)
                );

                // Flag 1 enters a file, and 3 marks the system's code. A 3 alone may be a system macro in the user's line.
                if (marker.Groups[3].Value.StartsWith(" 1 3", StringComparison.Ordinal))
                {
                    systemFiles.Add(file);
                }
            }
            else
            {
                if (!span.IsEmpty && !systemFiles.Contains(file))
                {
                    starts.Add(text.Length);
                    places.Add(new Place(file, line));
                    text.Append(span).Append('\n');
                }

                line++;
            }
        }

        Text = text.ToString();
    }

    public string Text { get; }

    public IEnumerable<string> Files => places.Select(place => place.File).Distinct();

    public Place PlaceOf(int offset) => places[starts.FindLastIndex(start => start <= offset)];

    // clang spells bytes beyond ASCII in octal.
    private static string Unescape(string name) =>
        Escapes()
            .Replace(name, match =>
            {
                byte[] bytes = [.. match.Groups[1].Captures.Select(octal => Convert.ToByte(octal.Value, 8))];
                return bytes.Length > 0 ? Encoding.UTF8.GetString(bytes) : match.Value[1..];
            });

    [GeneratedRegex("""^# ([0-9]{1,9}) "(.*)"([ 0-9]*)$""")]
    private static partial Regex LineMarker();

    [GeneratedRegex(@"(?:\\([0-3][0-7]{2}))+|\\.")]
    private static partial Regex Escapes();
}
