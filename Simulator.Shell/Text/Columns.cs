using System.Text;
using Wcwidth;

namespace PagingSim.Shell.Text;

/// <summary>Lays out text by the columns that it takes on a terminal, where a Korean letter takes two.</summary>
internal static class Columns
{
    /// <summary>The width that our screens keep to.</summary>
    public const int Screen = 100;

    private const string Gap = "...";

    public static int Of(string text) => Ascii.IsValid(text) ? text.Length : text.EnumerateRunes().Sum(Of);

    public static string Pad(string text, int width) => text + new string(' ', Math.Max(0, width - Of(text)));

    /// <summary>Escapes the text and cuts its end off.</summary>
    public static string Clip(string text, int width)
    {
        string safe = SafeText.Escape(text);
        return Of(safe) <= width ? safe : string.Concat(Fit(safe.EnumerateRunes(), width)) + Gap;
    }

    /// <summary>Escapes a path and cuts its front off, so that the file's name shows.</summary>
    public static string ClipFront(string path, int width)
    {
        string safe = SafeText.Escape(path);
        return Of(safe) <= width ? safe : Gap + string.Concat(Fit(safe.EnumerateRunes().Reverse(), width).Reverse());
    }

    public static IEnumerable<string> Wrap(string text, int width)
    {
        string line = "";
        foreach (string word in text.Split(' '))
        {
            if (line.Length > 0 && Of(line) + 1 + Of(word) > width)
            {
                yield return line;
                line = "";
            }

            line += line.Length > 0 ? $" {word}" : word;
        }

        yield return line;
    }

    private static int Of(Rune letter) => Math.Max(0, UnicodeCalculator.GetWidth(letter.Value));

    private static IEnumerable<Rune> Fit(IEnumerable<Rune> letters, int width)
    {
        int used = Gap.Length;
        return letters.TakeWhile(letter => (used += Of(letter)) <= width);
    }
}
