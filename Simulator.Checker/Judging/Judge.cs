using PagingSim.Checker.Building;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Judging;

/// <summary>Runs the program on an input, and rules on it as the course's judge would.</summary>
internal sealed record Judge(Host Host, ICheckedProgram Subject, Limits Limits, bool IgnoresTrace)
{
    public Conditions Conditions { get; init; } = Conditions.Usual;

    /// <summary>Waits until nothing else runs.</summary>
    public bool RunsAlone { get; init; }

    public Judge Within(TimeSpan time) =>
        time < Limits.Time ? this with { Limits = Limits with { Time = time } } : this;

    /// <summary>Whether the program can be had under these conditions. Finding out may take a build.</summary>
    public async Task<bool> CanRun() => await Subject.Prepare(Conditions.BuildOptions, Limits) is not null;

    public async Task<Execution> Run(
        byte[] input,
        CancellationToken cancel,
        params (string Name, string? Value)[] variables
    )
    {
        var prepared = await Subject.Prepare(Conditions.BuildOptions, Limits)
            ?? throw new InvalidOperationException($"There is no {Conditions.BuildOptions}.");
        var launch = Conditions.Apply(prepared with { Input = input, Variables = [.. variables] });
        try
        {
            return await (RunsAlone ? Host.RunAlone(launch, cancel) : Host.Run(launch, cancel));
        }
        catch (CannotStartException error)
        {
            throw Subject.Explain(error);
        }
    }

    public IEnumerable<OutputLine> LinesOf(Execution run) =>
        IgnoresTrace ? OutputLines.OfReport(run.Output) : OutputLines.All(run.Output);

    public Verdict Rule(Execution run, string expected)
    {
        if (run.StoppedFor is { } runaway)
        {
            return new Verdict(runaway);
        }

        // A crash loses buffered output, so what arrived says little.
        var difference = run.Crashed || run.Output == expected ? null : Difference.Find(expected, LinesOf(run));
        var ruling =
            run.Crashed ? Ruling.Crashed
            : run.ExitCode != 0 ? Ruling.NonZeroExit
            : difference is null ? Ruling.Passed
            : Ruling.WrongReport;
        return new Verdict(ruling)
        {
            ExitCode = run.ExitCode,
            Difference = difference,
            LastErrorLine =
                run.ExitCode == 0 ? null : Difference.Shorten(OutputLines.All(run.Error).LastOrDefault().Text),
        };
    }
}
