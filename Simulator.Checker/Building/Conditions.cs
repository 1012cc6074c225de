using PagingSim.Checker.Running;

namespace PagingSim.Checker.Building;

/// <summary>What memory holds before the program writes to it.</summary>
internal enum Fill
{
    Pattern,
    Zeros,
    None,
}

/// <summary>One way to compile a source.</summary>
internal sealed record BuildOptions(Fill Stack = Fill.Pattern, bool IsOptimised = true, bool IsSanitized = false);

/// <summary>All that may differ between two runs on one input. The defaults are those of a verdict.</summary>
internal sealed record Conditions(BuildOptions BuildOptions, Fill Heap = Fill.Pattern)
{
    /// <summary>The GNU C library fills new heap memory with the complement of this variable, and freed memory with its value.</summary>
    public const string HeapVariable = "MALLOC_PERTURB_";

    public static Conditions Usual => new(new BuildOptions());

    /// <summary>Other C libraries, such as Alpine's, ignore the variable.</summary>
    public static bool CanFillHeap { get; } = OperatingSystem.IsLinux() && !File.Exists("/etc/alpine-release");

    public bool InputIsFile { get; init; }

    public bool HasSmallStack { get; init; }

    public bool HasRoomForErrors { get; init; }

    public string? HeapValue =>
        Heap switch
        {
            Fill.Pattern => "165",
            Fill.Zeros => "255",
            _ => null,
        };

    public Launch Apply(Launch launch) =>
        launch with
        {
            Words =
                InputIsFile ? Wrap("""f=$(mktemp) && cat >"$f" && exec <"$f" && rm "$f" """, launch)
                : HasSmallStack ? Wrap("ulimit -s 8192", launch)
                : launch.Words,
            Limits = HasRoomForErrors ? launch.Limits with { ErrorBytes = Limits.OutputBytes } : launch.Limits,
            Variables = launch.Variables.Add((HeapVariable, HeapValue)),
        };

    private static string[] Wrap(string first, Launch launch) =>
        ["/bin/sh", "-c", $"{first} && exec \"$@\"", "sh", .. launch.Words];
}
