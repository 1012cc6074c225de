using PagingSim.Checker;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using PagingSim.Shell.Terminals;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Results;

/// <summary>Lays out the result of a check. Every section has a limit, so that the whole fits one screen.</summary>
internal sealed class Screen(CheckResult check, Style style)
{
    private const int MostHints = 2;
    private const int MostWarningLines = 3;
    private const int LongestName = 26;
    private const int LongestProgram = 40;

    private readonly CheckRequest request = check.Request;
    private readonly Tally tally = check.Tally;

    public string Write()
    {
        List<string>[] sections =
        [
            [.. Counts(), .. Failures()],
            [.. check.Diagnosis is { } found ? new WitnessSection(request, check.Subject, found, style).Lines() : []],
            [.. Advice(), .. Warnings(check.CompilerWarnings, "compiler warnings"), .. Warnings(check.MemoryWarnings, "memory warnings")],
        ];
        return string.Join("\n\n", sections.Where(lines => lines.Count > 0).Select(lines => string.Join('\n', lines))) + "\n";
    }

    private string Score(CaseGroup? group) => $"{tally.Count(group, Finding.Passed)} of {tally.Count(group)}";

    private IEnumerable<string> Counts()
    {
        string word = check.Passed ? style.Good("PASS") : style.Bad("FAIL");
        yield return $"{word} {SafeText.Clip(check.Subject.Name, LongestProgram)}, {request.Variant.Name}: {Score(group: null)} cases pass";
        yield return "  " + string.Join(", ", Enum.GetValues<CaseGroup>().Where(group => tally.Count(group) > 0).Select(group => group switch
        {
            CaseGroup.Course => $"course files: {Score(group)}",
            CaseGroup.Corner => $"corner cases: {Score(group)}",
            _ => $"random cases: {Score(group)} (--seed {request.Random.Seed})",
        }));

        if (tally.Count(finding: Finding.NotRun) is > 0 and int unrun)
        {
            yield return $"  stopped early, as case after case did not end: {unrun} not run";
        }
    }

    private IEnumerable<string> Failures()
    {
        var rows = tally.FirstFailures.ConvertAll(result => (Name: SafeText.Clip(result.Label.Name, LongestName), result.Verdict.Summary, result.Label.Purpose));
        foreach (var (name, summary, purpose) in rows)
        {
            string columns = $"{name.PadRight(rows.Max(row => row.Name.Length))}  {summary.PadRight(rows.Max(row => row.Summary.Length))}  {purpose}";
            yield return $"  {style.Bad("x")} {SafeText.Clip(columns, Words.Width - 4)}";
        }

        if (tally.Count() - tally.Count(finding: Finding.Passed) - tally.Count(finding: Finding.NotRun) - rows.Count is > 0 and int more)
        {
            yield return $"  ... and {Words.Count(more, "more failing case", "more failing cases")}";
        }
    }

    private IEnumerable<string> Advice() => (check.Diagnosis is { } found ? Hints.For(request, tally, found) : [])
        .Take(MostHints)
        .SelectMany(hint => Words.Wrap(hint, Words.Width - "Hint: ".Length)
            .Select((line, index) => index == 0 ? $"{style.Notable("Hint:")} {line}" : $"      {line}"));

    private IEnumerable<string> Warnings(IReadOnlyList<string> warnings, string what) =>
        Words.AtMost(MostWarningLines, warnings, what).Select(line => style.Notable(SafeText.Clip(line, 2 * Words.Width)));
}
