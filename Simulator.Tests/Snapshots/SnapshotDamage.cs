namespace PagingSim.Tests.Snapshots;

/// <summary>What editors and checkouts do to an approved file, which <c>diff</c> and the judge would not forgive.</summary>
internal static class SnapshotDamage
{
    private const string Advice = "Restore it from git.";

    /// <summary>The rest of a sentence that starts with the file's name, or null. The file is null when it is missing.</summary>
    public static string Find(byte[] approved, string received) =>
        approved switch
        {
            _ when received.Contains('\r') => "is compared with a text that has line ends other than LF.",
            null => "is missing.",
            [] => $"is empty. {Advice}",
            [0xEF, 0xBB, 0xBF, ..] or [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] =>
                $"starts with a byte-order mark. {Advice}",
            _ when approved.Contains((byte)'\r') => $"has a CR in it. {Advice}",
            [.., (byte)'\n']
                when approved.Length == Encoding.UTF8.GetByteCount(received) + 1
                    && approved.StartsWith(Encoding.UTF8.GetBytes(received)) => $"has an extra final newline. {Advice}",
            _ => null,
        };
}
