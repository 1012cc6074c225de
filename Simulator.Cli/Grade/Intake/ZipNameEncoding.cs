using System.Text;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Reads a zip's names that have no UTF-8 flag: macOS writes UTF-8 all the same, and Korean Windows writes CP949.</summary>
internal sealed class ZipNameEncoding : Encoding
{
    public override int GetCharCount(byte[] bytes, int index, int count) =>
        EncodingOf(bytes.AsSpan(index, count)).GetCharCount(bytes, index, count);

    public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex) =>
        EncodingOf(bytes.AsSpan(byteIndex, byteCount)).GetChars(bytes, byteIndex, byteCount, chars, charIndex);

    public override int GetMaxCharCount(int byteCount) => UTF8.GetMaxCharCount(byteCount);

    public override int GetByteCount(char[] chars, int index, int count) => UTF8.GetByteCount(chars, index, count);

    public override int GetBytes(char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex) =>
        UTF8.GetBytes(chars, charIndex, charCount, bytes, byteIndex);

    public override int GetMaxByteCount(int charCount) => UTF8.GetMaxByteCount(charCount);

    // CP949 would lose the letters of any other name, and with them a dot or a slash. Latin-1 keeps every byte apart.
    private static Encoding EncodingOf(ReadOnlySpan<byte> name)
    {
        var encoding = KoreanText.EncodingOf(name);
        return encoding.GetBytes(encoding.GetString(name)).SequenceEqual(name) ? encoding : Latin1;
    }
}
