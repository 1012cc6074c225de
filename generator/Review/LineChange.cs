using PagingSim.Shell.Text;

namespace PagingSim.Generator.Review;

/// <summary>A line of a text, with its number from 1.</summary>
internal sealed record TextLine(int Number, string Text, LineIdentity? Identity)
{
    /// <summary>The text, with what a screen would not show spelled out: control characters, and spaces at the end.</summary>
    public string Visible
    {
        get
        {
            string trimmed = Text.TrimEnd(' ');
            return SafeText.Escape(trimmed) + string.Concat(Enumerable.Repeat(@"\x20", Text.Length - trimmed.Length));
        }
    }
}

/// <summary>A line that differs between two texts. One that was added or removed has no partner.</summary>
internal sealed record LineChange(TextLine? Old, TextLine? New)
{
    public LineIdentity? Identity => New?.Identity ?? Old?.Identity;

    public string Place =>
        (Old?.Number, New?.Number) switch
        {
            (var old, null) => $"old line {old}",
            (null, var now) => $"new line {now}",
            var (old, now) => old == now ? $"line {old}" : $"old line {old}, new line {now}",
        };

    /// <summary>The old line after a <c>-</c>, and the new one after a <c>+</c>.</summary>
    public IEnumerable<string> Show()
    {
        if (Old is not null)
        {
            yield return $"- {Old.Visible}";
        }

        if (New is not null)
        {
            yield return $"+ {New.Visible}";
        }
    }
}
