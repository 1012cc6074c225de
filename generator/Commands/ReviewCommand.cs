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
    private readonly Option<bool> accept = Options.Flag("--accept", "Accept every change. Refused on a build server.");
    private readonly Option<bool> reject = Options.Flag("--reject", "Reject every change.");
    private readonly Option<string?> since = Options.Of<string?>(
        "--since",
        "REF",
        "Show how the manifest and the approved snapshots differ from a git revision's. Writes nothing.",
        ReadRevision
    );

    public Command Create()
    {
        var command = new CommandWithExamples(
            terminal,
            "review",
            "Show how the simulator differs from the approved snapshots, and accept or reject that.",
            $"{GeneratorRoot.Invocation} review",
            $"{GeneratorRoot.Invocation} review test3-1 test3-2 --accept",
            $"{GeneratorRoot.Invocation} review --since main"
        )
        {
            shared.Names,
            accept,
            reject,
            since,
            shared.Folder,
        };
        command.SetAction(Run);
        return command;
    }

    // Git would take a leading - for an option of its own.
    private static string ReadRevision(string text) =>
        text is "" or ['-', ..] ? throw Options.Refuse(text, Message.Plain("a branch, a tag or a commit")) : text;

    private int Run(ParseResult args)
    {
        var decision = ReadDecision(args);
        var folder = SimulatedRun.Guard("the manifest's workloads", Watchdog.Standard, () => shared.OpenFolder(args));
        var named = shared.ReadNames(args).SelectMany(folder.CasesNamed).ToList();
        var screen = new ChangeScreen(terminal, named.Count > 0 ? Detail.WholeDiffs : Detail.Usual);
        if (args.GetValue(since) is { } revision)
        {
            new PastReview(folder, screen, revision).Show(named);
            return ExitCode.Success;
        }

        List<GoldenCase> cases = [.. named.Count == 0 ? folder.Cases : folder.Cases.Intersect(named)];
        return new PendingReview(terminal, folder, screen).Run(cases, decision);
    }

    private Decision? ReadDecision(ParseResult args)
    {
        if (args.GetValue(since) is not null && (args.GetValue(accept) || args.GetValue(reject)))
        {
            throw new UserError("--since only shows what is approved already; leave out --accept and --reject");
        }

        if (!args.GetValue(accept))
        {
            return args.GetValue(reject) ? Decision.Reject : null;
        }

        if (args.GetValue(reject))
        {
            throw new UserError("--accept and --reject cannot be combined; give one of them");
        }

        Reviewer.RequireNoBuildServer(terminal);
        return Decision.Accept;
    }
}
