using PagingSim.Checker;
using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;
using PagingSim.Cli.Wording;
using PagingSim.Shell.Terminals;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Results;

/// <summary>Lays out the result of a check within one screen. Faults lose their details, the last first, until it fits.</summary>
internal sealed class Screen(CheckResult check, Phrasebook book, Style style)
{
    private const int MostLines = 70;
    private const int MostWarningLines = 12;
    private const int LongestPath = 50;

    private readonly Sentences sentences = new(check.Request, book);

    /// <summary>The file that holds the first fault's input, if one does.</summary>
    public string? Saved { get; init; }

    public string Write()
    {
        var faults = check
            .Faults.Select(
                (fault, index) => (Section: new FaultSection(fault, check.Request, book, style), Index: index)
            )
            .Select(fault =>
                (
                    Brief: fault.Section.Brief(fault.Index + 1, check.Faults.Count),
                    Details: fault.Section.Details(fault.Index == 0 ? Saved : null)
                )
            )
            .ToList();
        string[] head = [.. Counts()],
            foot = [.. Warnings(), .. check.Notes.Select(note => $"{book.Say("note")} {sentences.Text(note)}")];
        for (
            int detailed = faults.Count, shown = faults.Count;
            ;
            (detailed, shown) = detailed > 1 ? (detailed - 1, shown) : (detailed, shown - 1)
        )
        {
            string[] rest =
                shown < faults.Count ? [book.Say("more.faults", faults.Count - shown)]
                : detailed < shown ? [book.Say("more.details", shown - detailed)]
                : [];
            string[][] sections =
            [
                head,
                .. faults
                    .Take(shown)
                    .Select((fault, index) => index < detailed ? [.. fault.Brief, .. fault.Details] : fault.Brief),
                rest,
                foot,
            ];
            string text =
                string.Join("\n\n", sections.Where(lines => lines.Length > 0).Select(lines => string.Join('\n', lines)))
                + "\n";
            if (text.Count('\n') <= MostLines || shown <= 1)
            {
                return text;
            }
        }
    }

    private IEnumerable<string> Counts()
    {
        var (request, tally) = (check.Request, check.Tally);

        // Programs read this line, so it never changes with the language.
        yield return $"{(check.Passed ? style.Good("PASS") : style.Bad("FAIL"))} {sentences.ProgramName}, {request.Variant.Name}: "
            + $"{tally.Count(ruling: Ruling.Passed)} of {tally.Count()} cases pass";
        yield return "  "
            + string.Join(
                ", ",
                Enum.GetValues<CaseGroup>()
                    .Where(group => tally.Count(group) > 0)
                    .Select(group =>
                        book.Say(
                            Phrasebook.Key("score", group),
                            tally.Count(group, Ruling.Passed),
                            tally.Count(group),
                            request.Random.Seed
                        )
                    )
            );
        if (tally.Count(ruling: Ruling.NotRun) is > 0 and int unrun)
        {
            yield return $"  {book.Say("score.not-run", unrun)}";
        }

        if (check.Unexamined > 0)
        {
            yield return $"  {book.Say("score.unexamined", check.Unexamined)}";
        }
    }

    private IEnumerable<string> Warnings()
    {
        var kinds = check.Warnings.GroupBy(warning => warning.Kind).ToList();
        int most = Math.Clamp(MostWarningLines / Math.Max(1, kinds.Count), 2, 4);
        return kinds
            .SelectMany(kind => book.AtMost(most, [.. kind.Select(Describe)], "more.warnings"))
            .Select(style.Notable);
    }

    private string Describe(Warning warning)
    {
        string place = warning.Place is var (file, line)
            ? $"{Columns.ClipFront(file, LongestPath)}{(line is null ? "" : $":{line}")}: "
            : "";
        return $"{place}{book.Say("warning")} {Columns.Clip(sentences.Text(warning), 2 * Columns.Screen)}";
    }
}
