using PagingSim.Checker;
using PagingSim.Checker.Building;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Diagnosing.Causes;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Results;

/// <summary>Picks the sentence for each thing that a check found, and fills it in. The screen and the reports share them.</summary>
internal sealed class Sentences(CheckRequest request, Phrasebook book)
{
    private const int LongestName = 40;

    public string ProgramName
    {
        get
        {
            string Shorten(string word) =>
                Path.GetFileName(word) is var name
                && word.Length > name.Length + 4
                && Path.Exists(Path.Combine(request.Folder, word))
                    ? $".../{name}"
                    : word;
            string whole = ShellWords.JoinHere(request.Program);
            return request.Program.Length == 1 || Columns.Of(whole) <= LongestName
                ? Columns.ClipFront(whole, LongestName)
                : Columns.Clip(ShellWords.JoinHere(request.Program.Select(Shorten)), LongestName);
        }
    }

    public string Summary(Verdict verdict) =>
        book.Say(
            Phrasebook.Key("result", verdict.Ruling),
            verdict.Ruling == Ruling.Crashed ? CrashNames.NameOf(verdict.ExitCode) ?? "" : $"{verdict.ExitCode}"
        );

    /// <summary>What to look for in the code. It is never a solution.</summary>
    public string Explanation(Fault fault)
    {
        string flags = $"--part {fault.Solves.Part.Name()}{(fault.Solves.HasHeader ? " --header" : "")}";
        string advice = book.Say(
            $"cause.{fault.Advice}",
            fault.Solves.HasHeader || !request.Variant.HasHeader ? flags : book.Say("variant.without-header", flags)
        );

        // A symptom is explained only where nothing deeper is.
        return fault.Cause == Cause.Unexplained && Symptom(fault.Witness) is { } symptom
            ? $"{symptom} {advice}"
            : advice;
    }

    public string Text(Warning warning) =>
        book.Say(Phrasebook.Key("warning", warning.Kind), warning.Detail, warning.Case);

    public string Text(Note note) => book.Say(Phrasebook.Key("note", note));

    private string? Symptom(Witness witness) =>
        witness.Verdict switch
        {
            { Ruling: Ruling.Crashed, ExitCode: var code } => book.Say(
                CrashNames.NameOf(code) switch
                {
                    "SIGSEGV" or "SIGBUS" or "access violation" => "symptom.bad-address",
                    "SIGFPE" or "division by zero" => "symptom.division",
                    "SIGABRT" or "heap corruption" => "symptom.abort",
                    "stack overflow" => "symptom.stack",
                    _ => "symptom.crashed",
                }
            ),
            { Ruling: Ruling.MemoryLimit } => book.Say(
                witness.UsesLargeStack ? "symptom.stack-limit" : "symptom.memory-limit",
                request.Limits.Memory / Limits.Mebibyte
            ),
            { WasStopped: true, Ruling: var ruling } => book.Say(
                Phrasebook.Key("symptom", ruling),
                request.Limits.Time.TotalSeconds,
                Limits.OutputBytes / Limits.Mebibyte,
                Limits.Processes
            ),
            { Difference: { Actual: null, LineNumber: 1 } } => book.Say("symptom.silent"),
            { Difference.Actual: { } line } when line.Contains('\uFFFD', StringComparison.Ordinal) => book.Say(
                "symptom.not-utf8"
            ),
            _ => null,
        };
}
