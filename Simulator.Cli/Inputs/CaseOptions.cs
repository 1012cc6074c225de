using System.CommandLine;
using PagingSim.Checker.Cases;
using PagingSim.Generator.Commands;
using PagingSim.Shell.Commands;

namespace PagingSim.Cli.Inputs;

/// <summary>The options that <c>check</c> and <c>grade</c> share.</summary>
internal sealed class CaseOptions
{
    private const int MostRandomCases = 1_000_000;
    private const int MostJobs = 1024;

    public Option<bool> Header { get; } = CourseOptions.Header();

    public Option<int> Random { get; } =
        Options.Of("--random", "N", "Add N random cases that lean to the corners.", text =>
            (int)Options.WholeNumber(text, 0, MostRandomCases)
        );

    public Option<uint?> Seed { get; } =
        CourseOptions.Seed("The seed for --random. Default: a new one, which is printed.");

    public Option<int?> Jobs { get; } =
        Options.Of<int?>("--jobs", "N", "Run at most N programs at once. Default: one for each core.", text =>
            (int)Options.WholeNumber(text, 1, MostJobs)
        );

    public RandomCases ReadRandom(ParseResult args) =>
        new(args.GetValue(Random), args.GetValue(Seed) ?? (uint)System.Random.Shared.Next());

    public int ReadJobs(ParseResult args) => args.GetValue(Jobs) ?? Environment.ProcessorCount;
}
