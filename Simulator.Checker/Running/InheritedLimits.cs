using System.Runtime.InteropServices;

namespace PagingSim.Checker.Running;

/// <summary>What a child can only inherit, since .NET runs none of our code between fork and exec.</summary>
internal static partial class InheritedLimits
{
    private const int Stack = 3;
    private const int Core = 4;
    private const uint NoErrorDialogs = 0x8003;

    /// <summary>Gives children a large stack, and crashes without a core file or a dialog. The stack's limit only ever grows.</summary>
    public static void Prepare(Limits limits)
    {
        if (OperatingSystem.IsWindows())
        {
            _ = SetErrorMode(NoErrorDialogs);
            return;
        }

        if (GetLimit(Stack, out var stack) == 0)
        {
            _ = SetLimit(Stack, stack with { Soft = Math.Clamp((ulong)limits.Stack, stack.Soft, stack.Hard) });
        }

        if (GetLimit(Core, out var core) == 0)
        {
            _ = SetLimit(Core, core with { Soft = 0 });
        }
    }

    /// <summary>The most stack that we can give, in bytes, if that is less than the memory limit. <c>ulimit -s</c> can lower it for good.</summary>
    public static long? FindSmallStack(Limits limits) =>
        !OperatingSystem.IsWindows() && GetLimit(Stack, out var stack) == 0 && stack.Hard < (ulong)limits.Memory
            ? (long)stack.Hard
            : null;

    [LibraryImport("libc", EntryPoint = "getrlimit")]
    private static partial int GetLimit(int resource, out Limit limit);

    [LibraryImport("libc", EntryPoint = "setrlimit")]
    private static partial int SetLimit(int resource, in Limit limit);

    [LibraryImport("kernel32")]
    private static partial uint SetErrorMode(uint mode);

    private record struct Limit(ulong Soft, ulong Hard);
}
