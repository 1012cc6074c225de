using System.Text;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Terminals;

namespace PagingSim.Shell.Files;

/// <summary>Where <c>--output</c> sends a result: to a file, or without one or with <c>-</c> to standard output.</summary>
internal sealed class Destination(Terminal terminal, string? path)
{
    public string? File => path is "-" ? null : path;

    /// <summary>Refuses to replace the input, which is a file or else what standard input was redirected from.</summary>
    public void RequireSafe(string? input)
    {
        if (File is not null)
        {
            Overwriting.RequireSafe(File, input is null or "-" ? "/dev/stdin" : input);
        }
    }

    public void RequireFitForBinary()
    {
        if (File is null && terminal.OutputIsInteractive)
        {
            throw new UserError(
                "binary-terminal",
                $"a workload is binary and would garble the terminal; use --output FILE, or a pipe"
            );
        }
    }

    public void WriteBinary(byte[] contents)
    {
        RequireFitForBinary();
        Write(contents);
    }

    public void WriteText(string text) => Write(Encoding.UTF8.GetBytes(text));

    private void Write(byte[] contents)
    {
        if (File is null)
        {
            terminal.WriteOutput(contents);
        }
        else
        {
            OutputFile.Write(File, contents);
        }
    }
}
