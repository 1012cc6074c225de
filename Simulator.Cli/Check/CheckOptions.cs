using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using PagingSim.Checker;
using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;
using PagingSim.Cli.Inputs;
using PagingSim.Generator.Commands;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;

namespace PagingSim.Cli.Check;

/// <summary>The command line of <c>check</c>.</summary>
internal sealed class CheckOptions
{
    private const int MostMebibytes = 1024 * 1024;

    private readonly Argument<string[]> program = new("PROGRAM")
    {
        Description = "Sources to compile, or a program. Put -- first if it takes arguments.",
    };

    private readonly CaseOptions shared = new();
    private readonly Option<Part> part = CourseOptions.Part("The part that the program solves. Default: 3-1.");
    private readonly Option<string?> folder = Options.Path(
        "--cases",
        "DIR",
        "Use this folder's testX.bin and resultX.txt pairs instead."
    );
    private readonly Option<bool> ignoreTrace = Options.Flag(
        "--ignore-trace",
        "Compare only the report, and ignore other lines."
    );
    private readonly Option<double?> timeout = Options.Of<double?>(
        "--timeout",
        "SECONDS",
        "The time limit for each case. Default: 2.",
        text => Seconds(text)
    );
    private readonly Option<long?> memory = Options.Of<long?>(
        "--memory",
        "MIB",
        "The limit on resident memory. Default: 512.",
        text => Options.WholeNumber(text, 1, MostMebibytes)
    );
    private readonly Option<string?> save = Options.Path(
        "--save",
        "FILE",
        "Write the first fault's smallest input here, as a .bin."
    );
    private readonly Option<string?> junit = Options.Path("--junit", "FILE", "Write the results here, as JUnit XML.");
    private readonly Option<string?> json = Options.Path("--json", "FILE", "Write the results here, as JSON.");

    public void AddTo(Command command)
    {
        command.Add(program);
        Array.ForEach<Option>(
            [
                part,
                shared.Header,
                shared.Random,
                shared.Seed,
                folder,
                ignoreTrace,
                timeout,
                memory,
                shared.Jobs,
                save,
                junit,
                json,
            ],
            command.Add
        );
    }

    public int Jobs(ParseResult args) => shared.ReadJobs(args);

    public (CheckRequest Request, CheckOutputs Outputs) Read(ParseResult args)
    {
        if (args.GetValue(shared.Seed) is not null && args.GetResult(shared.Random) is null)
        {
            throw new UserError("--seed only seeds --random; add --random N, or leave --seed out");
        }

        var outputs = new CheckOutputs(args.GetValue(save), args.GetValue(junit), args.GetValue(json));
        string[] words = args.GetValue(program) ?? [];
        outputs.RequireSafe([
            .. words.SelectMany(word => new[] { word, word.Split('=', 2)[^1] }),
            .. words.Take(1).SelectMany(Host.FindOnPath),
        ]);
        RequireProgram(args, words);

        var variant = new Variant(args.GetValue(part), args.GetValue(shared.Header));
        var (cases, files) = args.GetValue(folder) is { } named
            ? FolderCases.Read(named, variant)
            : (BuiltInCases.For(variant), []);
        outputs.RequireSafe(files);

        // A folder's files show which edition the program is for.
        var request = new CheckRequest(
            words,
            Environment.CurrentDirectory,
            variant with
            {
                HasHeader = cases.TrueForAll(item => item.Workload.Header is not null),
            },
            cases
        )
        {
            Random = shared.ReadRandom(args),
            Limits = new Limits(
                args.GetValue(timeout) is double seconds ? TimeSpan.FromSeconds(seconds) : Limits.Default.Time,
                args.GetValue(memory) * Limits.Mebibyte ?? Limits.Default.Memory
            ),
            IgnoresTrace = args.GetValue(ignoreTrace),
            KeepsResults = outputs.JUnit is not null,
        };
        return (request, outputs);
    }

    private static double Seconds(string text) =>
        double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double seconds)
        && seconds is >= 0.01 and <= 3600
            ? seconds
            : throw new UserError($"found \"{text}\"; allowed: a number of seconds from 0.01 to 3600");

    // The parser would hand a misspelt option to the program, and the check would go on without it.
    private static void RequireProgram(ParseResult args, string[] words)
    {
        int afterDashes = args.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Skip(1).Count();
        if (
            words
                .SkipLast(afterDashes)
                .FirstOrDefault(word =>
                    word.StartsWith('-') && !(SourceText.LanguageOf(word) is not null && File.Exists(word))
                ) is
            { } stray
        )
        {
            throw new UserError(
                $"found \"{stray}\", which is no option here; a program's own arguments go after -- (see --help)"
            );
        }

        if (words is [] or ["", ..])
        {
            throw new UserError("expected a program or a .c file to check (see --help)");
        }
    }
}
