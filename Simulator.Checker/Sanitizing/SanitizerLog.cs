using System.Globalization;

namespace PagingSim.Checker.Sanitizing;

internal sealed record SanitizerFinding(int Line, bool IsLeak, string Warning);

/// <summary>Reads what the address, leak and undefined-behaviour sanitizers print, and keeps what is in the student's file.</summary>
internal static class SanitizerLog
{
    public const string FrameFormat = FrameMark + "%s:%l";

    private const string FrameMark = "at ";
    private const string AddressError = "ERROR: AddressSanitizer: ";
    private const string RuntimeError = ": runtime error: ";

    public static bool ShowsBrokenSanitizer(string log) =>
        log.Contains("LeakSanitizer has encountered a fatal error", StringComparison.Ordinal)
        || log.Contains("ReserveShadowMemoryRange failed", StringComparison.Ordinal)
        || log.Contains("ASan runtime does not come first", StringComparison.Ordinal);

    public static IEnumerable<SanitizerFinding> Read(string log, string source, string caseName)
    {
        string[] lines = log.Split('\n');
        for (int index = 0; index < lines.Length; index++)
        {
            if (Recognise(lines[index], StackAfter(lines, index)) is var (places, problem, isLeak)
                && places.Select(place => LineIn(source, place)).FirstOrDefault(line => line > 0) is > 0 and int line)
            {
                yield return new SanitizerFinding(line, isLeak, $"{source}:{line}: warning: {problem} (case {caseName})");
            }
        }
    }

    private static (IEnumerable<string> Places, string Problem, bool IsLeak)? Recognise(string line, IEnumerable<string> stack)
    {
        if (line.Split(RuntimeError, 2) is [var place, var message])
        {
            // An address would differ from run to run.
            return ([place], string.Join(' ', message.Split(' ').Where(word => !word.StartsWith("0x", StringComparison.Ordinal))), false);
        }

        if (line.Split(AddressError, 2) is [_, var error])
        {
            return (stack, $"bad use of memory: {error.Split([" on ", ":"], StringSplitOptions.None)[0]}", false);
        }

        // Only malloc's own caller counts: the C library never frees the buffers of stdio.
        return line.Contains("irect leak of ", StringComparison.Ordinal)
            ? (stack.Skip(1).Take(1), "memory allocated here is never freed", true)
            : null;
    }

    private static IEnumerable<string> StackAfter(string[] lines, int index) => lines.Skip(index + 1)
        .SkipWhile(line => !line.StartsWith(FrameMark, StringComparison.Ordinal))
        .TakeWhile(line => line.StartsWith(FrameMark, StringComparison.Ordinal))
        .Select(line => line[FrameMark.Length..]);

    /// <summary>The line that a place such as <c>dir/os3.c:12:5</c> names, or 0 when it is in another file.</summary>
    private static int LineIn(string source, string place) =>
        $"/{place}".Split($"/{Path.GetFileName(source)}:") is [_, .., var position]
        && int.TryParse(position.Split(':')[0], CultureInfo.InvariantCulture, out int line) ? line : 0;
}
