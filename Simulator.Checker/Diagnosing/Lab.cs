using PagingSim.Checker.Building;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Diagnosing;

/// <summary>Runs experiments on the program, and never the same one twice unless it is asked to.</summary>
internal sealed class Lab(IExperimentRunner runner)
{
    private const int MostRepeats = 6;

    private readonly Dictionary<(string Input, Conditions), Result?> known = [];
    private readonly Dictionary<Trial, List<Trial>> repeats = [];

    /// <summary>Saves running a case again.</summary>
    public void Remember(byte[] input, Conditions conditions, Execution run) =>
        known[Key(input, conditions)] = new Result(new Observation(run));

    /// <summary>Under conditions that cannot be had, the trial fails as one that was not run.</summary>
    public async Task<Trial> Try(Workload original, Theory theory)
    {
        var workload = theory.Variant.Adapt(original);
        var result = await Look(theory.Encode(workload), theory.Conditions);
        return Judge(workload, theory, result);
    }

    /// <summary>A few more runs of the very same trial, which are made once.</summary>
    public async Task<List<Trial>> Repeat(Trial trial)
    {
        if (!repeats.TryGetValue(trial, out var again))
        {
            repeats[trial] = again = [];
            while (again.Count < trial.Affordable(MostRepeats))
            {
                var result = await Run(trial.Theory.Encode(trial.Workload), trial.Theory.Conditions);
                again.Add(Judge(trial.Workload, trial.Theory, result));
            }
        }

        return again;
    }

    public async Task<bool> Passes(Workload workload, Theory theory) => (await Try(workload, theory)).Passes;

    public async Task<Trial?> FirstFailure(IEnumerable<Workload> workloads, Theory theory)
    {
        foreach (var workload in workloads)
        {
            if (await Try(workload, theory) is { Passes: false } failure)
            {
                return failure;
            }
        }

        return null;
    }

    /// <summary>A trial's input under other conditions, or null when those cannot be had.</summary>
    public async Task<Observation?> Observe(Trial trial, Conditions conditions) =>
        (await Look(trial.Theory.Encode(trial.Workload), conditions))?.Observation;

    /// <summary>A trial's input in the sanitized build, whose memory starts as zeros.</summary>
    public Task<Observation?> Sanitize(Trial trial) =>
        Observe(trial, trial.Theory.Conditions with { Build = Conditions.Sanitized.Build, Heap = Fill.Zeros });

    /// <summary>The first memory error on a trial's input, or else the line at which the program halts.</summary>
    public async Task<SourceError?> FindError(Trial trial)
    {
        var error = (await Sanitize(trial))?.Error;
        if (error is not null || !trial.Run.Crashed)
        {
            return error;
        }

        // It may crash only on our fills.
        var conditions = trial.Theory.Conditions;
        var filled = Conditions.Sanitized.Build with { Stack = conditions.Build.Stack };
        return (await Observe(trial, conditions with { Build = filled }))?.Error;
    }

    private static (string, Conditions) Key(byte[] input, Conditions conditions) =>
        (Convert.ToBase64String(input), conditions);

    private static Trial Judge(Workload workload, Theory theory, Result? result)
    {
        result ??= new Result(new Observation(Execution.Stopped(Ruling.NotRun)));
        return new Trial(workload, theory, result.Observation.Run, result.Printed);
    }

    private async Task<Result?> Look(byte[] input, Conditions conditions)
    {
        var key = Key(input, conditions);
        if (known.TryGetValue(key, out var result))
        {
            return result;
        }

        result = await Run(input, conditions);
        if (result is not { Observation.Run.IsBulky: true })
        {
            known[key] = result;
        }

        return result;
    }

    private async Task<Result?> Run(byte[] input, Conditions conditions) =>
        await runner.Run(input, conditions) is { } observation ? new Result(observation) : null;

    private sealed record Result(Observation Observation)
    {
        public PrintedOutput Printed { get; } = new(Observation.Run.Output);
    }
}
