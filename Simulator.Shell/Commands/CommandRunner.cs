using System.CommandLine;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Terminals;

namespace PagingSim.Shell.Commands;

/// <summary>Parses a command line and runs it. Every refusal ends here, as one message and exit code 2.</summary>
internal static class CommandRunner
{
    public static int Run(Command root, string[] args, Terminal terminal) =>
        Run(() => ParseAndInvoke(root, args), terminal);

    public static int Run(Func<int> command, Terminal terminal)
    {
        try
        {
            return command();
        }
        catch (UserError error)
        {
            terminal.Complain(error.Message, error.Details);
            return ExitCode.Refused;
        }
    }

    private static int ParseAndInvoke(Command root, string[] args)
    {
        // Without response files, a name that starts with @ is just a name.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        return parsed.Errors.Count == 0
            ? parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false })
            : throw new UserError($"{DescribeMistake(parsed)} (see --help)");
    }

    private static string DescribeMistake(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (command.Action is null)
        {
            string commands = string.Join(", ", command.Subcommands.Select(subcommand => subcommand.Name));
            string found = parsed.UnmatchedTokens is [var first, ..]
                ? $"\"{first}\" is no command"
                : "no command was given";
            return $"{found}; allowed: {commands}";
        }

        return parsed.Errors[0].Message.TrimEnd('.');
    }
}
