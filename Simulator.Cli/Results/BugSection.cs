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

/// <summary>One bug: its cause, its facts, its smallest input, what went wrong on that, and how to see it again.</summary>
internal sealed class BugSection(CheckResult check, int index, PageStyle page)
{
    private const int MostListingLines = 5;
    private const int LongestCaseName = 30;

    private readonly Bug bug = check.Bugs[index];
    private readonly Phrasebook book = page.Book;
    private readonly Style style = page.Style;
    private readonly ResultWording wording = new(check.Request, page.Book);

    /// <summary>The file that holds its input, if one does.</summary>
    public string? Saved { get; init; }

    private Witness Witness => bug.Witness;

    private Verdict Verdict => bug.Witness.Verdict;

    private WholeReports? Whole => Verdict.Ruling == Ruling.WrongTrace ? null : Witness.Whole;

    private Fact? TwoRuns => Witness.Facts.FirstOrDefault(fact => fact.Kind == FactKind.RunsDiffer);

    public static string Where(Bug bug, Phrasebook book) =>
        bug.Step is { Name: var name } ? book.Say("bug.step", name, book.Say($"step.{name}")) : book.Say("bug.no-step");

    public IEnumerable<string> Brief()
    {
        string number = book.Say("bug.heading", index + 1, check.Bugs.Count);
        string heading = $"{style.Heading(number)} {style.Bad(bug.Cause)}";
        if (bug.Cases.Count > 0)
        {
            string names = bug.Cases.Count > 1 ? $"{bug.Cases[0]}, ..." : bug.Cases[0];
            int taken = Columns.Of($"{number} {bug.Cause} ({book.Say("bug.cases", bug.Cases.Count, "")})");
            int room = Math.Min(LongestCaseName, page.Width - taken);
            heading += $" ({book.Say("bug.cases", bug.Cases.Count, Columns.Clip(names, room))})";
        }

        return page.Wrap(wording.Explanation(bug)).Select(style.Notable).Prepend(heading);
    }

    public IEnumerable<string> Details() =>
        bug.Cause == OtherCourse.Id
            ? []
            : [.. Input(), .. Facts(), .. Result(), .. Trace(), .. LastFrame(), .. ReplayLines()];

    private IEnumerable<string> Input()
    {
        var (references, processes) = Witness.Workload.Size();
        string size = $"{book.Say("count.processes", processes)}, {book.Say("count.references", references)}";
        string place = bug.Step is { } step ? book.Say("bug.of-step", step.Name) : book.Say("bug.of-case");
        List<string> listing = [.. Witness.Workload.ToListing().Split('\n', StringSplitOptions.RemoveEmptyEntries)];
        var shown = book.AtMost(MostListingLines, listing, "more.lines").DefaultIfEmpty(book.Say("bug.empty-file"));

        return page.Heading(InputHeading(), size, place)
            .Concat(shown.Select(line => $"  {Columns.Clip(line, page.Width - 2)}"));
    }

    private string InputHeading()
    {
        // A draft fails on every input, and may be shown a larger one on which its trace goes wrong.
        if (bug.Step == Step.OneAccess && !Witness.Workload.IsOfTheFirstStep())
        {
            return "bug.input-of-trace";
        }

        return Witness.IsBehindOthers ? "bug.input-behind" : "bug.input";
    }

    private IEnumerable<string> Facts()
    {
        var facts = wording.Facts(bug).ToList();
        return facts.Count == 0
            ? []
            : page.Heading("bug.facts").Concat(facts.SelectMany(fact => page.Wrap(fact, lead: "  - ")));
    }

    private List<string> Result()
    {
        List<string> lines = [];
        if (Verdict.Ruling is not (Ruling.WrongReport or Ruling.WrongTrace))
        {
            // A program that overran at line 40 may crash at line 90, which is not where the bug is.
            bool haltsThere = Witness.Error?.Kind is ErrorKind.Halt or ErrorKind.NullPointer or ErrorKind.NullFile;
            string place =
                haltsThere && Witness.Error is { } error ? book.Say("bug.at", ResultWording.Show(error.Place)) : "";
            lines.Add($"{style.Heading(book.Say("bug.result"))} {style.Bad(wording.Summary(Verdict) + place)}");
        }

        if (Verdict.LastErrorLine is { } lastError)
        {
            lines.Add(DifferenceLines.Labelled("stderr", DifferenceLines.Fit(lastError)));
        }

        // The first line that differs from ours may be the same in every run, and belong to another bug.
        if (TwoRuns is { Values: [int line, var one, var other] })
        {
            lines.AddRange(page.Heading("fact.runs-differ", line));
            lines.AddRange(
                DifferenceLines.Show(
                    (book.Say("difference.one-run"), one as string),
                    (book.Say("difference.other-run"), other as string),
                    book.Say("difference.end"),
                    style
                )
            );
        }
        else if (Whole is { } whole && Verdict.Difference is { } first)
        {
            lines.AddRange(page.Heading("bug.whole"));
            lines.AddRange(DifferenceLines.Show(whole, Witness.IsBehindOthers ? first.LineNumber : null, book, style));
        }
        else if (Verdict is { Difference: { } difference, Ruling: not Ruling.WrongTrace })
        {
            lines.AddRange(page.Heading("bug.difference", difference.LineNumber));
            lines.AddRange(DifferenceLines.Show(difference, book, style));
        }

        return lines;
    }

    private List<string> Trace()
    {
        List<string> lines = [];
        foreach (var fact in Witness.Facts)
        {
            if (fact is { Kind: FactKind.TraceDiffers, Values: [var ours, var theirs] })
            {
                lines.AddRange(page.Heading("bug.trace-differs"));
                lines.AddRange(
                    DifferenceLines.Show(
                        (book.Say("difference.expected"), ours as string),
                        (book.Say("difference.printed"), theirs as string),
                        book.Say("difference.end-of-trace"),
                        style
                    )
                );
            }
            else if (fact is { Kind: FactKind.StartsAt or FactKind.StartsAfter, Values: [string access] })
            {
                lines.AddRange(
                    page.Heading(Phrasebook.Key("fact", fact.Kind) + (Witness.IsBehindOthers ? ".behind" : ""))
                );
                lines.Add($"  {access}");
            }
        }

        return lines.Count > 0 ? lines : OurTrace();
    }

    private List<string> OurTrace()
    {
        // It says nothing about the words of a line, or about input that was not understood.
        bool isBesideThePoint =
            bug.Advice
            is Bug.NotOurs
                or Bug.OtherEdition
                or ExtraLines.Id
                or WrongText.Id
                or WrongVariant.Id
                or TextInput.Id
                or IgnoresInput.Id;
        isBesideThePoint |= Witness.Facts.Any(fact => fact.Kind == FactKind.TraceAfterReport);
        if (isBesideThePoint || TwoRuns is not null || Witness.Workload.Processes.IsEmpty)
        {
            return [];
        }

        var part = Witness.Theory.Variant.Part;
        var run = Simulation.Trace(Witness.Workload, part);
        var accesses = Evidence
            .For(run, Verdict.Difference)
            .ConvertAll(access => $"  {TraceWriter.WriteLine(access, part)}");
        if (accesses.Count == 0)
        {
            var first = run.Result.Processes[0];
            accesses.AddRange(page.Wrap(book.Say("bug.no-access", first.Frames - first.Faults)));
        }

        var heading = Verdict.Difference switch
        {
            null => page.Heading("bug.trace-end"),
            { Expected: not null, Index: int line } when Whole is not null => page.Heading(
                "bug.trace-of-line",
                line + 1
            ),
            _ => page.Heading(Whole is null ? "bug.trace" : "bug.trace-end"),
        };
        return [.. heading, .. accesses];
    }

    private List<string> LastFrame()
    {
        var part = Witness.Theory.Variant.Part;
        int last = Witness.Workload.Geometry.Frames - 1;
        bool TakesIt(WalkStep step) => step.Outcome == StepOutcome.Fault && step.Frame == last;
        bool wasExamined = bug.Advice is not (Bug.NotOurs or Bug.OtherEdition);
        var accesses = wasExamined ? Simulation.Trace(Witness.Workload, part).Accesses : [];
        return accesses.FirstOrDefault(access => access.Steps.Any(TakesIt)) is { } taker
            ? [.. page.Heading("bug.last-frame"), $"  {TraceWriter.WriteLine(taker, part)}"]
            : [];
    }

    private IEnumerable<string> ReplayLines()
    {
        var replay = new Replay(Witness, check.Recipes[Witness.Theory.Conditions.Build], check.Request.Limits, Saved);
        if (replay.NeedsAFile)
        {
            return page.Wrap(book.Say(index == 0 ? "bug.replay-save" : "bug.replay-later"), lead: "");
        }

        string command = OperatingSystem.IsWindows() ? WindowsReplay.Command(replay) : PosixReplay.Command(replay);
        return [$"{style.Heading(book.Say("bug.replay"))} {SafeText.Escape(command)}"];
    }
}
