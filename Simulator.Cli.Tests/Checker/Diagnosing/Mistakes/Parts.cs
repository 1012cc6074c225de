using System.Text.RegularExpressions;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Judging;

namespace PagingSim.Tests.Checker.Diagnosing.Mistakes;

/// <summary>What the made-up programs are put together from.</summary>
internal static class Parts
{
    public static readonly MadeUpProgram Right = new();
    public static readonly MadeUpProgram TwoLevel = Right.InTwoLevels;

    // Patterns for the lines of a report.
    public static readonly string Stop = $"^{Regex.Escape(ReportLabels.OutOfMemory)}\n";
    public static readonly string Process = $"^{Regex.Escape(ReportLabels.Process)}.*\n";
    public static readonly string Total = $"^{Regex.Escape(ReportLabels.Total)}.*\n";
    public static readonly string Table = $"^{Regex.Escape(ReportLabels.RootEntry)}.*\n";
    public static readonly string Page = $"^.*{Regex.Escape(ReportLabels.References)}\\d+\n";
    public static readonly string PageCount = $"(?<={Regex.Escape(ReportLabels.References)})\\d+";
    public static readonly string TotalReferences = $"(?<=^{Regex.Escape(ReportLabels.Total)}.*/)\\d+$";

    public static MadeUpProgram Miscounting(MadeUpProgram program) => program.Replacing(PageCount, "002");

    public static MadeUpProgram DirtyHeap(MadeUpProgram program) =>
        program.Replacing(PageCount, "091", at => at.HasDirtyHeap);

    public static MadeUpProgram Losing(MadeUpProgram program, byte page) =>
        program.Misreading(at => at.Input.Rewrite(process => process.Pages.Where(other => other != page)));

    public static MadeUpProgram Overrunning(MadeUpProgram program, Step step, int line) =>
        program.Dying(at => at.Reaches(step)).Erring(ErrorKind.BlockOverrun, line, at => at.Reaches(step));

    public static MadeUpProgram Tracing(MadeUpProgram program) => program.Printing((at, text) => Trace(at) + text);

    // As in the handout's programs, the access that finds no frame is left in the middle of its line.
    public static string Trace(Situation at) =>
        Regex.Replace(
            string.Concat(
                Simulation
                    .Trace(at.Input, at.Part)
                    .Accesses.Select(access => TraceWriter.WriteLine(access, at.Part) + "\n")
            ),
            "PF,No Free Frame\n",
            ""
        );
}
