using System.CommandLine;
using PagingSim.Checker.Cases;
using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Review;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Inputs;

/// <summary>The clone of this project that a command is run in, or writes to. An installed tool keeps the cases that it was built with.</summary>
internal sealed class Clone(FixtureFolder folder, ParseResult args)
{
    private const string ToolProject = "Simulator.Cli";

    /// <summary>Refuses to hand out or grade with anything but the fixtures and approved snapshots of the clone, if there is one.</summary>
    public static void RequireItsAnswers(ParseResult args, string output)
    {
        string[] places = [Environment.CurrentDirectory, Path.GetFullPath(output)];
        var folders = places.Select(FixtureFolder.FindAbove).OfType<string>();
        if (folders.FirstOrDefault(folder => Directory.Exists(Path.Join(folder, "..", ToolProject))) is { } fixtures)
        {
            new Clone(new FixtureFolder(fixtures), args).RequireTheToolsAnswers();
        }
    }

    private void RequireTheToolsAnswers()
    {
        string inTheClone = DotnetRun(ToolProject, args.Tokens.Select(token => token.Value));
        bool hasTheEdition = folder.Manifest.HasHeader == BuiltInCases.Manifest.HasHeader;
        if (!hasTheEdition || CaseFingerprint.Of(folder.Fixtures) != CaseFingerprint.BuiltIn)
        {
            throw new UserError(
                $"this tool was not built from {folder.ManifestPath} as it is now; use the clone's own: {inTheClone}"
            );
        }

        var pending = PendingChanges.Find(folder, folder.Cases.Where(goldenCase => goldenCase.Fixture.IsGraded));
        if (pending.Drifted is [var drift, ..])
        {
            throw new UserError($"{drift.Problem}; first run: {DotnetRun("generator", ["fixtures"])}");
        }

        if (pending.Snapshots.Count > 0)
        {
            string names = Phrases.Some(pending.Snapshots.Select(snapshot => snapshot.Name));
            string advice = FileIdentity.IsWithin(AppContext.BaseDirectory, folder.Parent)
                ? $"first review them: {DotnetRun("generator", ["review"])}"
                : $"use the clone's own tool: {inTheClone}";
            throw new UserError($"this tool's answers are not the approved snapshots of {names}; {advice}");
        }
    }

    private string DotnetRun(string project, IEnumerable<string> arguments)
    {
        string path = Path.GetRelativePath(".", Path.Join(folder.Parent, project));
        return ShellWords.JoinHere(["dotnet", "run", "--project", path, "--", .. arguments]);
    }
}
