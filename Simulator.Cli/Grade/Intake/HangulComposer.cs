using System.Text;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Joins the letters that macOS stores apart. string.Normalize needs ICU, which the native file goes without.</summary>
internal static class HangulComposer
{
    private const char FirstSyllable = '\uAC00';
    private const int Vowels = 21;
    private const int Finals = 28;

    public static string Compose(string name)
    {
        var text = new StringBuilder();
        foreach (char letter in name)
        {
            switch (text.Length > 0 ? text[^1] : ' ', letter)
            {
                case (>= '\u1100' and <= '\u1112' and var initial, >= '\u1161' and <= '\u1175'):
                    text[^1] = (char)(
                        FirstSyllable + ((((initial - '\u1100') * Vowels) + (letter - '\u1161')) * Finals)
                    );
                    break;
                case (>= FirstSyllable and <= '\uD7A3' and var open, >= '\u11A8' and <= '\u11C2')
                    when (open - FirstSyllable) % Finals == 0:
                    text[^1] = (char)(open + (letter - '\u11A7'));
                    break;
                default:
                    text.Append(letter);
                    break;
            }
        }

        return text.ToString();
    }
}
