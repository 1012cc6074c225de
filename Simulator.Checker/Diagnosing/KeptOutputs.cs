using System.Text;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Diagnosing;

/// <summary>Bounds the memory that the outputs of experiments take.</summary>
internal sealed class KeptOutputs
{
    // Sizes are in characters. Once it is read, a line takes much more than its text, however short it is.
    private const int SizeOfALine = 64;
    private const int LongestLine = 16 * 1024;

    // The first holds the handout's trace of the longest input, and the second holds any report.
    private const int LargestKeptWhole = 512 * 1024;
    private const int LargestPart = 64 * 1024;
    private const int MostKeptRead = 2 * LargestKeptWhole;

    private readonly Dictionary<string, PrintedOutput> read = new(ReferenceEqualityComparer.Instance);
    private long sizeOfRead;

    /// <summary>Of a long output, a decision needs the start, the end, and the lines between that look like the report's.</summary>
    public static Execution Abridge(Execution run) =>
        Math.Max(SizeOf(run.Output), SizeOf(run.Error)) <= LargestKeptWhole
            ? run
            : run with
            {
                Output = Abridge(run.Output),
                Error = Abridge(run.Error),
                IsAbridged = true,
            };

    /// <summary>The latest outputs are read only once, however many theories they are compared with.</summary>
    public PrintedOutput Read(string text)
    {
        if (read.TryGetValue(text, out var known))
        {
            return known;
        }

        if (sizeOfRead > MostKeptRead)
        {
            read.Clear();
            sizeOfRead = 0;
        }

        sizeOfRead += Math.Min(SizeOf(text), LargestKeptWhole);
        return read[text] = new PrintedOutput(text);
    }

    private static long SizeOf(string text) => text.Length + ((long)SizeOfALine * text.AsSpan().CountAny('\r', '\n'));

    // A dropped line leaves its line break, so that the others keep their numbers.
    private static string Abridge(string text)
    {
        long whole = SizeOf(text);
        long before = 0;
        long between = 0;
        var kept = new StringBuilder();
        foreach (var range in text.AsSpan().SplitAny('\r', '\n'))
        {
            var line = text.AsSpan(range);
            long size = line.Length + 1 + SizeOfALine;
            bool isKept = before < LargestPart || before + size > whole - LargestPart;
            if (!isKept && between < LargestPart && OutputLines.LooksLikeTheReports(line))
            {
                isKept = true;
                between += size;
            }

            kept.Append(isKept ? line[..Math.Min(line.Length, LongestLine)] : []);
            kept.Append(range.End.Value < text.Length ? text[range.End] : '\n');
            before += size;
        }

        return kept.ToString();
    }
}
