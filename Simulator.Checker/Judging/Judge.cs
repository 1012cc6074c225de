using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Judging;

/// <summary>Runs the program on an input, and rules on it as the course's judge would.</summary>
internal sealed record Judge(Host Host, ICheckedProgram Program, Limits Limits, bool IgnoresTrace)
{
    public Conditions Conditions { get; init; } = Conditions.Usual;

    /// <summary>The part whose trace the program must print too, or null when the report is enough.</summary>
    public Part? TracedPart { get; init; }

    /// <summary>Makes each run again under the judge's limit on reserved memory. See <see cref="Reservations"/>.</summary>
    public bool CountsReservations { get; init; }

    /// <summary>Whether the program can be had under these conditions. Finding out may take a build.</summary>
    public async Task<bool> CanRun() => await Program.Prepare(Conditions.Build, Limits) is not null;

    public async Task<Execution> Run(byte[] input, CancellationToken cancel)
    {
        var run = await Run(await Prepare(input), cancel);
        if (!CountsReservations || run.WasStopped)
        {
            return run;
        }

        var limited = this with { Conditions = Conditions with { LimitsReservations = true } };
        var again = await Run(await limited.Prepare(input), cancel);
        return (again.StoppedFor, again.ExitCode, again.Output) == (run.StoppedFor, run.ExitCode, run.Output)
            ? run
            : Execution.Stopped(Ruling.MemoryLimit) with
            {
                ReservedTooMuch = true,
                Time = run.Time + again.Time,
            };
    }

    public Task<Execution> Run(Launch launch, CancellationToken cancel) => Explaining(Host.Run(launch, cancel));

    /// <summary>Waits until nothing else of ours runs.</summary>
    public async Task<Execution> RunAlone(byte[] input, CancellationToken cancel) =>
        await Explaining(Host.RunAlone(await Prepare(input), cancel));

    public async Task<Launch> Prepare(byte[] input)
    {
        var launch = await Program.Prepare(Conditions.Build, Limits)
            ?? throw new InvalidOperationException($"There is no {Conditions.Build}.");
        return Conditions.Apply(launch with { Input = input });
    }

    public Verdict Rule(Execution run, Case item) =>
        TracedPart is { } part
            ? Verdict.WithTrace(run, item.Expected, Simulation.Trace(item.Workload, part))
            : Verdict.Of(run, item.Expected, IgnoresTrace);

    private async Task<Execution> Explaining(Task<Execution> run)
    {
        try
        {
            return await run;
        }
        catch (CannotStartException error)
        {
            throw await Program.Explain(error);
        }
    }
}
