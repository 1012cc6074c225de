using System.Globalization;
using System.Text.RegularExpressions;
using PagingSim.Checker.Building;

namespace PagingSim.Checker.Judging;

/// <summary>A frame of a stack. Its file and line are empty unless the run looked up symbols.</summary>
internal sealed record CallSite(string Module, string Offset, string File, int Line);

/// <summary>Something that a sanitizer reported, and the frames in which its cause may be.</summary>
internal sealed record SanitizerFinding(WarningKind Kind, string Problem, IReadOnlyList<CallSite> Stack)
{
    public bool IsFatal => Problem is "SEGV" or "BUS" or "FPE" or "ILL" or "ABRT" or "TRAP" or "stack-overflow";
}

/// <summary>Reads what the address, leak and undefined-behaviour sanitizers print.</summary>
internal static partial class SanitizerLog
{
    public const string FrameFormat = FrameMark + "%o|%l|%m|%s";

    private const string FrameMark = "at|";
    private const int MostSightings = 200;

    private static readonly string[] Breakdowns =
    [
        "LeakSanitizer has encountered a fatal error",
        "ReserveShadowMemoryRange failed",
        "ASan runtime does not come first",
        "Shadow memory range interleaves",
        "error while loading shared libraries",
        "detect_leaks is not supported",
    ];

    public static bool ShowsBrokenSanitizer(string log) =>
        Breakdowns.Any(sign => log.Contains(sign, StringComparison.Ordinal));

    public static List<SanitizerFinding> Read(string log)
    {
        string[] lines = log.Split('\n');
        return
        [
            .. lines
                .Select((line, index) => Recognise(line, StackAfter(lines, index)))
                .OfType<SanitizerFinding>()
                .Take(MostSightings),
        ];
    }

    private static SanitizerFinding? Recognise(string line, IEnumerable<CallSite> stack)
    {
        if (
            line.Contains(": runtime error: ", StringComparison.Ordinal)
            && RuntimeError().Match(line) is { Success: true } match
        )
        {
            // An address would differ from run to run.
            string problem = string.Join(
                ' ',
                match.Groups[3].Value.Split(' ').Where(word => !word.StartsWith("0x", StringComparison.Ordinal))
            );
            return new SanitizerFinding(
                WarningKind.Undefined,
                problem,
                [new CallSite("", "", match.Groups[1].Value, Number(match.Groups[2].Value))]
            );
        }

        if (line.Split("ERROR: AddressSanitizer: ", 2) is [_, var error])
        {
            return new SanitizerFinding(
                WarningKind.Memory,
                error.Split([" on ", ":", " (", " 0x"], StringSplitOptions.None)[0],
                [.. stack]
            );
        }

        // Only malloc's own caller counts: the C library never frees the buffers of stdio.
        return line.Contains("irect leak of ", StringComparison.Ordinal)
            ? new SanitizerFinding(WarningKind.Leak, "", [.. stack.Skip(1).Take(1)])
            : null;
    }

    private static IEnumerable<CallSite> StackAfter(string[] lines, int index) =>
        lines
            .Skip(index + 1)
            .SkipWhile(line => !line.StartsWith(FrameMark, StringComparison.Ordinal))
            .TakeWhile(line => line.StartsWith(FrameMark, StringComparison.Ordinal))
            .Select(line => line.Split('|', 5))
            .Where(fields => fields.Length == 5)
            .Select(fields => new CallSite(fields[3], fields[1], fields[4], Number(fields[2])));

    private static int Number(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int number) ? number : 0;

    [GeneratedRegex("^(.*?):([0-9]+)(?::[0-9]+)?: runtime error: (.*)")]
    private static partial Regex RuntimeError();
}
