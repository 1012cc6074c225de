using System.Text;
using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using PagingSim.Generator.Model;

namespace PagingSim.Checker.Diagnosing;

/// <summary>Runs experiments on the program, and never the same one twice unless it is asked to.</summary>
internal sealed class Lab
{
    private readonly Dictionary<
        (Conditions, Part, string Input),
        (Execution Run, Lazy<List<ReportLine>> Printed)
    > known = [];
    private readonly Judge judge;
    private readonly CancellationToken cancel;

    public Lab(Judge judge, Variant variant, Tally tally, CancellationToken cancel)
    {
        (this.judge, this.cancel) = (judge.Within(tally.Patience), cancel);
        Budget = new Budget(tally.Pace?.Fastest ?? TimeSpan.Zero);
        foreach (var suspect in tally.Suspects.Where(suspect => suspect.Verdict.IsFailure))
        {
            _ = suspect.Run is { } run
                ? Remember(suspect.Case.Workload, new Theory(variant, judge.Conditions), run)
                : default;
        }
    }

    public Budget Budget { get; }

    public static byte[] InputOf(Workload workload, Theory theory) =>
        theory.InputIsListing ? Encoding.ASCII.GetBytes(workload.ToListing()) : workload.ToBinary();

    /// <summary>Whether the program can be had under the theory's conditions. Finding out may take a build.</summary>
    public Task<bool> CanTry(Theory theory) => (judge with { Conditions = theory.Conditions }).CanRun();

    public async Task<Trial> Try(Workload original, Theory theory)
    {
        var workload = theory.Prepare(original);
        return known.TryGetValue(Key(workload, theory), out var seen)
            ? Assess(workload, theory, seen)
            : await Run(workload, theory);
    }

    public async Task<bool> Passes(Workload workload, Theory theory) => (await Try(workload, theory)).Passes;

    public async Task<bool> PassesAll(IEnumerable<Workload> workloads, Theory theory)
    {
        foreach (var workload in workloads)
        {
            if (!await Passes(workload, theory))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Runs a trial again, and forgets its first result.</summary>
    public Task<Trial> Repeat(Trial trial) => Run(trial.Workload, trial.Theory);

    private static (Conditions, Part, string) Key(Workload workload, Theory theory) =>
        (theory.Conditions, theory.Variant.Part, Convert.ToBase64String(InputOf(workload, theory)));

    private static Trial Assess(Workload workload, Theory theory, (Execution Run, Lazy<List<ReportLine>> Printed) seen)
    {
        var (run, printed) = (seen.Run, seen.Printed.Value);
        var deviations =
            run.StoppedFor is not null || run.Crashed
                ? Aspects.All
                : (run.ExitCode == 0 ? Aspects.None : Aspects.ExitCode)
                    | theory
                        .Readings.Select(reading =>
                            Deviation.Between(Prediction.Of(workload, theory.Variant.Part, reading), printed)
                        )
                        .MinBy(aspects => long.PopCount((long)(aspects & ~theory.Excused)));
        return new Trial(workload, theory, run, printed, deviations);
    }

    private async Task<Trial> Run(Workload workload, Theory theory)
    {
        // In another part, a geometry may be one that is never held against a program.
        if (!Grading.IsGraded(workload, theory.Variant.Part))
        {
            return new Trial(
                workload,
                theory,
                new Execution(StoppedFor: null, 0, "", "", TimeSpan.Zero),
                [],
                Aspects.None
            );
        }

        var run = await (judge with { Conditions = theory.Conditions }).Run(InputOf(workload, theory), cancel);
        Budget.Charge(run);
        return Assess(workload, theory, Remember(workload, theory, run));
    }

    private (Execution, Lazy<List<ReportLine>>) Remember(Workload workload, Theory theory, Execution run)
    {
        Lazy<List<ReportLine>> printed = new(() => ReportLine.Read(judge.LinesOf(run), theory.Variant.Part));
        return run.IsBulky ? (run, printed) : known[Key(workload, theory)] = (run, printed);
    }
}
