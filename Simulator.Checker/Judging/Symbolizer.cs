using PagingSim.Checker.Running;

namespace PagingSim.Checker.Judging;

/// <summary>
/// The program that turns clang's addresses into lines. gcc's sanitizer needs none. Debian's clang-19 looks only for the
/// one in llvm-19, although that of any version will do.
/// </summary>
internal static class Symbolizer
{
    private const string Llvm = "llvm-symbolizer";

    /// <summary>Null when there is none on the PATH. Apple's clang finds its own, and cannot use addr2line.</summary>
    public static string? Path { get; } = OperatingSystem.IsLinux() ? Find() : null;

    private static string? Find()
    {
        var numbered = Enumerable.Range(10, 30).Reverse().Select(version => $"{Llvm}-{version}");
        string[] names = [Llvm, .. numbered, "addr2line"];
        return names.SelectMany(SearchPath.Find).Select(System.IO.Path.GetFullPath).FirstOrDefault();
    }
}
