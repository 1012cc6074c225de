using PagingSim.Checker;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;
using PagingSim.Checker.Running.Sandboxing;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Results;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Terminals;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Marking;

/// <summary>What came of checking one source: the facts, what the student is told, and the files for JPlag.</summary>
internal sealed record Marked(
    Mark Mark,
    string Feedback,
    IReadOnlyList<SourceFile> Files,
    IReadOnlyList<Remark> Remarks
);

/// <summary>What every student's program is held against.</summary>
internal sealed class Examination(
    bool hasHeader,
    RandomCases random,
    Sandbox? sandbox,
    JobLimiter limiter,
    Phrasebook book
)
{
    private readonly Dictionary<Part, List<Case>> cases = Enum.GetValues<Part>()
        .ToDictionary(part => part, part => BuiltInCases.For(new Variant(part, hasHeader)));

    public Phrasebook Book => book;

    public bool PassesTheCoursesFiles(Mark mark) =>
        mark.CoursePassed == cases[Part.Flat].Count(item => item.Label.Group == CaseGroup.Course);

    /// <summary>Checks a source alone, and then with the sources beside it if it needs them to link.</summary>
    public async Task<Marked> Check(
        Submission submission,
        string folder,
        SourceFile main,
        Part part,
        CancellationToken cancel
    )
    {
        var headers = submission.Files.FindAll(file => file.IsHeader);
        var helpers = submission.Files.FindAll(file =>
            !file.IsHeader
            && !file.HasMain
            && file != main
            && file.Folder == main.Folder
            && (FileNames.PartIn(file.Name) ?? part) == part
        );
        string[] searched =
        [
            .. HeaderFolders(headers, [main, .. helpers])
                .SelectMany<string, string>(home => ["-idirafter", home is "" ? "." : home]),
        ];
        List<SourceFile> sources = [main];
        while (true)
        {
            List<SourceFile> files = [main, .. helpers, .. headers];
            Remark[] remarks =
                sources.Count > 1
                    ? [new Remark("helpers", part.Name(), string.Join(", ", helpers.Select(file => file.Name)))]
                    : [];
            try
            {
                var request = new CheckRequest(
                    [.. sources.Select(file => file.Path), .. searched],
                    folder,
                    new Variant(part, hasHeader),
                    cases[part]
                )
                {
                    Random = random,
                    Sandbox = sandbox,
                };
                var check = await ProgramChecker.Run(request, limiter, cancel);
                return new Marked(
                    Mark.Of(check),
                    new CheckScreen(check, new PageStyle(book, Style.Plain)).Write(),
                    files,
                    remarks
                );
            }
            catch (RefusalException refusal)
                when (sources.Count <= helpers.Count
                    && refusal.Lines.Any(line => line.Contains("undefined", StringComparison.OrdinalIgnoreCase))
                )
            {
                sources.AddRange(helpers);
            }
            catch (RefusalException refusal) when (refusal.IsProgramsDoing)
            {
                var error = RefusalWording.Describe(refusal, book);
                string feedback = string.Concat(
                    error.Details.Prepend(error.Message).Select(line => SafeText.Escape(line) + "\n")
                );
                return refusal.Reason is Refusal.DoesNotCompile or Refusal.CompilerUnfinished
                    ? new Marked(new Mark(Standing.NoCompile), feedback, files, remarks)
                    : new Marked(
                        new Mark(Standing.Unreadable),
                        feedback,
                        files,
                        [new Remark("not-run", part.Name(), $"{refusal.Subject} {refusal.Detail}")]
                    );
            }
        }
    }

    // The compiler looks beside a source by itself, but not for <list.h>, and not in a folder such as include.
    private static IEnumerable<string> HeaderFolders(List<SourceFile> headers, List<SourceFile> sources)
    {
        string code = string.Concat(sources.Select(file => file.Text));
        return headers
            .Where(header =>
                code.Contains($"<{header.Name}>", StringComparison.Ordinal)
                || (header.Folder != sources[0].Folder && code.Contains($"\"{header.Name}\"", StringComparison.Ordinal))
            )
            .Select(header => header.Folder)
            .Distinct();
    }
}
