using System.CommandLine;
using System.Globalization;
using PagingSim.Checker;
using PagingSim.Checker.Cases;
using PagingSim.Generator.Commands;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;

namespace PagingSim.Cli.Check;

/// <summary>The command line of <c>check</c>.</summary>
internal sealed class CheckOptions
{
    private const int MostRandomCases = 1_000_000;
    private const double DefaultSeconds = 2;

    private readonly Argument<string[]> program = new("PROGRAM")
    {
        Description = "A program, or a .c file to compile. Put -- first if it takes arguments.",
    };

    private readonly Option<Part> part = CourseOptions.Part("The part that the program solves. Default: 3-1.");
    private readonly Option<bool> header = CourseOptions.Header();

    private readonly Option<int> random = Options.Of(
        "--random", "N", "Add N random cases that lean to the corners.", text => (int)Options.WholeNumber(text, 0, MostRandomCases));

    private readonly Option<uint?> seed = CourseOptions.Seed("The seed for --random. Default: a new one, which is printed.");
    private readonly Option<string?> folder = Options.Path("--cases", "DIR", "Use this folder's testX.bin and resultX.txt pairs instead.");
    private readonly Option<bool> ignoreTrace = Options.Flag("--ignore-trace", "Compare only the report, and ignore other lines.");
    private readonly Option<double?> timeout = Options.Of<double?>("--timeout", "SECONDS", "The time limit for each case. Default: 2.", text => Seconds(text));
    private readonly Option<string?> save = Options.Path("--save", "FILE", "Write the smallest failing input here, as a .bin.");
    private readonly Option<string?> junit = Options.Path("--junit", "FILE", "Write the results here, as JUnit XML.");

    public void AddTo(Command command)
    {
        command.Add(program);
        Array.ForEach<Option>([part, header, random, seed, folder, ignoreTrace, timeout, save, junit], command.Add);
    }

    public CheckRequest Read(ParseResult args)
    {
        if (args.GetValue(seed) is not null && args.GetResult(random) is null)
        {
            throw new UserError("--seed only seeds --random; add --random N, or leave --seed out");
        }

        return new CheckRequest(
            ReadProgram(args),
            new Variant(args.GetValue(part), args.GetValue(header)),
            new RandomCases(args.GetValue(random), args.GetValue(seed) ?? (uint)Random.Shared.Next()),
            TimeSpan.FromSeconds(args.GetValue(timeout) ?? DefaultSeconds))
        {
            IgnoresTrace = args.GetValue(ignoreTrace),
            Folder = args.GetValue(folder),
            SavePath = args.GetValue(save),
            JUnitPath = args.GetValue(junit),
        };
    }

    private static double Seconds(string text) =>
        double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double seconds) && seconds is >= 0.01 and <= 3600
            ? seconds
            : throw new UserError($"found \"{text}\"; allowed: a number of seconds from 0.01 to 3600");

    private string[] ReadProgram(ParseResult args)
    {
        string[] words = args.GetValue(program) ?? [];

        // The parser would hand a misspelt option to the program, and the check would go on without it.
        int afterDashes = args.Tokens.SkipWhile(token => token.Type != System.CommandLine.Parsing.TokenType.DoubleDash).Skip(1).Count();
        if (words.SkipLast(afterDashes).FirstOrDefault(word => word.StartsWith('-')) is { } stray)
        {
            throw new UserError($"found \"{stray}\", which is no option here; a program's own arguments go after -- (see --help)");
        }

        return words is [] or ["", ..] ? throw new UserError("expected a program or a .c file to check (see --help)") : words;
    }
}
