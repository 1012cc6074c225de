using System.Text.RegularExpressions;
using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;

namespace PagingSim.Tests.Checker.Diagnosing;

/// <summary>What a made-up program knows of one run. The number counts its runs from 0.</summary>
internal sealed record Situation(Workload Input, Conditions Conditions, Part Part, int Number)
{
    public bool IsSanitized => Conditions.Build.IsSanitized;

    public bool HasDirtyHeap => Conditions.Heap == Fill.Pattern;

    public bool HasDirtyStack => Conditions.Build.Stack == Fill.Pattern;

    public Ending Ending => Simulation.Run(Input, Part).Ending;

    public bool RunsOut => Ending is not (Ending.Fits or Ending.Exact);

    public bool Has(int page) => Input.Processes.Any(process => process.Pages.Contains((byte)page));

    public bool Reaches(Step step) => step.IsReachedBy(Input, Part);
}

/// <summary>A program that runs in this process: a right one, with changes laid over it.</summary>
internal sealed record MadeUpProgram : IExperimentRunner
{
    public const int Segfault = 139;
    public const int Abort = 134;

    private static readonly Workload Nothing = new([]);

    private Func<Situation, Workload> Reads { get; init; } = at => at.Input;

    private Func<Situation, Observation, Observation> Finishes { get; init; } = (_, seen) => seen;

    /// <summary>The form that it solves, if that is not the one that it is checked as.</summary>
    public Variant Solves { get; init; }

    public Variant CheckedAs { get; init; } = new(Part.Flat, HasHeader: false);

    public Paging Paging { get; init; } = new();

    public bool ReadsDigits { get; init; }

    public Predicate<Conditions> LeavesItsInput { get; init; } = _ => false;

    /// <summary>Without its source, there is no other build.</summary>
    public bool IsReady { get; init; }

    public bool IgnoresTrace { get; init; }

    public bool RequiresTrace { get; init; }

    /// <summary>The conditions of every run so far.</summary>
    public List<Conditions> Runs { get; init; } = [];

    public MadeUpProgram InTwoLevels => this with { CheckedAs = CheckedAs with { Part = Part.TwoLevel } };

    public MadeUpProgram WithHeader => this with { CheckedAs = CheckedAs with { HasHeader = true } };

    public MadeUpProgram Slipping(Paging.Slip slips) =>
        this with
        {
            Paging = Paging with { Slips = Paging.Slips | slips },
        };

    public MadeUpProgram Misreading(Func<Situation, Workload> change) =>
        this with
        {
            Reads = at => change(at with { Input = Reads(at) }),
        };

    public MadeUpProgram Printing(Func<Situation, string, string> change) =>
        Running((at, run) => run with { Output = change(at, run.Output) });

    /// <summary>Replaces a pattern in its output, always or only sometimes.</summary>
    public MadeUpProgram Replacing(string pattern, string replacement, Predicate<Situation> when = null) =>
        Printing(
            (at, output) =>
                when?.Invoke(at) == false ? output : Regex.Replace(output, pattern, replacement, RegexOptions.Multiline)
        );

    public MadeUpProgram Running(Func<Situation, Execution, Execution> change) =>
        this with
        {
            Finishes = (at, seen) =>
                Finishes(at, seen) is var before ? before with { Run = change(at, before.Run) } : null,
        };

    public MadeUpProgram Dying(Predicate<Situation> when, int exitCode = Segfault) =>
        Running((at, run) => when(at) ? new Execution(exitCode, "", "") : run);

    public MadeUpProgram Stopped(Ruling limit, Predicate<Situation> when) =>
        Running((at, run) => when(at) ? Execution.Stopped(limit) : run);

    /// <summary>The sanitizer reports an error at a line.</summary>
    public MadeUpProgram Erring(ErrorKind kind, int line, Predicate<Situation> when) =>
        this with
        {
            Finishes = (at, seen) =>
                Finishes(at, seen) is var before && at.IsSanitized && when(at)
                    ? before with
                    {
                        Errors = [.. before.Errors, new SourceError(kind, new Place("os3.c", line))],
                    }
                    : Finishes(at, seen),
        };

    public Task<Observation> Run(byte[] input, Conditions conditions)
    {
        if (IsReady && conditions.Build != new BuildOptions())
        {
            return Task.FromResult<Observation>(null);
        }

        Runs.Add(conditions);
        if (conditions.CountsUnreadInput)
        {
            return Task.FromResult(
                new Observation(new Execution(0, $" {(LeavesItsInput(conditions) ? input.Length : 0)}\n", ""))
            );
        }

        var variant = Solves ?? CheckedAs;
        var workload = Workload.Parse(input);
        bool isDigits = input.Length > 0 && !input.Contains((byte)0);
        bool understands =
            isDigits == ReadsDigits
            && (workload.Header is not null) == variant.HasHeader
            && !LeavesItsInput(conditions);
        var at = new Situation(understands ? workload : Nothing, conditions, variant.Part, Runs.Count - 1);
        var right = new Execution(0, Paging.Report(Reads(at), variant.Part), "");
        return Task.FromResult(Finishes(at, new Observation(right)));
    }
}
