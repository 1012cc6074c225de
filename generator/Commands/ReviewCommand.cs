using System.CommandLine;
using PagingSim.Generator.Review;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Terminals;

namespace PagingSim.Generator.Commands;

internal sealed class ReviewCommand(Terminal terminal)
{
    private readonly FolderOptions shared = new("Review only these fixtures, and show their whole diffs.");
    private readonly Option<bool> accept = Options.Flag("--accept", "Accept every change. Refused when CI is set.");
    private readonly Option<bool> reject = Options.Flag("--reject", "Reject every change.");

    public Command Create()
    {
        var command = new CommandWithExamples(
            terminal,
            "review",
            "Show how the received snapshots differ, and accept or reject them.",
            $"{GeneratorRoot.Invocation} review",
            $"{GeneratorRoot.Invocation} review test3-1 test3-2 --accept"
        )
        {
            shared.Names,
            accept,
            reject,
            shared.Folder,
        };
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult args)
    {
        var decision = ReadDecision(args);
        var folder = shared.OpenFolder(args);
        var named = shared.ReadNames(args, folder);
        var snapshots = ReceivedSnapshot.Of(
            folder,
            folder.Fixtures.Where(fixture => named.Count == 0 || named.Contains(fixture))
        );
        bool asks = decision is null && terminal.InputIsInteractive && terminal.OutputIsInteractive;
        bool mayChange = asks || decision is not null;
        foreach (string orphan in ReceivedSnapshot.FindOrphans(folder))
        {
            if (mayChange)
            {
                UserError.About(orphan, () => File.Delete(orphan));
            }

            terminal.PrintLines($"{orphan} belongs to no fixture{(mayChange ? ", and was removed" : "")}.");
        }

        if (snapshots.Count == 0)
        {
            terminal.PrintLines(
                "Nothing to review. A failing golden case leaves a received file: dotnet test --filter Category=Golden"
            );
            return;
        }

        using var reviewer = new Reviewer(terminal) { ShowsWholeDiffs = named.Count > 0 };
        reviewer.Review(snapshots, asks ? null : decision ?? Decision.Skip);
        if (!mayChange)
        {
            terminal.PrintLines("Nothing was changed. Run this on a terminal, or add --accept or --reject.");
        }
    }

    private Decision? ReadDecision(ParseResult args) =>
        (args.GetValue(accept), args.GetValue(reject)) switch
        {
            (true, true) => throw new UserError("--accept and --reject exclude each other; give one of them"),
            (true, _) when Reviewer.IsCi(terminal) => throw new UserError(Reviewer.CiRefusal),
            (true, _) => Decision.Accept,
            (_, true) => Decision.Reject,
            _ => null,
        };
}
