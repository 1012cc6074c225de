using System.Text;
using System.Text.Unicode;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Reads a zip's names that have no UTF-8 flag: macOS writes UTF-8 all the same, and Korean Windows writes CP949.</summary>
internal sealed class ZipNameEncoding : Encoding
{
    public override int GetCharCount(byte[] bytes, int index, int count) =>
        Guess(bytes.AsSpan(index, count)).GetCharCount(bytes, index, count);

    public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex) =>
        Guess(bytes.AsSpan(byteIndex, byteCount)).GetChars(bytes, byteIndex, byteCount, chars, charIndex);

    public override int GetMaxCharCount(int byteCount) => UTF8.GetMaxCharCount(byteCount);

    public override int GetByteCount(char[] chars, int index, int count) => UTF8.GetByteCount(chars, index, count);

    public override int GetBytes(char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex) =>
        UTF8.GetBytes(chars, charIndex, charCount, bytes, byteIndex);

    public override int GetMaxByteCount(int charCount) => UTF8.GetMaxByteCount(charCount);

    // A few syllables of CP949 are valid UTF-8 too. 징 is C2 A1, which would read as "¡", and 홍 is C8 AB, which would read as "ȫ".
    private static Encoding Guess(ReadOnlySpan<byte> name)
    {
        bool isPlausible = Utf8.IsValid(name) && !UTF8.GetString(name).Any(IsRare);
        return isPlausible ? UTF8 : SavedText.Korean;
    }

    private static bool IsRare(char letter) => letter is (>= '\u0080' and < '\u00C0') or (>= '\u0180' and < '\u0300');
}
