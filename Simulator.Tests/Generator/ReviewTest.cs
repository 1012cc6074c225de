using PagingSim.Generator.Fixtures;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Generator;

/// <summary>
/// A copy of the fixtures, as a failing run leaves it. A review accepts only what the simulator gives now, so a test
/// cannot change the simulator's output: it says what the approved snapshots were before the change.
/// </summary>
public abstract class ReviewTest : ScratchTest
{
    private protected FixtureFolder Folder => new(Scratch["fixtures"]);

    [SetUp]
    public void CopyTheFixtures()
    {
        foreach (string path in Directory.GetFiles(Repository.PathOf("fixtures")))
        {
            Scratch.Write($"fixtures/{Path.GetFileName(path)}", File.ReadAllBytes(path));
        }
    }

    private protected static string Trace(GoldenCase item) =>
        TraceWriter.Write(Simulation.Trace(item.Fixture.Workload, item.Part));

    private protected static MemoryTerminal Answering(string answers) =>
        new() { IsInteractive = true, Input = new MemoryStream(Encoding.UTF8.GetBytes(answers)) };

    private protected void Approve(string name, string text) => Scratch.Write($"snapshots/{name}.verified.txt", text);

    private protected void Receive(string name, string text) => Scratch.Write($"snapshots/{name}.received.txt", text);

    /// <summary>Leaves a received file, and an approved one that differs from it as the function says.</summary>
    private protected void Fail(string name, Func<string, string> asItWas)
    {
        string trace = Trace(Folder.CasesNamed(name).Single());
        Approve(name, asItWas(trace));
        Receive(name, trace);
    }

    private protected void FailWhereItDiffers(Func<string, string> asItWas)
    {
        foreach (var item in Folder.Cases)
        {
            string trace = Trace(item);
            Approve(item.Name, asItWas(trace));
            if (asItWas(trace) != trace)
            {
                Receive(item.Name, trace);
            }
        }
    }

    private protected string Approved(string name) => File.ReadAllText(Scratch[$"snapshots/{name}.verified.txt"]);

    private protected string[] Waiting() =>
        [
            .. Scratch
                .Contents()
                .Keys.Where(path => path.EndsWith(".received.txt", StringComparison.Ordinal))
                .Select(path => path["snapshots/".Length..^".received.txt".Length]),
        ];

    private protected Outcome Review(params string[] args) => Review(new MemoryTerminal(), args);

    private protected Outcome Review(MemoryTerminal terminal, params string[] args) =>
        terminal.Generator(["review", "--dir", Scratch["fixtures"], .. args]);
}
