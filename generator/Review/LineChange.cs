using PagingSim.Shell.Text;

namespace PagingSim.Generator.Review;

/// <summary>A line that differs between two texts.</summary>
/// <param name="Line">Its number from 1: in the old text, or in the new one if it was added.</param>
/// <param name="Before">Null when the line was added.</param>
/// <param name="After">Null when the line was removed.</param>
internal sealed record LineChange(int Line, string? Before, string? After)
{
    public LineIdentity? Identity { get; init; }

    /// <summary>Its number in the new text, when it changed places with other lines.</summary>
    public int? MovedTo { get; init; }

    public static LineChange Between(TextLine? oldLine, TextLine? newLine) =>
        new((oldLine ?? newLine)?.Number ?? 0, oldLine?.Text, newLine?.Text)
        {
            Identity = newLine?.Identity ?? oldLine?.Identity,
        };

    /// <summary>The old line after a <c>-</c>, and the new one after a <c>+</c>.</summary>
    public IEnumerable<string> Show()
    {
        if (Before is not null)
        {
            yield return $"- {Reveal(Before)}";
        }

        if (After is not null)
        {
            yield return $"+ {Reveal(After)}";
        }
    }

    /// <summary>Spells out what a screen would not show: control characters, and spaces at the end.</summary>
    public static string Reveal(string line)
    {
        string trimmed = line.TrimEnd(' ');
        return SafeText.Escape(trimmed) + string.Concat(Enumerable.Repeat(@"\x20", line.Length - trimmed.Length));
    }
}
