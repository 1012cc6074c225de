using PagingSim.Checker.Running;

namespace PagingSim.Checker.Building;

/// <summary>What memory holds before the program writes to it.</summary>
internal enum Fill
{
    Pattern,
    Zeros,
    None,
}

/// <summary>One way to compile a source. The defaults are those of a verdict.</summary>
internal sealed record BuildOptions(Fill Stack = Fill.Pattern, bool IsOptimised = true, bool IsSanitized = false);

/// <summary>All that may differ between two runs on one input. The defaults are those of a verdict.</summary>
internal sealed record Conditions(BuildOptions Build, Fill Heap = Fill.Pattern)
{
    public static Conditions Usual => new(new BuildOptions());

    /// <summary>The conditions nearest to the judge's, whose fresh memory is zeros.</summary>
    public static Conditions Fresh => new(new BuildOptions(Fill.Zeros), Fill.None);

    /// <summary>Not optimised, so that every allocation and line is there. Zeros let a program run past other bugs.</summary>
    public static Conditions Sanitized =>
        new(new BuildOptions(Fill.Zeros, IsOptimised: false, IsSanitized: true), Fill.Zeros);

    /// <summary>Only the GNU C library fills the heap on request. Alpine has another.</summary>
    public static bool CanFillHeap { get; } = OperatingSystem.IsLinux() && !File.Exists("/etc/alpine-release");

    public bool InputIsFile { get; init; }

    public bool HasSmallStack { get; init; }

    /// <summary>The system refuses memory as on the judge, where it counts even if it is never used.</summary>
    public bool LimitsReservations { get; init; }

    public bool HasRoomForErrors { get; init; }

    /// <summary>An experiment gets the time limit of a case, and not a shortened one.</summary>
    public bool HasWholeTimeLimit { get; init; }

    /// <summary>The run's output is replaced by the number of bytes that the program left in its input.</summary>
    public bool CountsUnreadInput { get; init; }

    /// <summary>Whether this system can provide them. Most need a POSIX shell.</summary>
    public bool AreAvailable => !OperatingSystem.IsWindows() || !(InputIsFile || HasSmallStack || CountsUnreadInput);

    /// <summary>The variables that fill the heap. A null value removes one that the user has set.</summary>
    public (string Name, string? Value)[] HeapVariables
    {
        get
        {
            // New memory gets the complement of this byte, and freed memory the byte itself.
            string? perturbation = Heap switch
            {
                Fill.Pattern => "165",
                Fill.Zeros => "255",
                _ => null,
            };

            // A block that is handed out again from the thread's cache would skip the fill.
            string? tunables = Heap == Fill.None ? null : "glibc.malloc.tcache_count=0";
            return [("MALLOC_PERTURB_", perturbation), ("GLIBC_TUNABLES", tunables)];
        }
    }

    public Launch Apply(Launch launch)
    {
        string[] words = launch.Words;
        if (LimitsReservations)
        {
            // DMOJ sets RLIMIT_DATA to the problem's limit, and RLIMIT_AS to 64 MiB more.
            long kibibytes = launch.Limits.Memory / 1024;
            words = InShell(
                $$"""{ ulimit -d {{kibibytes}}; ulimit -v {{kibibytes + (64 * 1024)}}; } 2>/dev/null; exec "$@" """,
                words
            );
        }

        if (HasSmallStack)
        {
            words = InShell("""ulimit -s 8192 && exec "$@" """, words);
        }

        if (CountsUnreadInput)
        {
            words = InShell("""{ "$@"; } >/dev/null 2>&1; exec wc -c""", words);
        }

        if (InputIsFile)
        {
            words = InShell("""f=$(mktemp) && cat >"$f" && exec <"$f" && rm "$f" && exec "$@" """, words);
        }

        return launch with
        {
            Words = words,
            Limits = HasRoomForErrors ? launch.Limits with { ErrorBytes = Limits.OutputBytes } : launch.Limits,
            Variables = launch.Variables.AddRange(HeapVariables),
        };
    }

    private static string[] InShell(string script, string[] words) => ["/bin/sh", "-c", script, "sh", .. words];
}
