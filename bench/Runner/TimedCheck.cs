using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using CliWrap;
using CliWrap.Buffered;
using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;

namespace PagingSim.Bench;

/// <summary>One run of the native <c>check</c> on a source, and the memory that it took itself, without the program's.</summary>
internal sealed record TimedCheck(int ExitCode, double Seconds, double Mebibytes, string Screen, string[] Causes)
{
    private const int TimesARightProgram = 10;
    private const int MostMebibytes = 200;

    // A quicker check keeps the bound even with its cases.
    private const int SecondsOfASlowCheck = 10;

    /// <summary>What the cases alone take. It is measured only for a slow check, and is 0 otherwise.</summary>
    public double SecondsOfItsCases { get; private init; }

    /// <summary>Leaves <c>os3.c</c> and the first bug's input, <c>bug.bin</c>, in the workshop.</summary>
    public static async Task<TimedCheck> Run(Workshop workshop, string source, params string[] options)
    {
        string tool = await workshop.PublishTool();
        File.WriteAllText(workshop["os3.c"], source);
        var clock = Stopwatch.StartNew();
        var running = new Command(tool)
            .WithArguments(["check", .. options, "--lang", "en", "--json", "result.json", "--save", "bug.bin", "os3.c"])
            .WithWorkingDirectory(workshop[""])
            .WithValidation(CommandResultValidation.None)
            .ExecuteBufferedAsync();
        double peak = 0;
        while (await Task.WhenAny(running.Task, Task.Delay(10)) != running.Task)
        {
            peak = Math.Max(peak, PeakMebibytes(running.ProcessId));
        }

        double seconds = clock.Elapsed.TotalSeconds;
        var run = await running;
        if (run.ExitCode == 2)
        {
            return run.StandardError.Contains("could not compile it", StringComparison.Ordinal)
                ? new TimedCheck(run.ExitCode, seconds, peak, Screen: "", Causes: [])
                : throw new InvalidOperationException(run.StandardError);
        }

        var bugs = JsonNode.Parse(File.ReadAllText(workshop["result.json"]))?["faults"]?.AsArray() ?? [];
        return new TimedCheck(
            run.ExitCode,
            seconds,
            peak,
            run.StandardOutput,
            [.. bugs.Select(bug => $"{bug?["cause"]}")]
        )
        {
            SecondsOfItsCases =
                seconds > SecondsOfASlowCheck && run.ExitCode == 1 ? await TimeTheCases(workshop, options) : 0,
        };
    }

    private static async Task<double> TimeTheCases(Workshop workshop, string[] options)
    {
        var variant = new Variant(options.Contains("3-2") ? Part.TwoLevel : Part.Flat, options.Contains("--header"));
        using var workspace = new Workspace();
        using var launcher = new LocalLauncher(workspace, Limits.Default);
        using var limiter = new JobLimiter(Environment.ProcessorCount);
        var compiler = Compiler.Find(new Host(workspace, launcher, limiter), "os3.c", workshop[""]);
        var sources = new SourceArguments(["os3.c"], workshop[""], workspace);
        var program = new SourceProgram(compiler, sources, Limits.Default, CancellationToken.None);
        await program.Require();

        var clock = Stopwatch.StartNew();
        var runner = new CaseRunner(
            new Judge(compiler.Host, program, Limits.Default, IgnoresTrace: false),
            keepsResults: false
        );
        await runner.Run(BuiltInCases.For(variant), CancellationToken.None);
        return clock.Elapsed.TotalSeconds;
    }

    public static double MedianSeconds(IReadOnlyList<TimedCheck> checks) =>
        checks.Select(check => check.Seconds).Order().ElementAt(checks.Count / 2);

    /// <summary>The bound that every check has to keep: its cases, and then 10 right programs and 5 time limits.</summary>
    public static Figure[] Bounds(string programs, IReadOnlyList<TimedCheck> wrong, IReadOnlyList<TimedCheck> right) =>
        [
            new(
                $"The slowest `check` of {programs}, beyond its cases / 10 right programs and 5 time limits",
                wrong.Max(check => check.Seconds - check.SecondsOfItsCases),
                (TimesARightProgram * MedianSeconds(right)) + (Budget.TimeLimits * Limits.Default.Time.TotalSeconds),
                "s",
                MostRatio: 1
            ),
            new(
                $"The largest `check` of {programs} / its limit",
                wrong.Max(check => check.Mebibytes),
                MostMebibytes,
                "MiB",
                MostRatio: 1
            ),
        ];

    // What the system reports after the end would include the program under test.
    private static double PeakMebibytes(int pid)
    {
        try
        {
            string? line = File.ReadLines($"/proc/{pid}/status")
                .FirstOrDefault(line => line.StartsWith("VmHWM:", StringComparison.Ordinal));
            return line is null
                ? 0
                : double.Parse(line["VmHWM:".Length..^"kB".Length], CultureInfo.InvariantCulture) / 1024;
        }
        catch (IOException)
        {
            return 0;
        }
    }
}
