using System.Text;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Generator.Fixtures;

/// <summary>Keeps a huge snapshot from being read and diffed. No workload's trace has 6,000 lines or 0.4 MiB.</summary>
internal static class SnapshotLimit
{
    public const int MostBytes = 4 << 20;

    // A diff's time grows with the square of the lines that differ.
    private const int MostLines = 20_000;

    /// <summary>Null when there is no such file.</summary>
    public static string? Read(string path)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        long length = UserError.About(path, () => new FileInfo(FileIdentity.FollowLinks(path)).Length);
        if (length > MostBytes)
        {
            throw TooLarge(path);
        }

        // A named pipe looks empty, and would keep us waiting. Unlike ReadAllText, GetString keeps a byte-order mark.
        string text = length == 0 ? "" : Encoding.UTF8.GetString(UserError.About(path, () => File.ReadAllBytes(path)));
        return Require(path, text);
    }

    public static bool Allows(string text) =>
        Encoding.UTF8.GetByteCount(text) <= MostBytes && text.AsSpan().Count('\n') <= MostLines;

    public static string Require(string name, string text) => Allows(text) ? text : throw TooLarge(name);

    private static UserError TooLarge(string name) =>
        new($"{name} is too large for a snapshot; allowed: at most {MostBytes >> 20} MiB and {MostLines} lines");
}
