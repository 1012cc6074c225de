using System.Runtime.InteropServices;
using System.Text;
using BenchmarkDotNet.Attributes;

namespace PagingSim.Bench;

/// <summary>Reads test3-5, simulates it and prints its report, from bytes to bytes.</summary>
[MemoryDiagnoser]
public class ReportBenchmarks
{
    private readonly byte[] input = File.ReadAllBytes(Workshop.Input);
    private readonly byte[] report = new byte[64 * 1024];
    private nint simulateBytes;

    /// <summary>The part that is simulated.</summary>
    [ParamsAllValues]
    public Part Part { get; set; }

    internal static Dictionary<Part, string> Libraries { get; } = [];

    /// <summary>Loads the C solution, and makes sure that both sides do the same work.</summary>
    [GlobalSetup]
    public void Load()
    {
        simulateBytes = NativeLibrary.GetExport(NativeLibrary.Load(Libraries[Part]), "simulate_bytes");
        byte[] theirs = report[..C()];
        if (!theirs.AsSpan().SequenceEqual(report.AsSpan(0, Library())))
        {
            throw new InvalidOperationException("The two reports differ.");
        }
    }

    /// <summary>Our C solution.</summary>
    [Benchmark(Baseline = true)]
    public unsafe int C()
    {
        fixed (
            byte* from = input,
                to = report
        )
        {
            return ((delegate* unmanaged<byte*, int, byte*, int, int>)simulateBytes)(
                from,
                input.Length,
                to,
                report.Length
            );
        }
    }

    /// <summary>The simulator library.</summary>
    [Benchmark]
    public int Library() =>
        Encoding.UTF8.GetBytes(ReportWriter.Write(Simulation.Run(Workload.Parse(input), Part)), report);
}
