using PagingSim.Cli.Inputs;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Terminals;

namespace PagingSim.Cli.Run;

/// <summary>What the user asked <c>run</c> to do.</summary>
internal sealed record RunRequest(string? File, Part? Part, bool IsTraced)
{
    /// <summary>
    /// Reads the usual spellings, because setting up the real parser takes longer than the whole simulation.
    /// Anything else gives null and goes to that parser, so help and every refusal have one source.
    /// </summary>
    public static RunRequest? ReadPlain(ReadOnlySpan<string> args) =>
        args switch
        {
            [] => new(File: null, Part: null, IsTraced: false),
            ["--trace", .. var rest] when ReadPlain(rest) is { IsTraced: false } request => request with
            {
                IsTraced = true,
            },
            ["--part", "3-1", .. var rest] when ReadPlain(rest) is { Part: null } request => request with
            {
                Part = PagingSim.Part.Flat,
            },
            ["--part", "3-2", .. var rest] when ReadPlain(rest) is { Part: null } request => request with
            {
                Part = PagingSim.Part.TwoLevel,
            },
            [[not '-', ..] file, .. var rest] when ReadPlain(rest) is { File: null } request => request with
            {
                File = file,
            },
            _ => null,
        };

    public int Run(Terminal terminal)
    {
        var input = WorkloadFile.Read(File, terminal);
        var part = Part ?? PagingSim.Part.Flat;
        terminal.Print(IsTraced ? TraceWriter.Write(input.Trace(part)) : ReportWriter.Write(input.Run(part)));
        return ExitCode.Success;
    }
}
