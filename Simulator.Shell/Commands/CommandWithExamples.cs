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
                Action = new ShowHelp(this, terminal, examples),
            }
        );

    /// <summary>Commands that are typed in place of this one's arguments. The help lists them.</summary>
    public Command[] Alternatives { get; set; } = [];

    private sealed class ShowHelp(CommandWithExamples command, Terminal terminal, string[] examples)
        : SynchronousCommandLineAction
    {
        // Fixed, so that the text is the same on every terminal and in its snapshot.
        private const int Width = 100;

        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            using var usage = new StringWriter();
            parseResult.InvocationConfiguration.Output = usage;
            new HelpAction { MaxWidth = Width }.Invoke(parseResult);

            List<string> lines = [.. usage.ToString().TrimEnd().Split('\n').Select(line => line.TrimEnd())];
            if (command.Alternatives.Length > 0)
            {
                lines.AddRange("", $"Commands, as in {command.Name} {command.Alternatives[0].Name} --help:");
                lines.AddRange(command.Alternatives.Select(other => $"  {other.Name, -10}{other.Description}"));
            }

            lines.AddRange(["", "Examples:", .. examples.Select(example => $"  {example}")]);
            terminal.Print(string.Join('\n', lines) + "\n");
            return ExitCode.Success;
        }
    }
}
