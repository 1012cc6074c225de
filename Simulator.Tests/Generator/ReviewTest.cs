using System.Text.Json;
using System.Text.Json.Nodes;
using PagingSim.Generator.Fixtures;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Generator;

/// <summary>
/// A copy of the fixtures, with every snapshot approved. A review compares with what the simulator gives now, and a
/// test cannot change the simulator. So it says what the approved snapshots were before the change.
/// </summary>
public abstract class ReviewTest : ScratchTest
{
    private protected FixtureFolder Folder => new(Scratch["fixtures"]);

    // Most tests need only a few fixtures, and are several times quicker with those.
    [SetUp]
    public void CopyTheCoursesFixtures() => Copy(fixture => fixture.IsFromCourse);

    private protected void CopyAllFixtures() => Copy(_ => true);

    private protected static string Trace(GoldenCase item) =>
        TraceWriter.Write(Simulation.Trace(item.Fixture.Workload, item.Part));

    private protected static MemoryTerminal Answering(string answers) =>
        new() { IsInteractive = true, Input = new MemoryStream(Encoding.UTF8.GetBytes(answers)) };

    private protected string Trace(string name) => Trace(Folder.CasesNamed(name).Single());

    private protected void Approve(string name, string text) => Scratch.Write($"snapshots/{name}.verified.txt", text);

    private protected void Receive(string name, string text) => Scratch.Write($"snapshots/{name}.received.txt", text);

    private protected void RemoveSnapshot(string name) => File.Delete(Scratch[$"snapshots/{name}.verified.txt"]);

    /// <summary>As a failing test run leaves a case: with a received file, and an approved one that the function makes.</summary>
    private protected void Fail(string name, Func<string, string> asItWas)
    {
        Approve(name, asItWas(Trace(name)));
        Receive(name, Trace(name));
    }

    private protected void ApproveAll(Func<string, string> asItWas)
    {
        foreach (var item in Folder.Cases)
        {
            Approve(item.Name, asItWas(Trace(item)));
        }
    }

    // This SEED follows the manifest, so it is never the one that the present seeds came from.
    private protected void Reseed() =>
        new MemoryTerminal()
            .Generator("fixtures", "--reseed", $"{Folder.Named("test3-1").Seed}", "--dir", Scratch["fixtures"])
            .AssertExit(0);

    private protected void EditManifest(Action<JsonArray> edit)
    {
        var manifest = JsonNode.Parse(File.ReadAllText(Scratch["fixtures/manifest.json"]));
        edit(manifest["fixtures"].AsArray());
        Scratch.Write("fixtures/manifest.json", manifest.ToJsonString());
    }

    private protected string Approved(string name) => File.ReadAllText(Scratch[$"snapshots/{name}.verified.txt"]);

    private protected string[] Received() =>
        [
            .. Scratch
                .Contents()
                .Keys.Where(path => path.EndsWith(".received.txt", StringComparison.Ordinal))
                .Select(path => path["snapshots/".Length..^".received.txt".Length]),
        ];

    private protected Outcome Review(params string[] args) => Review(new MemoryTerminal(), args);

    private protected Outcome Review(MemoryTerminal terminal, params string[] args) =>
        terminal.Generator(["review", "--dir", Scratch["fixtures"], .. args]);

    private void Copy(Func<Fixture, bool> isWanted)
    {
        var manifest = JsonNode.Parse(
            File.ReadAllText(Repository.FixtureFolder.ManifestPath),
            documentOptions: new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
        );
        manifest["fixtures"]
            .AsArray()
            .RemoveAll(entry => !isWanted(Repository.FixtureFolder.Named((string)entry["name"])));
        Scratch.Write("fixtures/manifest.json", manifest.ToJsonString());
        foreach (var fixture in Repository.Fixtures.Where(isWanted))
        {
            Scratch.Write($"fixtures/{fixture.FileName}", fixture.Workload.ToBinary());
        }

        ApproveAll(trace => trace);
    }
}
