using PagingSim.Checker;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Diagnosing.Causes;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using PagingSim.Cli.Wording;
using PagingSim.Shell.Terminals;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Results;

/// <summary>One fault: its cause, its smallest input, what went wrong on that, and how to see it again.</summary>
internal sealed class FaultSection(Fault fault, CheckRequest request, Phrasebook book, Style style)
{
    private const int MostListingLines = 5;
    private const int MostCaseNames = 3;
    private const int LongestPath = 60;

    private readonly Sentences sentences = new(request, book);
    private readonly Witness witness = fault.Witness;

    private Verdict Verdict => witness.Verdict;

    public string[] Brief(int number, int count)
    {
        string names = string.Join(
            ", ",
            fault.Cases.Take(MostCaseNames).Concat(fault.Cases.Count > MostCaseNames ? ["..."] : [])
        );
        string heading = $"{style.Heading(book.Say("fault.heading", number, count))} {style.Bad(fault.Cause)}";
        return
        [
            fault.Cases.Count == 0
                ? heading
                : $"{heading} ({Columns.Clip(book.Say("fault.cases", fault.Cases.Count, names), Columns.Screen - 40)})",
            .. Columns
                .Wrap(sentences.Explanation(fault), Columns.Screen - 2)
                .Select(line => $"  {style.Notable(line)}"),
        ];
    }

    public string[] Details(string? saved)
    {
        string command = OperatingSystem.IsWindows()
            ? WindowsReplay.Command(witness, saved)
            : Replay.Command(witness, request.Limits, saved);
        return fault.Cause == OtherCourse.Id
            ? []
            :
            [
                .. Input(),
                .. Outcome(),
                .. Trace(),
                $"{style.Heading(book.Say("fault.replay"))} {SafeText.Escape(command)}",
            ];
    }

    private IEnumerable<string> Input()
    {
        var (references, processes) = witness.Workload.Size();
        string size = $"{book.Say("count.processes", processes)}, {book.Say("count.references", references)}";
        string[] listing = witness.Workload.ToListing().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return book.AtMost(MostListingLines, listing, "more.lines")
            .DefaultIfEmpty(book.Say("fault.empty-file"))
            .Select(line => $"  {Columns.Clip(line, Columns.Screen - 2)}")
            .Prepend(style.Heading(book.Say(witness.IsBehindOthers ? "fault.input-behind" : "fault.input", size)));
    }

    private IEnumerable<string> Outcome()
    {
        if (Verdict.Ruling != Ruling.WrongReport)
        {
            string place = witness.Crash is { } crash
                ? book.Say("fault.at", $"{Columns.ClipFront(crash.File, LongestPath)}:{crash.Line}")
                : "";
            yield return $"{style.Heading(book.Say("fault.result"))} {style.Bad(sentences.Summary(Verdict) + place)}";
        }

        if (Verdict.LastErrorLine is { } error)
        {
            yield return DifferenceLines.Labelled("stderr", DifferenceLines.Fit(error));
        }

        if (Verdict.Difference is { } difference)
        {
            yield return style.Heading(book.Say("fault.difference", difference.LineNumber));
            foreach (string line in DifferenceLines.Show(difference, book, style))
            {
                yield return line;
            }
        }
    }

    // Our trace says nothing about a line that is no part of a report, or about input that was not understood.
    private IEnumerable<string> Trace()
    {
        var part = witness.Variant.Part;
        if (
            !witness.IsOurs
            || witness.Workload.Processes.IsEmpty
            || fault.Advice is ExtraLines.Id or WrongVariant.Id or TextInput.Id
        )
        {
            return [];
        }

        var run = Simulation.Trace(witness.Workload, part);
        return Evidence
            .For(run, Verdict.Difference)
            .Select(access => $"  {TraceWriter.WriteLine(access, part)}")
            .DefaultIfEmpty(
                $"  {book.Say("fault.no-access", run.Result.Processes[0].Frames - run.Result.Processes[0].Faults)}"
            )
            .Prepend(style.Heading(book.Say(Verdict.Difference is null ? "fault.trace-end" : "fault.trace")));
    }
}
