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

    // The records in Released/ are not snapshots: nothing writes them.
    [Test]
    public void The_types_and_members_are_those_of_the_records()
    {
        var released = Directory
            .GetFiles(Path.Join(Folder, "Released"), "api.txt", SearchOption.AllDirectories)
            .SelectMany(path => Members(File.ReadAllText(path)))
            .ToList();

        Assert.That(released, Has.Count.GreaterThan(50));
        Assert.That(released.Except(Members(Api)), Is.Empty);
        Assert.That(Members(Api).Except(released), Is.Empty, "Add these to the record of the next release.");
    }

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

    // A type may gain an interface, so each name in its declaration stands alone.
    private static IEnumerable<string> Members(string api)
    {
        string type = "";
        string[] lines = api.ReplaceLineEndings("\n").Split('\n');
        foreach (string line in lines.Where(line => line.Trim() is not ("" or "{" or "}")))
        {
            string[] pieces = line.Trim().Split(" : ");
            bool isMember = line.StartsWith("        ", StringComparison.Ordinal);
            type = isMember ? type : pieces[0];
            foreach (string piece in isMember ? [line.Trim()] : pieces.SelectMany(piece => piece.Split(", ")))
            {
                yield return $"{type}: {piece}";
            }
        }
    }
}
