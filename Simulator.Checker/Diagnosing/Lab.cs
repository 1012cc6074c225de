using PagingSim.Checker.Building;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Diagnosing;

/// <summary>
/// Runs experiments on the program, and never the same one twice unless it is asked to.
/// Each draws on the one budget, and throws <see cref="BudgetSpentException"/> when nothing is left.
/// </summary>
internal sealed class Lab(IExperimentRunner runner, Budget budget)
{
    private const int Repeats = 6;

    private readonly Dictionary<(string Input, Conditions), Observation?> known = [];
    private readonly Dictionary<Trial, List<Trial>> repeats = [];
    private readonly KeptOutputs outputs = new();

    public Budget Budget => budget;

    /// <summary>What happens on this input does no harm there.</summary>
    public Trial? FirstPass { get; private set; }

    /// <summary>Saves running a case again.</summary>
    public void Remember(byte[] input, Conditions conditions, Execution run) =>
        known[Key(input, conditions)] = new Observation(KeptOutputs.Abridge(run));

    /// <summary>Under conditions that cannot be had, the trial fails as one that was not run.</summary>
    public async Task<Trial> Try(Workload original, Theory theory)
    {
        var workload = theory.Variant.Adapt(original);
        return Judge(workload, theory, await Look(theory.Encode(workload), theory.Conditions));
    }

    /// <summary>A few more runs of the very same trial, which are made once. A stopped run has no output to compare.</summary>
    public async Task<List<Trial>> Repeat(Trial trial)
    {
        if (!repeats.TryGetValue(trial, out var again))
        {
            repeats[trial] = again = [];
            while (again.Count < Repeats && !trial.Run.WasStopped)
            {
                var observation = await Run(trial.Theory.Encode(trial.Workload), trial.Theory.Conditions);
                if (observation is { Run.UsedUpItsTime: true })
                {
                    // A slow program ends just in time in one run and not in the next. That is not another result.
                    break;
                }

                again.Add(Judge(trial.Workload, trial.Theory, observation));
            }
        }

        return again;
    }

    /// <summary>Whether the report changes from one run of a failure to the next.</summary>
    public async Task<bool> Varies(Trial failure) =>
        (await Repeat(failure)).Exists(again => again.Passes || !failure.PrintedTheSameReportAs(again.Run));

    public async Task<bool> Passes(Workload workload, Theory theory) => (await Try(workload, theory)).Passes;

    public async Task<Trial?> FirstFailure(IEnumerable<Workload> workloads, Theory theory)
    {
        foreach (var workload in workloads)
        {
            var trial = await Try(workload, theory);
            if (!trial.Passes)
            {
                return trial;
            }

            FirstPass ??= trial;
        }

        return null;
    }

    /// <summary>For a failure that will be shown, which must not be due to an experiment's shortened time limit.</summary>
    public async Task<Trial?> FirstCertainFailure(IReadOnlyList<Workload> workloads, Theory theory)
    {
        while (await FirstFailure(workloads, theory) is { } failure)
        {
            byte[] input = theory.Encode(failure.Workload);
            var key = Key(input, theory.Conditions);
            if (known[key] is not { WasCutShort: true })
            {
                return failure;
            }

            known[key] = await Run(input, theory.Conditions with { HasWholeTimeLimit = true });
        }

        return null;
    }

    /// <summary>A trial's input under other conditions, or null when those cannot be had.</summary>
    public Task<Observation?> Observe(Trial trial, Conditions conditions) =>
        Look(trial.Theory.Encode(trial.Workload), conditions);

    /// <summary>A trial's input in the sanitized build, whose memory starts as zeros.</summary>
    public Task<Observation?> Sanitize(Trial trial) =>
        Observe(trial, trial.Theory.Conditions with { Build = Conditions.Sanitized.Build, Heap = Fill.Zeros });

    /// <summary>The result of some experiments, or what must do instead when the budget is spent before they end.</summary>
    public static async Task<T> UnlessSpent<T>(Task<T> experiments, T instead)
    {
        try
        {
            return await experiments;
        }
        catch (BudgetSpentException)
        {
            return instead;
        }
    }

    private static (string, Conditions) Key(byte[] input, Conditions conditions) =>
        (Convert.ToBase64String(input), conditions);

    private Trial Judge(Workload workload, Theory theory, Observation? observation)
    {
        var run = observation?.Run ?? Execution.Stopped(Ruling.NotRun);
        Budget.PayForComparison(run);
        return new Trial(workload, theory, run, outputs);
    }

    private async Task<Observation?> Look(byte[] input, Conditions conditions)
    {
        Budget.RequireRoom();
        var key = Key(input, conditions);
        if (!known.TryGetValue(key, out var observation))
        {
            known[key] = observation = await Run(input, conditions);
        }

        return observation;
    }

    private async Task<Observation?> Run(byte[] input, Conditions conditions)
    {
        Budget.RequireRoom();
        if (await runner.Run(input, conditions) is not { } observation)
        {
            return null;
        }

        Budget.PayForRun(observation.Run, conditions);
        return observation with { Run = KeptOutputs.Abridge(observation.Run) };
    }
}
