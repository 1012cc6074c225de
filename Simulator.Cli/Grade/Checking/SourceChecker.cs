using PagingSim.Checker;
using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Diagnosing.Causes;
using PagingSim.Checker.Running;
using PagingSim.Checker.Running.Sandboxing;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Results;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Terminals;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Checking;

/// <summary>What came of one part: the facts, what the student is told, and the files for JPlag.</summary>
internal sealed record CheckedPart(Score Score, string Feedback, IReadOnlyList<SourceFile> Files)
{
    public IReadOnlyList<Remark> Remarks { get; init; } = [];

    /// <summary>The part whose report the program prints, if it prints one.</summary>
    public Part? PrintsPart { get; init; }
}

/// <summary>As <see cref="SourceChecker.Check"/>.</summary>
internal delegate Task<CheckedPart> CheckSource(
    SourceFile main,
    Part part,
    List<SourceFile> files,
    string root,
    CancellationToken cancel
);

/// <summary>Runs <c>check</c> on one source of a submission.</summary>
internal sealed class SourceChecker(Exam exam, Sandbox? sandbox, JobLimiter limiter, Phrasebook book)
{
    private static readonly WarningKind[] RefusedByTheJudge =
    [
        WarningKind.Sandbox,
        WarningKind.WritesFile,
        WarningKind.C99,
        WarningKind.Cpp,
        WarningKind.Utf16,
    ];

    /// <summary>Checks a source alone, and then with the sources beside it if it needs them to link.</summary>
    /// <remarks>All the submission's <paramref name="files"/> must have been written to <paramref name="root"/>.</remarks>
    /// <exception cref="RefusalException">Our own trouble, which is never a student's result.</exception>
    public async Task<CheckedPart> Check(
        SourceFile main,
        Part part,
        List<SourceFile> files,
        string root,
        CancellationToken cancel
    )
    {
        var headers = files.FindAll(file => file.IsHeader);
        var helpers = PartSources.HelpersOf(main, part, files);

        // In the source's own folder, the feedback and its replay line use the names that the student knows.
        string folder = Path.Join(root, main.Folder);
        var request = new CheckRequest([], folder, new Variant(part, exam.HasHeader), exam.Cases[part])
        {
            SourceRoot = root,
            Added = exam.Added,
            Limits = exam.Limits,
            Sandbox = sandbox,
            AsksTheJudge = true,
        };
        string[] searched = [.. HeaderOptions(headers, [main, .. helpers])];
        var used = PartSources.Of(main, part, files);
        List<SourceFile> sources = [main];
        while (true)
        {
            Remark[] linked =
                sources.Count > 1
                    ? [Remark.Routine("helpers", part.Name(), string.Join(", ", helpers.Select(file => file.Name)))]
                    : [];
            try
            {
                string[] program = [.. sources.Select(file => Path.GetFileName(file.Path)), .. searched];
                var check = await ProgramChecker.Run(request with { Program = program }, limiter, cancel);
                string feedback = new CheckScreen(check, new PageStyle(book, Style.Plain)) { HidesSeed = true }.Write();
                return new CheckedPart(Score.Of(check), feedback, used)
                {
                    Remarks = [.. linked, .. Doubts(check)],
                    PrintsPart = PartPrintedBy(check),
                };
            }
            catch (RefusalException refusal)
                when (refusal.IsProgramsDoing && sources.Count <= helpers.Count && LacksAFunction(refusal))
            {
                sources.AddRange(helpers);
            }
            catch (RefusalException refusal) when (refusal.Reason == Refusal.SmallStack)
            {
                var why = new Remark("small-stack", part.Name(), refusal.Detail);
                return new CheckedPart(new Score(Standing.Unreadable), book.Say("feedback.no-result"), used)
                {
                    Remarks = [why],
                };
            }
            catch (RefusalException refusal) when (refusal.IsProgramsDoing)
            {
                return Refused(refusal, part, used, [.. linked, .. PartSources.FindRenamedHeaders(used, files)]);
            }
        }
    }

    private static bool LacksAFunction(RefusalException refusal) =>
        refusal.Lines.Any(line => line.Contains("undefined", StringComparison.OrdinalIgnoreCase));

    // The compiler looks beside a source by itself, but not for <list.h>, and not in a folder such as include.
    private static IEnumerable<string> HeaderOptions(List<SourceFile> headers, List<SourceFile> sources)
    {
        string code = string.Concat(sources.Select(file => file.Text));
        string home = sources[0].Folder;
        bool NeedsASearch(SourceFile header) =>
            code.Contains($"<{header.Name}>", StringComparison.Ordinal)
            || (header.Folder != home && code.Contains($"\"{header.Name}\"", StringComparison.Ordinal));
        foreach (string folder in headers.Where(NeedsASearch).Select(header => header.Folder).Distinct())
        {
            yield return "-idirafter";
            yield return Path.GetRelativePath(Path.Join("root", home), Path.Join("root", folder));
        }
    }

    /// <summary>What a person should know before giving a mark from this check.</summary>
    private static IEnumerable<Remark> Doubts(CheckResult check)
    {
        string part = check.Request.Variant.Part.Name();
        var asked = check.Request.Variant;
        var solved = check.Bugs.FirstOrDefault(bug => bug.Cause == WrongVariant.Id)?.Solves ?? asked;
        if (solved.Part != asked.Part)
        {
            yield return new Remark("other-part", part);
        }

        if (solved.HasHeader != asked.HasHeader)
        {
            yield return new Remark("other-edition", part, solved.HasHeader ? "--header" : "--no-header");
        }

        if (!check.LookedForLeaks)
        {
            // A program that hangs or crashes seldom gets as far as the search.
            yield return new Remark("leaks-uncounted", part) { IsRoutine = !check.Passed };
        }

        var refused = check.Warnings.FirstOrDefault(warning => RefusedByTheJudge.Contains(warning.Kind));
        if (check.Passed && refused is not null)
        {
            var why = new Remark(Phrasebook.Key("judge", refused.Kind), refused.Detail);
            yield return new Remark("judge-refuses", part, why);
        }
    }

    private static Part? PartPrintedBy(CheckResult check)
    {
        if (check.Bugs.Any(bug => bug.Witness.Facts.Any(fact => fact.Kind == FactKind.TablesInFlatReport)))
        {
            return Part.TwoLevel;
        }

        // A program that gets past the first step prints the report of 3-1 or of 3-2, so we know its part.
        bool getsThatFar = !check.StepsThat(StepState.NotExamined).Contains(Step.OneProcess);
        return getsThatFar ? (check.Bugs.Count > 0 ? check.Bugs[0].Solves : check.Request.Variant).Part : null;
    }

    private CheckedPart Refused(RefusalException refusal, Part part, List<SourceFile> files, Remark[] remarks)
    {
        var error = RefusalWording.Describe(refusal, book);
        string feedback = SafeText.Lines([error.Message, .. error.Details]);
        if (refusal.Reason is Refusal.DoesNotCompile or Refusal.CompilerUnfinished)
        {
            return new CheckedPart(new Score(Standing.NoCompile), feedback, files) { Remarks = remarks };
        }

        var why = new Remark("not-run", part.Name(), $"{refusal.Subject} {refusal.Detail}");
        return new CheckedPart(new Score(Standing.Unreadable), feedback, files) { Remarks = [why] };
    }
}
