using System.Runtime.InteropServices;

namespace PagingSim.Tests;

/// <summary>What some tests need beyond the .NET SDK. Without it they are skipped, except in CI, where they fail.</summary>
internal static class Needs
{
    public static bool IsCi => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI"));

    public static string Shell => Program("a POSIX shell", "/bin/sh");

    public static string CCompiler => Program("a C compiler (cc)", "cc");

    public static string Chromium => Program(
        "Chromium, on the PATH or named by CHROMIUM",
        Environment.GetEnvironmentVariable("CHROMIUM") is { Length: > 0 } named ? [named] : ["google-chrome", "chromium", "chromium-browser"]);

    public static void Linux() => That(OperatingSystem.IsLinux(), "Linux");

    public static void Glibc() => That(
        NativeLibrary.TryLoad("libc.so.6", out nint library) && NativeLibrary.TryGetExport(library, "gnu_get_libc_version", out _),
        "the GNU C library");

    public static void That(bool isPresent, string what)
    {
        if (!isPresent && IsCi)
        {
            Assert.Fail($"This test must run in CI, and needs {what}.");
        }

        if (!isPresent)
        {
            Assert.Ignore($"Needs {what}.");
        }
    }

    private static string Program(string what, params string[] names)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string found = names.SelectMany(_ => folders, (name, folder) => Path.Combine(folder, name)).FirstOrDefault(File.Exists);
        That(found is not null, what);
        return found;
    }
}
