using System.Runtime.InteropServices;
using PagingSim.Checker.Running;
using PagingSim.Shell.Terminals;

namespace PagingSim.Tests.Support;

/// <summary>What some tests need beyond the .NET SDK. Without it they are skipped, except in CI, where they fail.</summary>
internal static class Needs
{
    private static readonly Lazy<bool> CanSanitize = Succeeds("cc -fsanitize=address,undefined empty.c && ./a.out");
    private static readonly Lazy<bool> CanFill = Succeeds("cc -ftrivial-auto-var-init=zero empty.c");
    private static readonly Lazy<bool> CanContain = Succeeds(
        "bwrap --unshare-all --unshare-user --disable-userns --ro-bind / / --proc /proc true"
    );
    private static readonly Lazy<bool> CanLimitAddressSpace = Succeeds("ulimit -v 50000");
    private static readonly Lazy<bool> IsGcc = Succeeds("cc -v 2>&1 | grep '^gcc version'");

    public static bool IsCi => BuildServer.FindSign(Environment.GetEnvironmentVariable) == "CI";

    public static string Shell => Program("a POSIX shell", "/bin/sh");

    public static string Dotnet => Program("dotnet on the PATH", "dotnet");

    public static string Git => Program("git", "git");

    public static string CCompiler => Program("a C compiler", "cc", "gcc", "clang");

    public static string CppCompiler => Program("a C++ compiler", "c++", "g++", "clang++");

    public static string Chromium =>
        Program(
            "Chromium, on the PATH or named by CHROMIUM",
            Environment.GetEnvironmentVariable("CHROMIUM") is { Length: > 0 } named
                ? [named]
                : ["google-chrome", "chromium", "chromium-browser"]
        );

    public static void Linux() => That(OperatingSystem.IsLinux(), "Linux");

    public static void Sanitizers() =>
        That(OperatingSystem.IsLinux() && CanSanitize.Value, "Linux, and a C compiler (cc) whose sanitizers work");

    public static void StackFill() => That(CanFill.Value, "gcc 12 or clang 16, which can fill local variables");

    public static void AddressSpaceLimit() => That(CanLimitAddressSpace.Value, "ulimit -v, which macOS refuses");

    public static void Gcc() => That(IsGcc.Value, "gcc as the C compiler (cc)");

    public static void Bubblewrap() =>
        That(OperatingSystem.IsLinux() && CanContain.Value, "Linux, bubblewrap 0.8 and user namespaces");

    public static void Glibc() =>
        That(
            NativeLibrary.TryLoad("libc.so.6", out nint library)
                && NativeLibrary.TryGetExport(library, "gnu_get_libc_version", out _),
            "the GNU C library"
        );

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

    private static Lazy<bool> Succeeds(string script) =>
        new(() =>
        {
            if (!File.Exists("/bin/sh"))
            {
                return false;
            }

            using var scratch = new Scratch();
            scratch.Write("empty.c", "int main(void) { return 0; }\n");
            return Tool.Shell(script).WithWorkingDirectory(scratch.Folder).Finish().Result.Exit == 0;
        });

    private static string Program(string what, params string[] names)
    {
        string found = names
            .SelectMany(name => Path.IsPathRooted(name) ? [name] : SearchPath.Find(name))
            .FirstOrDefault(File.Exists);
        That(found is not null, what);
        return found;
    }
}
