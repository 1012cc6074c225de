namespace PagingSim.Tests.Snapshots;

/// <summary>What editors and checkouts do to an approved file, which <c>diff</c> and the judge would not forgive.</summary>
internal static class SnapshotDamage
{
    public static string Find(byte[] contents) =>
        contents switch
        {
            [] => "is empty",
            [0xEF, 0xBB, 0xBF, ..] or [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] => "starts with a byte-order mark",
            _ when contents.Contains((byte)'\r') => "has a CR in it",
            [.., (byte)'\n', (byte)'\n'] => "has an extra final newline",
            _ => null,
        };
}
