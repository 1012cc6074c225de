using System.CommandLine;
using System.Globalization;
using PagingSim.Checker.Running;
using PagingSim.Generator.Commands;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;

namespace PagingSim.Cli.Inputs;

/// <summary>The options that <c>check</c>, <c>grade</c> and <c>export</c> share.</summary>
/// <param name="usualRandom">For the help: the random cases that the command has without <c>--random</c>.</param>
internal sealed class CaseOptions(string usualRandom = "200, if the others pass")
{
    private const int MostRandomCases = 1_000_000;
    private const int MostJobs = 1024;
    private const int MostMebibytes = 1024 * 1024;

    public Option<bool> Header { get; } =
        Options.Flag("--header", "Start every input with a geometry header (2025 edition).");

    public Option<bool> NoHeader { get; } =
        Options.Flag("--no-header", "Use no headers. Default: what --version says.");

    public Option<int?> Random { get; } =
        Options.Of<int?>("--random", "N", $"Add N random cases, or none with 0. Default: {usualRandom}.", text =>
            (int)Options.WholeNumber(text, 0, MostRandomCases)
        );

    public Option<uint?> Seed { get; } =
        CourseOptions.Seed("The seed of the random cases, to repeat a run that printed it.");

    public Option<string?> Folder { get; } =
        Options.Path("--cases", "DIR", "Use this folder's testX.bin and resultX.txt pairs instead.");

    public Option<double?> Timeout { get; } =
        Options.Of<double?>("--timeout", "SECONDS", "The limit on processor time for each case. Default: 2.", text =>
            Seconds(text)
        );

    public Option<long?> Memory { get; } =
        Options.Of<long?>("--memory", "MIB", "The limit on memory. Default: 512.", text =>
            Options.WholeNumber(text, 1, MostMebibytes)
        );

    public Option<int?> Jobs { get; } =
        Options.Of<int?>("--jobs", "N", "Run at most N programs at once. Default: one for each core.", text =>
            (int)Options.WholeNumber(text, 1, MostJobs)
        );

    /// <summary>Null when neither option is given.</summary>
    public bool? AskedHeader(ParseResult args) =>
        (args.GetValue(Header), args.GetValue(NoHeader)) switch
        {
            (true, true) => throw new UserError(
                "two-editions",
                $"--header and --no-header cannot be combined; give one of them"
            ),
            (false, false) => null,
            var (hasHeader, _) => hasHeader,
        };

    public bool ReadHeader(ParseResult args) => AskedHeader(args) ?? Edition.HasHeader;

    /// <summary>The system's entropy seeds this generator. RandomNumberGenerator needs OpenSSL, which a static file cannot load.</summary>
    public static uint NewSeed() => (uint)System.Random.Shared.Next();

    public int ReadJobs(ParseResult args) => args.GetValue(Jobs) ?? Environment.ProcessorCount;

    public Limits ReadLimits(ParseResult args, Limits otherwise)
    {
        var time = args.GetValue(Timeout) is double seconds ? TimeSpan.FromSeconds(seconds) : otherwise.Time;
        long memory = args.GetValue(Memory) is long mebibytes ? mebibytes * Limits.Mebibyte : otherwise.Memory;
        return new Limits(time, memory);
    }

    private static double Seconds(string text)
    {
        if (
            !double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double seconds)
            || seconds is not (>= 0.01 and <= 3600)
        )
        {
            throw Options.Refuse(text, new Message("seconds", $"a number of seconds from 0.01 to 3600"));
        }

        return seconds;
    }
}
