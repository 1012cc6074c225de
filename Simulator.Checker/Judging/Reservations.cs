using System.Globalization;
using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Judging;

/// <summary>
/// The judge counts memory that a program reserves and never uses. Under its limit, a program does not say that it met it:
/// it crashes, or malloc fails. So the cases run without that limit, and those that passed are then tried with it.
/// </summary>
internal static class Reservations
{
    /// <summary>Whether a case that has passed fails only because of that limit.</summary>
    public static async Task<bool> AreTooLarge(Judge judge, List<Case> passed, CancellationToken cancel)
    {
        async Task<bool> Passes(Case item, Conditions conditions)
        {
            var run = await (judge with { Conditions = conditions }).Run(item.Workload.ToBinary(), cancel);
            return !judge.Rule(run, item).IsFailure;
        }

        async Task<bool> FailsOnlyWithTheLimit(Case item)
        {
            // A thread reserves as much as our large stack, which is not the program's doing. Nor may chance decide.
            var limited = judge.Conditions with { LimitsReservations = true };
            return !await Passes(item, limited)
                && !await Passes(item, limited with { HasSmallStack = true })
                && await Passes(item, judge.Conditions)
                && !await Passes(item, limited);
        }

        return OperatingSystem.IsLinux() && (await Task.WhenAll(passed.Select(FailsOnlyWithTheLimit))).Contains(true);
    }

    /// <summary>The largest global or static variable, or null when there is no <c>nm</c> to ask.</summary>
    public static async Task<(string Name, long Bytes)?> FindLargestVariable(
        Host host,
        Build build,
        CancellationToken cancel
    )
    {
        if (!SearchPath.Has("nm"))
        {
            return null;
        }

        // Each line is "NAME TYPE ADDRESS SIZE", the smallest first. The types b and d are variables.
        var run = await host.Run(
            new Launch(["nm", "--portability", "--radix=d", "--size-sort", build.Program], Limits.Default),
            cancel
        );
        var variables = run
            .Output.Split('\n')
            .Select(line => line.Split(' '))
            .Where(fields => fields is [_, "b" or "B" or "d" or "D", _, _]);
        if (
            variables.LastOrDefault() is not [string symbol, _, _, string size]
            || !long.TryParse(size, CultureInfo.InvariantCulture, out long bytes)
        )
        {
            return null;
        }

        // A static local variable is spare.0 to gcc, and main.spare to clang.
        return (symbol.Split('.').LastOrDefault(piece => !piece.All(char.IsAsciiDigit)) ?? symbol, bytes);
    }
}
