using System.Globalization;
using System.Text.RegularExpressions;
using PagingSim.Generator.Fixtures;

namespace PagingSim.Tests.Generator;

/// <summary>A random edit of the simulator, given by the snapshots that it wrote before the edit.</summary>
internal sealed class MadeUpEdit(Random random)
{
    public const string OldWord = "~";
    public const string OldLine = "debugging";

    private static readonly string[] Starts = ["[", ReportLabels.Process, ReportLabels.Total, ReportLabels.OutOfMemory];

    private readonly int moreFrames = random.Next(3) == 0 ? random.Next(-3, 4) : 0;
    private readonly bool swapsTurns = random.Next(5) == 0;
    private readonly bool dropsTheLastAccess = random.Next(8) == 0;
    private readonly bool hadALine = random.Next(4) == 0;
    private readonly string reworded = random.Next(2) == 0 ? Starts[random.Next(Starts.Length)] : null;
    private readonly int amount = random.Next(4);
    private readonly int scope = random.Next(5);

    public static GoldenCase AnyCase(Random random, int number)
    {
        var processes = Enumerable
            .Range(0, 5)
            .Where(pid => pid == 2 || random.Next(2) == 0)
            .Select(pid => new ProcessInput(pid, [.. random.GetItems<byte>([0, 1, 5, 6, 10, 15], random.Next(1, 9))]));
        var input = new Workload([.. processes], new Geometry(16, 256, 16));
        var part = random.Next(2) == 0 ? Part.Flat : Part.TwoLevel;
        input = new Workload(
            input.Processes,
            new Geometry(16, Simulation.Run(input, part).Frames + random.Next(-1, 3), 16)
        );
        var ending = Simulation.Run(input, part).Ending;
        return new GoldenCase(new Fixture($"case{number}", "Made up", input, ending, ending, true, false), part);
    }

    public string OldSnapshot(GoldenCase item)
    {
        var input = item.Fixture.Workload;
        var machine = new Workload(
            input.Processes,
            new Geometry(16, Math.Max(1, input.Geometry.Frames + moreFrames), 16)
        );
        var run = Simulation.Trace(machine, item.Part);
        List<string> lines = [.. TraceWriter.Write(run).Replace(machine.ToListing(), input.ToListing()).Split('\n')];

        int first = lines.FindIndex(line => line.StartsWith('['));
        int turn = random.Next(run.Accesses.Length);
        if (swapsTurns && turn + 2 < run.Accesses.Length && run.Accesses[turn].Pid != run.Accesses[turn + 1].Pid)
        {
            lines.Reverse(first + turn, 2);
        }

        if (dropsTheLastAccess && run is { Result.IsOutOfMemory: false, Accesses.Length: > 1 })
        {
            lines.RemoveAt(first + run.Accesses.Length - 1);
        }

        lines = lines.ConvertAll(line => IsMiscounted(line, run) ? Miscount(line) : line);
        lines = lines.ConvertAll(line => Reword(line, run));
        if (hadALine && random.Next(2) == 0)
        {
            lines.Insert(0, OldLine);
        }

        return string.Join('\n', lines);
    }

    private string Miscount(string line) =>
        Regex.Replace(line, @"\d+$", count => $"{int.Parse(count.Value, CultureInfo.InvariantCulture) + amount:D3}");

    private bool IsMiscounted(string line, TracedRun run)
    {
        bool IsOf(int pid) => line.StartsWith($"{ReportLabels.Process} {pid:D3}", StringComparison.Ordinal);
        return scope switch
        {
            0 => line.StartsWith(ReportLabels.Total, StringComparison.Ordinal) && run.Result.IsOutOfMemory,
            1 => IsOf(run.Result.Processes[0].Pid),
            2 => IsOf(run.Result.Processes[^1].Pid) && !run.Result.IsOutOfMemory,
            3 => run.Accesses is [.., { IsComplete: false } failed] && IsOf(failed.Pid),
            _ => IsOf(2) && run.Result.Part == Part.Flat,
        };
    }

    private string Reword(string line, TracedRun run)
    {
        if (
            reworded is null
            || !line.StartsWith(reworded, StringComparison.Ordinal)
            || (scope == 0 && !run.Result.IsOutOfMemory)
        )
        {
            return line;
        }

        return line + OldWord;
    }
}
