using System.Text;
using System.Text.Unicode;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Korean Windows writes CP949 where other systems write UTF-8, and nothing in a source or a zip's name says which.</summary>
internal static class KoreanText
{
    public static Encoding Cp949 { get; } = CodePagesEncodingProvider.Instance.GetEncoding(949) ?? Encoding.Latin1;

    public static Encoding EncodingOf(ReadOnlySpan<byte> text) => Utf8.IsValid(text) ? Encoding.UTF8 : Cp949;

    /// <summary>What is left of a text once Excel has saved it in CP949: e for é, and a question mark for an emoji.</summary>
    public static string AsSavedInCp949(string text) => Cp949.GetString(Cp949.GetBytes(text));
}
