using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using PagingSim.Shell.Terminals;

namespace PagingSim.Shell.Commands;

/// <summary>A command whose <c>--help</c> ends with examples.</summary>
internal sealed class CommandWithExamples : Command
{
    public CommandWithExamples(Terminal terminal, string name, string description, params string[] examples)
        : base(name, description) =>
        Options.Add(
            new HelpOption("--help", "-h")
            {
                Description = "Show this help.",
                Recursive = false,
                Action = new ShowHelp(terminal, examples),
            }
        );

    private sealed class ShowHelp(Terminal terminal, string[] examples) : SynchronousCommandLineAction
    {
        // Fixed, so that the text is the same on every terminal and in its snapshot.
        private const int Width = 100;

        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            using var usage = new StringWriter();
            parseResult.InvocationConfiguration.Output = usage;
            new HelpAction { MaxWidth = Width }.Invoke(parseResult);

            var lines = usage
                .ToString()
                .TrimEnd()
                .Split('\n')
                .Select(line => line.TrimEnd())
                .Concat(["", "Examples:", .. examples.Select(example => $"  {example}")]);
            terminal.Print(string.Join('\n', lines) + "\n");
            return ExitCode.Success;
        }
    }
}
