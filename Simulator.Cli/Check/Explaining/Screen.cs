namespace PagingSim.Cli;

/// <summary>Lays out the result of a check. Every section has a limit, so that the whole fits one screen.</summary>
internal sealed class Screen(CheckResult check, Style style)
{
    private const int MostFailureLines = 5;
    private const int MostHints = 2;
    private const int MostWarningLines = 3;
    private const int LongestName = 26;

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

    private static string Score(IReadOnlyCollection<CaseResult> results) =>
        $"{results.Count(result => result.Verdict.Finding == Finding.Passed)} of {results.Count}";

    private IEnumerable<string> Counts()
    {
        string word = check.Passed ? style.Good("PASS") : style.Bad("FAIL");
        yield return $"{word} {SafeText.Clip(check.Subject.Name, 40)}, {request.Variant.Name}: {Score(tally.Results)} cases pass";
        yield return "  " + string.Join(", ", tally.Results.GroupBy(result => result.Label.Group).Select(group => group.Key switch
        {
            CaseGroup.Course => $"course files: {Score([.. group])}",
            CaseGroup.Corner => $"corner cases: {Score([.. group])}",
            _ => $"random cases: {Score([.. group])} (--seed {request.Random.Seed})",
        }));

        if (tally.Results.Count(result => result.Verdict.Finding == Finding.NotRun) is > 0 and int unrun)
        {
            yield return $"  stopped early, as case after case did not end: {unrun} not run";
        }
    }

    private IEnumerable<string> Failures()
    {
        var rows = tally.Failures.Select(result => (Name: SafeText.Clip(result.Label.Name, LongestName), result.Verdict.Summary, result.Label.Purpose)).ToList();
        var shown = rows.Take(MostFailureLines).DefaultIfEmpty((Name: "", Summary: "", Purpose: "")).ToList();
        int nameWidth = shown.Max(row => row.Name.Length);
        int summaryWidth = shown.Max(row => row.Summary.Length);
        var lines = rows.Select(row =>
            $"{style.Bad("x")} {SafeText.Clip($"{row.Name.PadRight(nameWidth)}  {row.Summary.PadRight(summaryWidth)}  {row.Purpose}", Words.Width - 4)}");
        return Words.AtMost(MostFailureLines, [.. lines], "failing cases").Select(line => $"  {line}");
    }

    private IEnumerable<string> Advice() => (check.Diagnosis is { } found ? Hints.For(request, tally, found) : [])
        .Take(MostHints)
        .SelectMany(hint => Words.Wrap(hint, Words.Width - "Hint: ".Length)
            .Select((line, index) => index == 0 ? $"{style.Notable("Hint:")} {line}" : $"      {line}"));

    private IEnumerable<string> Warnings(IReadOnlyList<string> warnings, string what) =>
        Words.AtMost(MostWarningLines, warnings, what).Select(line => style.Notable(SafeText.Clip(line, 2 * Words.Width)));
}
