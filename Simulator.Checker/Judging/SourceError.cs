using System.Text.RegularExpressions;
using PagingSim.Checker.Building;

namespace PagingSim.Checker.Judging;

internal enum ErrorKind
{
    /// <summary>No misuse of memory: only the line at which it crashed, or was stopped.</summary>
    Halt,
    BlockOverrun,
    VariableOverrun,
    BadIndex,
    UseAfterFree,
    DoubleFree,
    BadFree,
    NullPointer,
    NullFile,
    BadPointer,
}

/// <summary>What a sanitizer saw go wrong, at a line of the user's code.</summary>
internal sealed partial record SourceError(ErrorKind Kind, Place Place)
{
    /// <summary>The bytes of the nearest block, the name of the nearest variable, or the index.</summary>
    public string Detail { get; init; } = "";

    /// <summary>Where the block was allocated, if there is one.</summary>
    public Place? Allocation { get; init; }

    /// <summary>The user's line that called the allocating function. A wrapper of malloc gets its size there.</summary>
    public Place? AllocationCaller { get; init; }

    /// <summary>Where the block was freed before, if it was.</summary>
    public Place? Release { get; init; }

    /// <summary>The user's line that called the function with the error, if there is one.</summary>
    public Place? Caller { get; init; }

    public bool IsMemoryError => Kind != ErrorKind.Halt;

    /// <summary>It ends a program wherever its memory lies. An overrun, or a use after free, may go unnoticed.</summary>
    public bool IsFatal =>
        Kind
            is not (
                ErrorKind.BlockOverrun
                or ErrorKind.VariableOverrun
                or ErrorKind.BadIndex
                or ErrorKind.UseAfterFree
            );

    /// <summary>The findings that have a line, in the order in which they happened.</summary>
    public static List<SourceError> All(
        IEnumerable<SanitizerFinding> findings,
        Func<IEnumerable<CallSite>, List<Place>> placesOf
    )
    {
        List<SourceError> errors = [];
        foreach (var finding in findings)
        {
            if (Classify(finding) is var (kind, detail) && placesOf(finding.Stack) is [var place, .. var callers])
            {
                var allocation = placesOf(finding.Allocation);
                errors.Add(
                    new SourceError(kind, place)
                    {
                        Detail = detail,
                        Allocation = allocation.FirstOrDefault(),
                        AllocationCaller = allocation.ElementAtOrDefault(1),
                        Release = placesOf(finding.Release).FirstOrDefault(),
                        Caller = callers.FirstOrDefault(),
                    }
                );
            }
        }

        return errors;
    }

    private static (ErrorKind Kind, string Detail)? Classify(SanitizerFinding finding)
    {
        if (finding.Kind != WarningKind.Memory)
        {
            return Index().Match(finding.Problem) is { Success: true } index
                ? (ErrorKind.BadIndex, index.Groups[1].Value)
                : null;
        }

        string size = BlockSize().Match(finding.Details).Groups[1].Value;
        string variable = Variable().Match(finding.Details).Groups["name"].Value;
        return finding.Problem switch
        {
            "FPE" or "ILL" or "ABRT" or "TRAP" or "stack-overflow" => (ErrorKind.Halt, ""),
            "SEGV" when finding.Details.Contains("zero page", StringComparison.Ordinal) => (NullKind(finding), ""),
            "heap-use-after-free" => (ErrorKind.UseAfterFree, size),
            "attempting double-free" => (ErrorKind.DoubleFree, size),
            "bad-free" => (ErrorKind.BadFree, ""),
            "heap-buffer-overflow" or "unknown-crash" when size != "" => (ErrorKind.BlockOverrun, size),
            "stack-buffer-overflow" or "stack-buffer-underflow" or "global-buffer-overflow" when variable != "" => (
                ErrorKind.VariableOverrun,
                variable
            ),
            _ => (ErrorKind.BadPointer, ""),
        };
    }

    // These functions have no pointer but the stream, and fread's buffer is only touched once the stream has been.
    private static ErrorKind NullKind(SanitizerFinding finding) =>
        finding.Stack.Take(2).Any(site => StreamFunction().IsMatch(site.Function))
            ? ErrorKind.NullFile
            : ErrorKind.NullPointer;

    [GeneratedRegex(@"^index (-?[0-9]+) out of bounds")]
    private static partial Regex Index();

    [GeneratedRegex("([0-9]+)-byte region")]
    private static partial Regex BlockSize();

    [GeneratedRegex(@"global variable '(?<name>\w+)'|'(?<name>\w+)'[^\n]*<== Memory access")]
    private static partial Regex Variable();

    [GeneratedRegex(
        "(^|_)(fread|f?getc|fgets|feof|ferror|v?fscanf|vfscanf_internal|fseek|ftell|rewind|fileno|fclose)$"
    )]
    private static partial Regex StreamFunction();
}
