using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Model;
using PagingSim.Shell.Errors;

namespace PagingSim.Generator.Review;

/// <summary>What the present simulator does with an input. It is under review, so it may well hang or throw.</summary>
internal sealed record SimulatedRun(TracedRun Run, string Text)
{
    public static SimulatedRun Of(GoldenCase goldenCase) =>
        Of(goldenCase.Fixture.Name, goldenCase.Fixture.Workload, goldenCase.Part);

    /// <exception cref="UserError">The simulator hangs or throws.</exception>
    public static SimulatedRun Of(string inputName, Workload input, Part part) =>
        Guard($"{inputName} in part {part.Name()}", Watchdog.Standard, () =>
        {
            var run = Simulation.Trace(input, part);
            return new SimulatedRun(run, SnapshotLimit.Require($"the trace of {inputName}", TraceWriter.Write(run)));
        });

    /// <summary>Runs some of the simulator's code, and names its input when it hangs or throws.</summary>
    public static T Guard<T>(string inputName, Watchdog watchdog, Func<T> work)
    {
        try
        {
            return watchdog.Run(work);
        }
        catch (TimeoutException error)
        {
            throw new UserError($"the simulator does not end on {inputName}: {error.Message}");
        }
        catch (Exception error) when (error is not UserError)
        {
            // The staff have just edited this code, so its line is what they need.
            var frames = (error.StackTrace ?? "")
                .Split('\n')
                .Where(frame => frame.Contains(":line ", StringComparison.Ordinal));
            throw new UserError($"the simulator fails on {inputName}: {error.GetType().Name}: {error.Message}")
            {
                Details = [.. frames.Take(1)],
            };
        }
    }
}
