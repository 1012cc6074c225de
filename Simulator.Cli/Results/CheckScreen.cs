using PagingSim.Checker;
using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Running;
using PagingSim.Cli.Wording;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Results;

/// <summary>Lays out the result of a check. Bugs lose their details, the last first, until it is short enough.</summary>
internal sealed class CheckScreen(CheckResult check, PageStyle page)
{
    private const int MostLines = 70;
    private const int MostWarningLines = 12;

    private readonly Phrasebook book = page.Book;
    private readonly ResultWording wording = new(check.Request, page.Book);

    /// <summary>The file that holds the first bug's input, if one does.</summary>
    public string? Saved { get; init; }

    /// <summary>A class must not learn the seed that it is graded with.</summary>
    public bool HidesSeed { get; init; }

    public string Write()
    {
        var sections = check
            .Bugs.Select((_, index) => new BugSection(check, index, page) { Saved = index == 0 ? Saved : null })
            .ToList();
        int detailed = sections.Count;
        int shown = sections.Count;
        while (true)
        {
            string text = Layout(sections[..detailed], sections[detailed..shown], sections.Count - shown);
            if (text.Count('\n') <= MostLines || shown <= 1)
            {
                return text;
            }

            if (detailed > 1)
            {
                detailed--;
            }
            else
            {
                shown--;
            }
        }
    }

    private string Layout(List<BugSection> detailed, List<BugSection> brief, int hidden)
    {
        List<IEnumerable<string>> paragraphs = [Counts()];
        paragraphs.AddRange(detailed.Select(section => section.Brief().Concat(section.Details())));
        paragraphs.AddRange(brief.Select(section => section.Brief()));
        if (hidden > 0 || brief.Count > 0)
        {
            paragraphs.Add(
                page.Wrap(hidden > 0 ? book.Say("more.bugs", hidden) : book.Say("more.details", brief.Count), lead: "")
            );
        }

        paragraphs.Add(
            Warnings()
                .Concat(check.Notes.SelectMany(note => page.Wrap($"{book.Say("note")} {wording.Text(note)}", lead: "")))
        );
        paragraphs.Add(WhatToFixFirst());
        return string.Join("\n\n", paragraphs.Select(lines => string.Join('\n', lines)).Where(text => text != ""))
            + "\n";
    }

    private List<string> Counts()
    {
        var (request, tally) = (check.Request, check.Tally);

        // Programs read this line, so it never changes with the language.
        string verdict = check.Passed ? page.Style.Good("PASS") : page.Style.Bad("FAIL");
        List<string> lines =
        [
            $"{verdict} {wording.ProgramName}, {request.Variant.Name}: {tally.Count(ruling: Ruling.Passed)} of {tally.Count()} cases pass",
        ];

        string steps = StepsLine();
        lines.AddRange(page.TerminalWidth is null ? [$"  {steps}"] : page.Wrap(steps));
        var groups = Enum.GetValues<CaseGroup>().Where(group => tally.Count(group) > 0);
        lines.AddRange(page.Wrap(string.Join(", ", groups.Select(Score))));
        if (tally.Count(ruling: Ruling.NotRun) is > 0 and int notRun)
        {
            lines.AddRange(page.Wrap(book.Say("score.not-run", notRun)));
        }

        return lines;
    }

    private string Score(CaseGroup group)
    {
        string score = book.Say(
            Phrasebook.Key("score", group),
            check.Tally.Count(group, Ruling.Passed),
            check.Tally.Count(group)
        );
        return group == CaseGroup.Random && !HidesSeed ? $"{score} (--seed {check.Request.Added.Seed})" : score;
    }

    private string StepsLine()
    {
        if (check.Diagnosis.Steps.All(step => step.State == StepState.Pass))
        {
            return book.Say("steps.all", check.Diagnosis.Steps.Count);
        }

        var states = Enum.GetValues<StepState>().Where(state => check.StepsThat(state).Any());
        string Names(StepState state) => string.Join(", ", check.StepsThat(state).Select(step => step.Name));
        string KeyOf(StepState state) =>
            state == StepState.Pass && check.Diagnosis.SetsBugsAside
                ? "steps.pass-behind"
                : Phrasebook.Key("steps", state);
        return string.Join("; ", states.Select(state => book.Say(KeyOf(state), Names(state))));
    }

    private IEnumerable<string> Warnings()
    {
        var kinds = check.Warnings.GroupBy(warning => warning.Kind).ToList();
        int most = Math.Clamp(MostWarningLines / Math.Max(1, kinds.Count), 2, 4);
        var texts = kinds.SelectMany(kind => book.AtMost(most, [.. kind.Select(Describe)], "more.warnings"));

        // In a pipe, a warning stays on one line, as a compiler's does.
        var lines = page.TerminalWidth is null ? texts : texts.SelectMany(text => page.Wrap(text, lead: ""));
        return lines.Select(page.Style.Notable);
    }

    private string Describe(Warning warning)
    {
        string text = $"{book.Say("warning")} {Columns.Clip(wording.Text(warning), 2 * Columns.Screen)}";
        return warning.Place is { } place ? $"{ResultWording.Show(place)}: {text}" : text;
    }

    // On a small terminal, the top has scrolled away.
    private IEnumerable<string> WhatToFixFirst()
    {
        if (check.Bugs is not [var first, ..])
        {
            return [];
        }

        string name = first.Witness.Error is { } error
            ? $"{first.Cause} ({ResultWording.Show(error.Place)})"
            : first.Cause;
        bool isBlocked =
            (first == check.Bugs[^1] || check.Bugs[^1].Step is { IsBasic: true })
            && check.StepsThat(StepState.NotExamined).Any()
            && !check.Diagnosis.Budget.IsSpent;
        string blocks =
            first == check.Bugs[^1] ? book.Say("bug.blocks") : book.Say("bug.later-blocks", check.Bugs.Count);
        var next = page.Heading("bug.fix-first", name, BugSection.Where(first, book));
        return isBlocked ? next.Concat(page.Wrap(blocks, lead: "")) : next;
    }
}
