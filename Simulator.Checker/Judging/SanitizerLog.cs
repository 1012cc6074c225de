using System.Globalization;
using System.Text.RegularExpressions;
using PagingSim.Checker.Building;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Judging;

/// <summary>An entry of a call stack. Only its module and offset are known unless the run looked up symbols.</summary>
internal sealed record CallSite(string Module, string Offset, string Function, string File, int Line)
{
    /// <summary>clang links the sanitizers into the program, so a call site there may be theirs too.</summary>
    public bool IsInTheProgram => Path.GetFileName(Module).StartsWith(Build.NamePrefix, StringComparison.Ordinal);

    public bool HasASymbol => Function != "<null>";
}

/// <summary>Something that a sanitizer reported.</summary>
/// <param name="Kind">Which sanitizer it was.</param>
/// <param name="Problem">Its name for the problem.</param>
/// <param name="Stack">Where it happened.</param>
internal sealed record SanitizerFinding(WarningKind Kind, string Problem, IReadOnlyList<CallSite> Stack)
{
    /// <summary>The rest of what the address sanitizer says of it.</summary>
    public string Details { get; init; } = "";

    /// <summary>Where the block in question was allocated.</summary>
    public IReadOnlyList<CallSite> Allocation { get; init; } = [];

    /// <summary>Where that block was freed, if it was.</summary>
    public IReadOnlyList<CallSite> Release { get; init; } = [];
}

/// <summary>Reads what the address, leak and undefined-behaviour sanitizers print.</summary>
internal static partial class SanitizerLog
{
    public const string CallSiteFormat = CallSiteMark + "%o|%l|%f|%m|%s";

    private const string CallSiteMark = "at|";
    private const string ErrorMark = "ERROR: AddressSanitizer: ";
    private const int MostFindings = 200;

    private static readonly string[] Breakdowns =
    [
        "LeakSanitizer has encountered a fatal error",
        "ReserveShadowMemoryRange failed",
        "ASan runtime does not come first",
        "Shadow memory range interleaves",
        "error while loading shared libraries",
        "detect_leaks is not supported",
    ];

    public static bool ShowsBrokenSanitizer(string log) => Breakdowns.Any(sign => Has(log, sign));

    /// <summary>A sanitizer that has started reports a crash. One that has not dies silently, or only says that it dies.</summary>
    public static bool ShowsFailedStart(Execution run)
    {
        const string Dying = "AddressSanitizer:DEADLYSIGNAL";
        bool saysNothingElse = run.Error.Replace(Dying, "", StringComparison.Ordinal).Trim() == "";
        bool diesAtOnce =
            run.Output == "" && saysNothingElse && (CrashNames.IsBadAddress(run.ExitCode) || Has(run.Error, Dying));
        return diesAtOnce || run.RepeatedLine == Dying || Has(run.Error, "Shadow memory range interleaves");
    }

    public static List<SanitizerFinding> Read(string log)
    {
        string[] lines = log.Split('\n');
        var findings = lines.Select((line, index) => Recognise(line, lines.Skip(index + 1)));
        return [.. findings.OfType<SanitizerFinding>().Take(MostFindings)];
    }

    private static SanitizerFinding? Recognise(string line, IEnumerable<string> following)
    {
        if (Has(line, ": runtime error: ") && RuntimeError().Match(line) is { Success: true } match)
        {
            // An address would differ from run to run.
            var words = match
                .Groups[3]
                .Value.Split(' ')
                .Where(word => !word.StartsWith("0x", StringComparison.Ordinal));
            var site = new CallSite("", "", "", match.Groups[1].Value, Number(match.Groups[2].Value));
            var callers = FirstStack(following.TakeWhile(IsCallSite)).Skip(1);
            return new SanitizerFinding(WarningKind.Undefined, string.Join(' ', words), [site, .. callers]);
        }

        if (line.Split(ErrorMark, 2) is [_, var error])
        {
            // "attempting free on address which was not malloc()-ed" would be cut to half a sentence.
            string firstWords = error.Split([" on ", ":", " (", " 0x"], StringSplitOptions.None)[0];
            string problem = firstWords == "attempting free" ? "bad-free" : firstWords;
            var body = following.TakeWhile(next => !Has(next, ErrorMark)).ToList();
            return new SanitizerFinding(WarningKind.Memory, problem, FirstStack(body))
            {
                Details = string.Join('\n', body),
                Allocation = FirstStack(body.SkipWhile(next => !Has(next, "allocated by thread"))),
                Release = FirstStack(body.SkipWhile(next => !Has(next, "freed by thread"))),
            };
        }

        // Only malloc's own caller counts: the C library never frees the buffers of stdio.
        return Has(line, "irect leak of ")
            ? new SanitizerFinding(WarningKind.Leak, "", [.. FirstStack(following).Skip(1).Take(1)])
            : null;
    }

    private static List<CallSite> FirstStack(IEnumerable<string> lines)
    {
        List<CallSite> stack = [];
        foreach (string line in lines.SkipWhile(line => !IsCallSite(line)).TakeWhile(IsCallSite))
        {
            if (line.Split('|', 6) is [_, var offset, var number, var function, var module, var file])
            {
                stack.Add(new CallSite(module, offset, function, file, Number(number)));
            }
        }

        return stack;
    }

    private static bool IsCallSite(string line) => line.StartsWith(CallSiteMark, StringComparison.Ordinal);

    private static bool Has(string text, string part) => text.Contains(part, StringComparison.Ordinal);

    private static int Number(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int number) ? number : 0;

    [GeneratedRegex("^(.*?):([0-9]+)(?::[0-9]+)?: runtime error: (.*)")]
    private static partial Regex RuntimeError();
}
