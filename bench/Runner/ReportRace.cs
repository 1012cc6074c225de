using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace PagingSim.Bench;

/// <summary>The library and the C solution each read test3-5, simulate it and print its report, from bytes to bytes.</summary>
/// <remarks>
/// A shared machine's speed can halve within seconds. A benchmark library times one side after the other, and so would
/// measure that drift. Here the sides take turns every few milliseconds.
/// </remarks>
internal sealed class ReportRace(Part part, string solutionLibrary)
{
    private const int Turns = 1001;
    private const int CallsInATurn = 100;

    private readonly byte[] input = File.ReadAllBytes(Workshop.Input);
    private readonly byte[] report = new byte[64 * 1024];
    private readonly nint simulateBytes = NativeLibrary.GetExport(
        NativeLibrary.Load(solutionLibrary),
        "simulate_bytes"
    );

    /// <summary>The median microseconds of one call.</summary>
    public (double Library, double Solution) Run()
    {
        byte[] theirs = report[..RunSolution()];
        if (!theirs.AsSpan().SequenceEqual(report.AsSpan(0, RunLibrary())))
        {
            throw new InvalidOperationException("The two reports differ.");
        }

        // The first race only lets the runtime optimise the library.
        TakeTurns();
        return TakeTurns();
    }

    private static double TimeOneTurn(Func<int> side)
    {
        long start = Stopwatch.GetTimestamp();
        for (int call = 0; call < CallsInATurn; call++)
        {
            side();
        }

        return Stopwatch.GetElapsedTime(start).TotalMicroseconds / CallsInATurn;
    }

    private (double Library, double Solution) TakeTurns()
    {
        List<double> library = [];
        List<double> solution = [];
        for (int turn = 0; turn < Turns; turn++)
        {
            library.Add(TimeOneTurn(RunLibrary));
            solution.Add(TimeOneTurn(RunSolution));
        }

        return (library.Order().ElementAt(Turns / 2), solution.Order().ElementAt(Turns / 2));
    }

    private int RunLibrary() =>
        Encoding.UTF8.GetBytes(ReportWriter.Write(Simulation.Run(Workload.Parse(input), part)), report);

    private unsafe int RunSolution()
    {
        var simulate = (delegate* unmanaged<byte*, int, byte*, int, int>)simulateBytes;
        fixed (
            byte* from = input,
                to = report
        )
        {
            return simulate(from, input.Length, to, report.Length);
        }
    }
}
