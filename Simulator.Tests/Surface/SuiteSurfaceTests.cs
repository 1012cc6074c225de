using PagingSim.Tests.Snapshots;
using PagingSim.Tests.Support;
using PublicApiGenerator;

namespace PagingSim.Tests.Surface;

/// <summary>What users of the library and the generator build on. Removing a line from these snapshots breaks a promise.</summary>
public class SuiteSurfaceTests
{
    private static string Folder => Repository.PathOf("Simulator.Tests", "Surface");

    private static string Api =>
        typeof(Simulation)
            .Assembly.GeneratePublicApi(new() { IncludeAssemblyAttributes = false })
            .ReplaceLineEndings("\n");

    [Test]
    public Task The_librarys_public_API_is_as_approved() => new Snapshot(Folder, "api").AssertMatches(Api + "\n");

    [Test]
    public Task The_generators_help_is_as_approved()
    {
        string[] commandLines = ["--help", "fixtures --help", "add --help", "review --help"];
        var pages = commandLines.Select(line => new MemoryTerminal().Generator(line.Split(' ')).Output);

        return new Snapshot(Folder, "help-generator").AssertMatches(string.Join('\n', pages));
    }

    [Test]
    public void The_golden_suite_stands_without_the_tool() =>
        Assert.That(
            System
                .Xml.Linq.XDocument.Load(Repository.PathOf("Simulator.Tests", "Simulator.Tests.csproj"))
                .Descendants("ProjectReference")
                .Select(reference => Path.GetFileNameWithoutExtension((string)reference.Attribute("Include"))),
            Is.EquivalentTo(["Simulator", "generator"])
        );
}
