using System.CommandLine;
using PagingSim.Generator.Fixtures;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Files;
using PagingSim.Shell.Terminals;
using PagingSim.Shell.Text;

namespace PagingSim.Generator.Commands;

internal sealed class FixturesCommand(Terminal terminal)
{
    private readonly Option<bool> check = Options.Flag(
        "--check",
        "Write nothing, and exit 1 if a file differs from the manifest."
    );

    private readonly Option<string?> folder = Options.Path(
        "--dir",
        "DIR",
        "The folder with manifest.json. Default: the nearest fixtures/ at or above this folder."
    );

    public Command Create()
    {
        var command = new CommandWithExamples(
            terminal,
            "fixtures",
            "Rewrite every fixture from the manifest, and say what changed.",
            $"{GeneratorRoot.Invocation} fixtures",
            $"{GeneratorRoot.Invocation} fixtures --check"
        )
        {
            check,
            folder,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult args)
    {
        var fixtures = new FixtureFolder(args.GetValue(folder) ?? FixtureFolder.Locate());
        var drift = fixtures.FindDrift();
        if (args.GetValue(check))
        {
            string verdict =
                drift.Count == 0
                    ? $"All {fixtures.Fixtures.Length} fixtures match the manifest."
                    : "Nothing was written.";
            Print([.. drift.Select(file => file.Problem), verdict]);
            return drift.Count == 0 ? ExitCode.Success : ExitCode.Failure;
        }

        int written = Repair(drift);
        Print([
            .. drift.Select(file => file.AfterRepair),
            $"{written} written, {fixtures.Fixtures.Length - written} unchanged.",
        ]);
        return ExitCode.Success;
    }

    // A file that the manifest does not list may be someone's work, so it stays.
    private static int Repair(List<Drift> drift)
    {
        List<(string, byte[])> files = [];
        foreach (var file in drift)
        {
            if (file.Wanted is { } wanted)
            {
                files.Add((file.Path, wanted));
            }
        }

        OutputFile.WriteAll(files);
        return files.Count;
    }

    private void Print(string[] lines) =>
        terminal.Print(string.Concat(lines.Select(line => SafeText.Escape(line) + "\n")));
}
