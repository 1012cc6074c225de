using System.CommandLine;
using System.CommandLine.Parsing;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Terminals;

namespace PagingSim.Shell.Commands;

/// <summary>Parses a command line and runs it. Whatever is thrown ends here, as one message and exit code 2.</summary>
internal static class CommandRunner
{
    private const string DebugVariable = "PAGINGSIM_DEBUG";

    public static int Run(Command root, string[] args, Terminal terminal)
    {
        try
        {
            return ParseAndInvoke(root, args);
        }
        catch (Exception error)
        {
            return Report(error, terminal);
        }
    }

    /// <summary>Gives an exception on any other thread, such as a timer's, the same ending.</summary>
    public static void CatchOtherThreads(Terminal terminal) =>
        AppDomain.CurrentDomain.UnhandledException += (_, thrown) =>
            Environment.Exit(Report((Exception)thrown.ExceptionObject, terminal));

    private static int Report(Exception error, Terminal terminal)
    {
        var refusal = error as UserError ?? Explain(error);
        string[] trace = terminal.Variable(DebugVariable) == "1" ? error.ToString().Split(Environment.NewLine) : [];
        terminal.Complain(refusal.Problem, [.. refusal.Details, .. trace]);
        return refusal.OwnExitCode ?? ExitCode.Refused;
    }

    private static UserError Explain(Exception error) =>
        WorkingFolderIsGone()
            ? new("no-working-folder", $"the current folder no longer exists; change to another")
            : new(
                "unexpected",
                $"stopped by an unexpected error: {error.Message} (to see where, set {DebugVariable}=1)"
            );

    private static bool WorkingFolderIsGone()
    {
        try
        {
            return !Directory.Exists(Environment.CurrentDirectory);
        }
        catch (IOException)
        {
            return true;
        }
    }

    private static int ParseAndInvoke(Command root, string[] args)
    {
        // Without response files, a name that starts with @ is just a name.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            throw UserError.Usage(DescribeMistake(parsed));
        }

        return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
    }

    private static Message DescribeMistake(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        string? unknown = parsed.UnmatchedTokens.Count > 0 ? parsed.UnmatchedTokens[0] : null;
        if (command.Action is null)
        {
            string commands = string.Join(", ", command.Subcommands.Select(subcommand => subcommand.Name));
            return unknown is null
                ? new Message("no-command", $"no command was given; allowed: {commands}")
                : new Message("unknown-command", $"\"{unknown}\" is not a command; allowed: {commands}");
        }

        // A misspelt option is taken for an argument, and the other errors only follow from that.
        static bool IsARefusedArgument(ParseError error) =>
            error.SymbolResult is ArgumentResult argument && Options.ProblemWith(argument) is not null;
        var error = parsed.Errors.FirstOrDefault(IsARefusedArgument) ?? parsed.Errors[0];
        return error.SymbolResult switch
        {
            { } symbol when Options.ProblemWith(symbol) is { } ours => ours,
            OptionResult { IdentifierToken: null } absent => new Message(
                "required",
                $"Option '{absent.Option.Name}' is required"
            ),
            OptionResult { Tokens.Count: 0 } empty => new Message(
                "no-value",
                $"Required argument missing for option: '{empty.Option.Name}'"
            ),
            CommandResult when unknown is not null => new Message(
                "unknown",
                $"Unrecognized command or argument '{unknown}'"
            ),
            _ => Message.Plain(error.Message.TrimEnd('.')),
        };
    }
}
