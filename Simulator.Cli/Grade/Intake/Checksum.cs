using System.IO.Hashing;
using System.Text;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Tells whether two contents are the same. The results store these, so the method must not change.</summary>
internal static class Checksum
{
    public static string Of(ReadOnlySpan<byte> contents) => $"{XxHash64.HashToUInt64(contents):x16}";

    public static string Of(IEnumerable<string> pieces) => Of(Encoding.UTF8.GetBytes(string.Join('\0', pieces)));
}
