using System.CommandLine;
using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Review;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Terminals;

namespace PagingSim.Generator.Commands;

internal sealed class ReviewCommand(Terminal terminal)
{
    private readonly FolderOptions shared = new(
        "Review only these, such as test3 or 3-1/test3, and show their whole diffs."
    );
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

    private int Run(ParseResult args)
    {
        var decision = ReadDecision(args);
        var folder = shared.OpenFolder(args);
        var named = shared.ReadNames(args).SelectMany(folder.CasesNamed).ToList();
        var snapshots = ReceivedSnapshot.Of(folder, named.Count == 0 ? folder.Cases : folder.Cases.Intersect(named));
        bool asks = decision is null && terminal.InputIsInteractive && terminal.OutputIsInteractive;
        bool mayChange = asks || decision is not null;
        ReportOrphans(folder, mayChange);
        if (snapshots.Count == 0)
        {
            terminal.PrintLines(
                $"Nothing to review. A failing golden case leaves a received file: {GeneratorRoot.GoldenCommand}"
            );
            return ExitCode.Success;
        }

        var byReason = snapshots.ToLookup(snapshot => snapshot.FindWhyStale());
        List<ReceivedSnapshot> fresh = [.. byReason[null]];
        if (fresh.Count > 0)
        {
            using var reviewer = new Reviewer(
                terminal,
                new ChangeScreen(terminal) { ShowsWholeDiffs = named.Count > 0 }
            );
            reviewer.Review(fresh, asks ? null : decision ?? Decision.Skip);
            if (!mayChange)
            {
                terminal.PrintLines("Nothing was changed. Run this on a terminal, or add --accept or --reject.");
            }
        }

        if (fresh.Count == snapshots.Count)
        {
            return ExitCode.Success;
        }

        ReportStale(byReason.Where(group => group.Key is not null), removesThem: decision == Decision.Reject);
        return decision == Decision.Accept ? ExitCode.Failure : ExitCode.Success;
    }

    private void ReportOrphans(FixtureFolder folder, bool removesThem)
    {
        foreach (string orphan in ReceivedSnapshot.FindOrphans(folder))
        {
            if (removesThem)
            {
                UserError.About(orphan, () => File.Delete(orphan));
            }

            terminal.PrintLines($"{orphan} belongs to no fixture{(removesThem ? ", and was removed" : "")}.");
        }
    }

    private void ReportStale(IEnumerable<IGrouping<string?, ReceivedSnapshot>> byReason, bool removesThem)
    {
        foreach (var group in byReason)
        {
            if (removesThem)
            {
                ReceivedSnapshot.Discard(group);
            }

            string files = ChangeScreen.Count(group.Count(), "stale received file");
            terminal.PrintLines(
                $"{(removesThem ? "Removed" : "Refused")} {files}, because {group.Key}:",
                $"  {ChangeScreen.Names([.. group])}"
            );
        }

        terminal.PrintLines($"Run the golden cases again: {GeneratorRoot.GoldenCommand}");
    }

    private Decision? ReadDecision(ParseResult args)
    {
        if (!args.GetValue(accept))
        {
            return args.GetValue(reject) ? Decision.Reject : null;
        }

        if (args.GetValue(reject))
        {
            throw new UserError("--accept and --reject cannot be combined; give one of them");
        }

        Reviewer.RequireNotCi(terminal);
        return Decision.Accept;
    }
}
