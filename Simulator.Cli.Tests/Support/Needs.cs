using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using PagingSim.Shell.Terminals;

namespace PagingSim.Tests.Support;

/// <summary>Something that a test needs, and the Debian packages that bring it, if any do.</summary>
internal sealed record Need(string What, string Packages = null);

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

    /// <summary>What the skipped tests of this run needed.</summary>
    public static ConcurrentDictionary<Need, bool> Missing { get; } = [];

    public static string Shell => Program(new("a POSIX shell"), "/bin/sh");

    public static string Dotnet => Program(new("dotnet on the PATH"), "dotnet");

    public static string Git => Program(new("git", "git"), "git");

    public static string CCompiler => Program(Compiler, "cc", "gcc", "clang");

    public static string CppCompiler => Program(new("a C++ compiler", "g++"), "c++", "g++", "clang++");

    public static string NewClang => Program(new("clang 19", "clang-19 libclang-rt-19-dev"), "clang-19");

    public static string Addr2Line => Program(new("addr2line", "binutils"), "addr2line");

    public static string PdfToText => Program(new("pdftotext", "poppler-utils"), "pdftotext");

    public static string Chromium =>
        Program(
            new("Chromium", "chromium"),
            Environment.GetEnvironmentVariable("CHROMIUM") is { Length: > 0 } named
                ? [named]
                : ["google-chrome", "chromium", "chromium-browser"]
        );

    private static Need Compiler => new("a C compiler", "gcc libc6-dev");

    public static void Linux() => That(OperatingSystem.IsLinux(), new("Linux"));

    public static void Sanitizers()
    {
        Linux();
        OfTheCompiler(CanSanitize, "a C compiler (cc) whose sanitizers work");
        if (!IsGcc.Value)
        {
            LinesFromClang();
        }
    }

    public static void LinesFromClang()
    {
        That(Symbolizer.Path is not null, new("llvm-symbolizer or addr2line, for clang to give lines", "binutils"));
    }

    public static void StackFill() => OfTheCompiler(CanFill, "gcc 12 or clang 16");

    public static void AddressSpaceLimit() => That(CanLimitAddressSpace.Value, new("ulimit -v"));

    public static void Gcc() => OfTheCompiler(IsGcc, "gcc as the C compiler (cc)");

    public static void Bubblewrap()
    {
        Linux();
        That(CanContain.Value, new("bubblewrap 0.8 with user namespaces", "bubblewrap"));
    }

    public static void Glibc() =>
        That(
            NativeLibrary.TryLoad("libc.so.6", out nint library)
                && NativeLibrary.TryGetExport(library, "gnu_get_libc_version", out _),
            new("the GNU C library")
        );

    public static void That(bool isPresent, Need need)
    {
        if (isPresent)
        {
            return;
        }

        if (IsCi)
        {
            Assert.Fail($"This test must run in CI, and needs {need.What}.");
        }

        Missing[need] = true;
        Assert.Ignore($"Needs {need.What}.");
    }

    private static void OfTheCompiler(Lazy<bool> ability, string what)
    {
        _ = CCompiler;
        That(ability.Value, Compiler with { What = what });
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

    private static string Program(Need need, params string[] names)
    {
        string found = names
            .SelectMany(name => Path.IsPathRooted(name) ? [name] : SearchPath.Find(name))
            .FirstOrDefault(File.Exists);
        That(found is not null, need);
        return found;
    }
}
