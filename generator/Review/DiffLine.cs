using System.Text.RegularExpressions;
using PagingSim.Shell.Text;

namespace PagingSim.Generator.Review;

/// <summary>A line that a diff removes or adds, and its place in its own text, from 1.</summary>
internal sealed partial class DiffLine(int position, string text)
{
    // A number includes its padding, and may be hexadecimal. A list, such as a process's pages, counts as one number.
    // Otherwise every width, letter and length would be a kind of its own.
    private const string OneNumber = " *[0-9][0-9A-Fa-fx]*";
    private const string NumberOrList = $"{OneNumber}(?:(?:[ ,]{OneNumber}){{3,}})?";

    public int Position => position;

    public string Text => text;

    /// <summary>The line with its numbers masked.</summary>
    public string Kind => field ??= Number().Replace(Text, "#");

    public string[] Numbers => field ??= [.. Number().Matches(Text).Select(number => number.Value)];

    /// <summary>The text, with what a screen would not show spelled out: control characters, and spaces at the end.</summary>
    public string Visible
    {
        get
        {
            string trimmed = Text.TrimEnd(' ');
            return SafeText.Escape(trimmed) + string.Concat(Enumerable.Repeat(@"\x20", Text.Length - trimmed.Length));
        }
    }

    [GeneratedRegex(NumberOrList)]
    private static partial Regex Number();
}
