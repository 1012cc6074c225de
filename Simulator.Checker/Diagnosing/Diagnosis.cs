using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing.Causes;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Diagnosing;

/// <summary>JobLimiter the failures of a check into faults. There is at least one whenever a case failed.</summary>
internal sealed class Diagnosis(Judge judge, Variant variant, Sanitizer? sanitizer, CancellationToken cancel)
{
    public async Task<List<Fault>> Make(Tally tally)
    {
        var start = new Theory(variant, judge.Conditions);
        var investigation = new Investigation(new Lab(judge, variant, tally, cancel), start);
        var failures = tally.Suspects.FindAll(suspect => suspect.Verdict.IsFailure);
        var found = failures.Exists(suspect => suspect.Case.IsOurs)
            ? await investigation.Run(tally.Suspects.FindAll(suspect => suspect.Case.IsOurs))
            : [];
        List<Fault> faults =
        [
            .. await Task.WhenAll(
                found.Select(async fault => new Fault(
                    fault.Discovery.Cause,
                    fault.Discovery.Advice,
                    fault.Cases,
                    await Describe(
                        fault.Discovery,
                        failures.Find(suspect => fault.Cases.Contains(suspect.Case.Label.Name))
                    )
                )
                {
                    Solves = (
                        fault.Discovery.Remedy?.Invoke(fault.Discovery.Witness.Theory) ?? fault.Discovery.Witness.Theory
                    ).Variant,
                })
            ),
        ];

        // A failure too large to keep is run again, and may have passed that time.
        var rest = faults.Count == 0 ? failures : failures.FindAll(suspect => !suspect.Case.IsOurs);
        if (rest is [var first, ..])
        {
            string cause = first.Case.IsOurs ? Cause.Unsteady : Cause.Unexplained;
            faults.Add(
                new Fault(
                    cause,
                    first.Case.IsOurs ? cause : "unexplained.not-ours",
                    rest.ConvertAll(suspect => suspect.Case.Label.Name),
                    await AsItRan(first)
                )
            );
        }

        return faults;
    }

    private async Task<Witness> AsItRan(Suspect suspect) =>
        new(
            suspect.Case.Workload,
            suspect.Case.Workload.ToBinary(),
            variant,
            judge.Conditions,
            await judge.Subject.Describe(judge.Conditions.BuildOptions),
            suspect.Verdict
        )
        {
            IsOurs = suspect.Case.IsOurs,
        };

    private async Task<Witness> Describe(Discovery found, Suspect? origin)
    {
        var (trial, conditions) = (found.Witness, found.Witness.Theory.Conditions);
        byte[] input = Lab.InputOf(trial.Workload, trial.Theory);

        // Experiments wait only briefly, so a smaller input may be merely slow.
        if (
            trial.Run.UsedUpItsTime
            && origin is not null
            && !(await (judge with { Conditions = conditions }).Run(input, cancel)).UsedUpItsTime
        )
        {
            return await AsItRan(origin);
        }

        string report = ReportWriter.Write(Simulation.Run(trial.Workload, trial.Part));
        var verdict = judge.Rule(
            trial.Aspects.HasFlag(Aspects.ExitCode) || trial.IsAbnormal ? trial.Run : trial.Run with { ExitCode = 0 },
            report
        );
        var own = trial.IsAbnormal
            ? null
            : Deviation.First(ReportLine.Read(OutputLines.All(report), trial.Part), trial.Printed, trial.Aspects);
        var small = conditions with { HasSmallStack = true };
        bool usesLargeStack =
            !OperatingSystem.IsWindows()
            && !trial.Run.UsedUpItsTime
            && !trial.Run.Crashed
            && (await (judge with { Conditions = small }).Run(input, cancel)).Crashed;
        bool hasPlace = trial.Run.Crashed || (usesLargeStack && trial.Run.StoppedFor == Ruling.MemoryLimit);
        return new Witness(
            trial.Workload,
            input,
            trial.Theory.Variant,
            conditions,
            await judge.Subject.Describe(conditions.BuildOptions),
            verdict with
            {
                Difference = own ?? (trial.Aspects == Aspects.ExitCode ? null : verdict.Difference),
            }
        )
        {
            IsBehindOthers =
                conditions != judge.Conditions || trial.Theory.Variant != variant || trial.Theory.InputIsListing,
            UsesLargeStack = usesLargeStack,
            Crash =
                hasPlace && sanitizer is not null && found.Cause != WrongVariant.Id
                    ? await sanitizer.FindCrash(input, trial.Run.Crashed ? conditions : small, cancel)
                    : null,
        };
    }
}
