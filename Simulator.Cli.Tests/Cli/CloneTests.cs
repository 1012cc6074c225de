using System.Text.Json.Nodes;
using CliWrap;
using PagingSim.Generator.Commands;
using PagingSim.Tests.Generator;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli;

/// <summary>Only approved answers leave a clone, and an interrupt leaves it whole.</summary>
[Category("External")]
public class CloneTests : ReviewTest
{
    private const string Export = "pagingsim export --part 3-1 'the problem'";
    private const string Grade = "pagingsim grade class --output results --no-sandbox";

    [SetUp]
    public void MakeAClone()
    {
        CopyAllFixtures();
        Scratch.Write("Simulator.Cli/Simulator.Cli.csproj", "");
        Scratch.Write("class/kim/report.pdf", "%PDF");
    }

    [Test]
    public async Task An_answer_that_is_not_the_approved_one_is_refused([Values(Export, Grade)] string command)
    {
        ApproveAll(MadeUpEdits.OneMoreReferenceAfterAStop);
        var before = Scratch.Contents();

        var outcome = await Shell(command);

        outcome.AssertRefused("this tool's answers are not the approved snapshots of 3-1/");
        Assert.That(
            outcome.Error,
            Does.EndWith($": dotnet run --project Simulator.Cli --{command["pagingsim".Length..]}\n")
        );
        Assert.That(Scratch.Contents(), Is.EqualTo(before));
    }

    [Test]
    public async Task Other_seeds_and_another_edition_are_refused([Values] bool hasOtherSeeds)
    {
        if (hasOtherSeeds)
        {
            Reseed();
        }
        else
        {
            EditManifest(fixtures => fixtures.Root["header"] = JsonValue.Create(!Folder.Manifest.HasHeader));
        }

        (await Shell($"cd class && {Export}")).AssertRefused(
            "use the clone's own: dotnet run --project ../Simulator.Cli -- export"
        );
    }

    [Test]
    public async Task Writing_into_a_clone_from_outside_is_refused_too()
    {
        Reseed();

        var outcome = await Shell("""clone=$PWD; cd / && pagingsim export --part 3-1 "$clone/problem" """);

        outcome.AssertRefused("use the clone's own");
    }

    [Test]
    public async Task A_clone_that_agrees_and_late_work_go_through()
    {
        var exported = (await Shell($"{Export} && {Grade}")).AssertExit(0);
        Reseed();

        Assert.That(exported.Output.Split('\n')[1], Is.EqualTo(Tool.Run("--version").Output.Split('\n')[1]));
        Assert.That((await Shell($"{Grade} --update")).AssertExit(0).Error, Is.Empty);
    }

    [Test]
    [Platform("Linux")]
    public async Task An_interrupt_leaves_the_old_snapshots_or_the_new_ones_and_no_draft()
    {
        ApproveAll(trace => "old\n" + trace);
        using var interrupt = new CancellationTokenSource();
        using var watcher = new FileSystemWatcher(Scratch["snapshots/3-1"], ".pagingsim-*");
        watcher.Created += (_, _) => interrupt.Cancel();
        watcher.EnableRaisingEvents = true;
        var review = new Command(Needs.Dotnet)
            .WithArguments([
                typeof(GeneratorRoot).Assembly.Location,
                "review",
                "--accept",
                "--dir",
                Scratch["fixtures"],
            ])
            .WithEnvironmentVariables(variables => variables.Set("CI", "false"))
            .WithValidation(CommandResultValidation.None);

        Task running = review.ExecuteAsync(CancellationToken.None, interrupt.Token).Task;
        await running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        Assert.That(Folder.Cases.Select(item => Approved(item.Name) == Trace(item)).Distinct(), Has.One.Items);
        Assert.That(Scratch.FileNames, Has.None.StartsWith(".pagingsim-"));
    }

    private Task<Outcome> Shell(string script) => Tool.Shell(script).WithWorkingDirectory(Scratch.Folder).Finish();
}
