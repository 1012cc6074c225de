using System.Collections.Concurrent;
using PagingSim.Checker.Building;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Judging;

/// <summary>Shows with a known leak that the search for leaks works. On macOS, say, it links and finds nothing.</summary>
internal static class LeakControl
{
    private const string Code =
        "void *malloc(__SIZE_TYPE__); void *volatile lost; int main(void) { lost = malloc(64); lost = 0; return 0; }\n";

    // A class is graded with one compiler, which has to prove this only once.
    private static readonly ConcurrentDictionary<string, bool> ProvedCompilers = [];

    public static async Task<bool> FindsAKnownLeak(Compiler compiler, CancellationToken cancel)
    {
        string name = string.Join(' ', compiler.Words);
        if (ProvedCompilers.ContainsKey(name))
        {
            return true;
        }

        var control = await compiler.BuildControl(Code, ["-fsanitize=address", .. SourceProgram.FixedAddress], cancel);
        if (!control.Run.Succeeded)
        {
            return false;
        }

        var plain = new Launch([control.Program], Sanitizer.Widen(Limits.Default));
        var launch = Sanitizer.Configure(plain, new SanitizerTask(Leaks: true), Fill.Zeros, findsLines: false);
        var run = await Sanitizer.RunUntilItStarts(() => compiler.Host.Run(launch, cancel));
        if (!SanitizerLog.Read(run.Error).Exists(finding => finding.Kind == WarningKind.Leak))
        {
            return false;
        }

        ProvedCompilers[name] = true;
        return true;
    }
}
