using System.CommandLine;
using System.CommandLine.Parsing;
using PagingSim.Checker;
using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;
using PagingSim.Cli.Inputs;
using PagingSim.Generator.Commands;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Check;

/// <summary>The command line of <c>check</c>.</summary>
internal sealed class CheckOptions
{
    private const uint RepeatableSeed = 1;

    private readonly Argument<string[]> program = new("PROGRAM")
    {
        Description = "Sources to compile, or a program. Put -- first if it takes arguments.",
    };

    private readonly CaseOptions shared = new();
    private readonly Option<Part> part = CourseOptions.Part("The part that the program solves. Default: 3-1.");
    private readonly Option<bool> ignoreTrace = Options.Flag(
        "--ignore-trace",
        "Compare only the report, and ignore other lines."
    );
    private readonly Option<bool> trace = Options.Flag("--trace", "Require the handout's trace too, line by line.");
    private readonly Option<string?> save = Options.Path(
        "--save",
        "FILE",
        "Write the first bug's smallest input here, as a .bin."
    );
    private readonly Option<string?> junit = Options.Path("--junit", "FILE", "Write the results here, as JUnit XML.");
    private readonly Option<string?> json = Options.Path("--json", "FILE", "Write the results here, as JSON.");

    public void AddTo(Command command)
    {
        Option[] options =
        [
            part,
            shared.Header,
            shared.NoHeader,
            shared.Random,
            shared.Seed,
            shared.Folder,
            trace,
            ignoreTrace,
            shared.Timeout,
            shared.Memory,
            shared.Jobs,
            save,
            junit,
            json,
        ];
        command.Add(program);
        Array.ForEach(options, command.Add);
    }

    public int Jobs(ParseResult args) => shared.ReadJobs(args);

    public (CheckRequest Request, CheckOutputs Outputs) Read(ParseResult args)
    {
        var added = ReadAddedCases(args);
        if (args.GetValue(trace) && args.GetValue(ignoreTrace))
        {
            throw new UserError(
                "two-traces",
                $"--trace requires the trace, and --ignore-trace ignores it; give one of them"
            );
        }

        var outputs = new CheckOutputs(args.GetValue(save), args.GetValue(junit), args.GetValue(json));
        string[] words = args.GetValue(program) ?? [];
        outputs.RequireSafe(FilesNamedBy(words));
        RequireProgram(args, words);

        var variant = new Variant(args.GetValue(part), shared.ReadHeader(args));
        var folder = args.GetValue(shared.Folder) is { } path ? FolderCases.Read(path, variant) : null;
        if (folder is not null)
        {
            outputs.RequireSafe(folder.Files);
            variant = variant with { HasHeader = folder.HaveHeaders };
        }

        if (args.GetValue(trace) && folder?.Cases.Find(item => !item.IsOurs) is { } foreign)
        {
            throw new UserError(
                $"{foreign.Label.Name}.bin",
                new Message(
                    "no-trace-known",
                    $"this case is ungraded, or its result file is not our report, so --trace has no trace to compare with"
                )
            );
        }

        var cases = folder?.Cases ?? BuiltInCases.For(variant);
        var request = new CheckRequest(words, Environment.CurrentDirectory, variant, cases)
        {
            Added = added,
            Limits = shared.ReadLimits(args, Limits.Default),
            IgnoresTrace = args.GetValue(ignoreTrace),
            RequiresTrace = args.GetValue(trace),
            KeepsResults = outputs.JUnit is not null,
        };
        return (request, outputs);
    }

    private AddedCases ReadAddedCases(ParseResult args)
    {
        int? asked = args.GetValue(shared.Random);
        uint seed = args.GetValue(shared.Seed) ?? (asked is null ? RepeatableSeed : CaseOptions.NewSeed());
        if (!args.IsGiven(shared.Folder))
        {
            return AddedCases.ToTheBuiltIn(asked, seed);
        }

        return asked is not null || !args.IsGiven(shared.Seed)
            ? AddedCases.ToAFolder(asked, seed)
            : throw new UserError("seed-alone", $"--seed only seeds --random; add --random N, or leave --seed out");
    }

    private static List<string> FilesNamedBy(string[] words)
    {
        var optionValues = words.Select(word => word.Split('=', 2)[^1]);
        return [.. words, .. optionValues, .. words.Take(1).SelectMany(SearchPath.Find)];
    }

    private static void RequireProgram(ParseResult args, string[] words)
    {
        // The parser would hand a misspelt option to the program, and the check would go on without it.
        int afterDashes = args.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Skip(1).Count();
        if (words.SkipLast(afterDashes).FirstOrDefault(IsOption) is { } stray)
        {
            throw UserError.Usage(
                new Message(
                    "stray-argument",
                    $"found \"{stray}\", which is not an option here; a program's own arguments go after --"
                )
            );
        }

        if (words is [] or ["", ..])
        {
            throw UserError.Usage(new Message("no-program", $"expected a program or a .c file to check"));
        }

        RequireNoSlip(words);
    }

    private static bool IsOption(string word) => word.StartsWith('-') && !(IsSource(word) && File.Exists(word));

    private static bool IsSource(string word) => SourceText.LanguageOf(word) is not null;

    /// <summary>Two natural guesses at the command line, which would otherwise end in a puzzling error.</summary>
    private static void RequireNoSlip(string[] words)
    {
        string? part = Array.Find(words, word => word is "3-1" or "3-2" && !File.Exists(word));
        if (part is not null && (part == words[0] || IsSource(words[0])))
        {
            string rest = ShellWords.JoinHere(words.Where(word => word != part).DefaultIfEmpty($"os{part}.c"));
            throw new UserError("bare-part", $"the part follows --part; type: pagingsim check --part {part} {rest}");
        }

        string? input = Array.Find(words, word =>
            word.EndsWith(".bin", StringComparison.OrdinalIgnoreCase) && !word.StartsWith('-')
        );
        if (input is not null && Array.Exists(words, IsSource) && (IsSource(words[0]) || input == words[0]))
        {
            string rest = ShellWords.JoinHere(words.Where(word => word != input));
            string file = ShellWords.JoinHere("pagingsim", "run", input);
            throw new UserError(
                "bare-input",
                $"check brings its own inputs; type: pagingsim check {rest} (and for this file's report: {file})"
            );
        }
    }
}
