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

    public bool IsMemoryError => Kind != ErrorKind.Halt;

    /// <summary>The first finding that has a line. Later ones may only follow from it.</summary>
    public static SourceError? First(
        IEnumerable<SanitizerFinding> findings,
        Func<IEnumerable<CallSite>, Place?> placeOf
    )
    {
        foreach (var finding in findings)
        {
            if (Classify(finding) is var (kind, detail) && placeOf(finding.Stack) is { } place)
            {
                return new SourceError(kind, place) { Detail = detail, Allocation = placeOf(finding.Allocation) };
            }
        }

        return null;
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
            "attempting free" => (ErrorKind.BadFree, ""),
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
