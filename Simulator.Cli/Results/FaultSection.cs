using PagingSim.Checker;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using PagingSim.Shell.Terminals;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Results;

/// <summary>The smallest failing input, what went wrong on it, and how to see that again.</summary>
internal sealed class WitnessSection(CheckRequest request, Subject subject, Diagnosis diagnosis, Style style)
{
    private const int MostListingLines = 6;
    private const int MostBytesToType = 24;

    private readonly Case item = diagnosis.Witness.Case;
    private readonly Verdict verdict = diagnosis.Witness.Verdict;

    public IEnumerable<string> Lines() => [.. Input(), .. Outcome(), .. Trace(), Replay()];

    private IEnumerable<string> Input()
    {
        var (references, processes) = item.Size;
        string size = $"{Words.Count(processes, "process", "processes")}, {Words.Count(references, "reference", "references")}";
        string origin = $"{(diagnosis.IsShrunk ? "shrunk from " : "")}{SafeText.Escape(item.Label.Name)}";
        string[] listing = item.Workload.ToListing().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return Words.AtMost(MostListingLines, listing, "lines").DefaultIfEmpty("(an empty file)")
            .Select(line => $"  {SafeText.Clip(line, Words.Width - 2)}")
            .Prepend(style.Heading($"Smallest failing input ({origin}): {size}"));
    }

    private IEnumerable<string> Outcome()
    {
        if (verdict.Finding != Finding.WrongReport)
        {
            yield return $"{style.Heading("Result:")} {style.Bad(verdict.Summary)}";
        }

        if (verdict.LastErrorLine is { } error)
        {
            yield return $"  stderr    {error}";
        }

        if (verdict.Difference is { } difference)
        {
            yield return style.Heading($"First difference, at line {difference.LineNumber} of the output:");
            foreach (string line in MarkedLines.Show(difference, style))
            {
                yield return line;
            }
        }
    }

    private IEnumerable<string> Trace()
    {
        var part = request.Variant.Part;
        var run = Simulation.Trace(item.Workload, part);
        if (!item.IsOurs || verdict.HasOnlyExtraLines || run.Result.Processes.IsEmpty)
        {
            return [];
        }

        int rootFrames = run.Result.Processes[0].Frames - run.Result.Processes[0].Faults;
        return Evidence.For(run, verdict.Difference)
            .Select(access => $"  {TraceWriter.WriteLine(access, part)}")
            .DefaultIfEmpty($"  (no access: a process starts with {Words.Count(rootFrames, "frame", "frames")} for its root table)")
            .Prepend(style.Heading(verdict.Difference is null ? "Our trace ends with:" : "Our trace explains it:"));
    }

    private string Replay()
    {
        byte[] input = item.Workload.ToBinary();
        string build = subject.Build is null ? "" : $"{subject.Build} && ";
        string program = (verdict.NeedsDirtyHeap ? $"{Judge.PerturbVariable}={Judge.PerturbValue} " : "") + subject.Replay;
        string command = request.SavePath is { } saved ? $"{build}{program} < {ShellWords.Join(saved)}"
            : input.Length <= MostBytesToType ? $"{build}printf '{string.Concat(input.Select(value => $"\\{System.Convert.ToString(value, 8)}"))}' | {program}"
            : "add --save FILE to get this input as a file, and the command for it.";
        return $"{style.Heading("Replay:")} {SafeText.Escape(command)}";
    }
}
