using PagingSim.Checker;
using PagingSim.Cli;
using PagingSim.Generator.Commands;
using PagingSim.Shell.Terminals;
using PagingSim.Tests.Snapshots;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Surface;

/// <summary>What users build on. These snapshots show any change of it to a reviewer.</summary>
public class SurfaceTests
{
    [Test]
    public Task The_tools_help_is_as_approved(
        [Values("", "run", "gen", "convert", "check", "grade", "settle", "view", "export")] string command
    ) =>
        Beside($"help-{(command == "" ? "pagingsim" : command)}")
            .AssertMatches(
                Tool.Run($"{command} --help".Split(' ', StringSplitOptions.RemoveEmptyEntries)).AssertExit(0).Output
            );

    [Test]
    [Category("External")]
    public Task The_JSON_of_a_check_is_as_approved()
    {
        Needs.Sanitizers();
        using var scratch = new Scratch();
        string source = scratch.Write("os3.c", Solution.Text("3-1", "PID_AS_POSITION,LEAKS"));

        // Its own case keeps the snapshot as it is when the fixtures change.
        string input = scratch.Write("cases/test1.bin", Workload.ParseListing("3 1\n05").ToBinary());
        scratch.Write("cases/result1.txt", Tool.Run("run", "--part", "3-1", input).Output);
        Tool.Run(
                "check",
                "--part",
                "3-1",
                "--cases",
                scratch["cases"],
                "--timeout",
                "60",
                "--json",
                scratch["out.json"],
                source
            )
            .AssertExit(1);

        return Beside("check-json").AssertMatches(File.ReadAllText(scratch["out.json"]).Replace(source, "os3.c"));
    }

    [Test]
    public void The_version_is_the_packages_and_the_fingerprint_of_the_cases_follows()
    {
        string version = System
            .Xml.Linq.XDocument.Load(Repository.PathOf("Directory.Build.props"))
            .Descendants("Version")
            .Single()
            .Value;

        Assert.That(
            Tool.Run("--version").AssertExit(0).Output,
            Does.StartWith($"{version}\n").And.Match(@"\A.*\nCases: [0-9a-f]{8}\nDefault: --no-header\n\z")
        );
    }

    [Test]
    public void Only_the_library_has_public_types() =>
        Assert.That(
            new[] { typeof(ToolRoot), typeof(GeneratorRoot), typeof(ProgramChecker), typeof(Terminal) }.SelectMany(
                type => type.Assembly.ExportedTypes
            ),
            Is.Empty
        );

    private static Snapshot Beside(string name) => new(Repository.PathOf("Simulator.Cli.Tests", "Surface"), name);
}
