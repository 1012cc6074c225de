using System.Text.Json.Nodes;

namespace PagingSim.Tests.Support;

/// <summary>For tests that run the tool in their folder.</summary>
public abstract class ToolTest : ScratchTest
{
    private protected Task<Outcome> Shell(string script) =>
        Tool.Shell(script).WithWorkingDirectory(Scratch.Folder).Finish();

    /// <summary>Runs <c>check</c> in this process, which is quicker, and needs whole paths.</summary>
    private protected Report Diagnose(params string[] args)
    {
        var outcome = Tool.Run(["check", "--json", Scratch["report.json"], .. args]);
        Assert.That(outcome.Error, Is.Empty);
        var json = JsonNode.Parse(File.ReadAllText(Scratch["report.json"]));
        File.Delete(Scratch["report.json"]);
        return new Report(outcome, json);
    }

    /// <summary>Runs <c>check</c> in the folder.</summary>
    private protected Task<Outcome> Check(params string[] args) =>
        Tool.Process(["check", .. args]).WithWorkingDirectory(Scratch.Folder).Finish();
}
