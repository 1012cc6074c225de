using System.Text.RegularExpressions;
using PagingSim.Checker;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Surface;

/// <summary>References point one way. A namespace follows its folder, so the <c>using</c> lines tell.</summary>
public partial class LayoutTests
{
    [Test]
    public void No_two_folders_of_a_project_need_each_other(
        [Values("Simulator.Shell", "generator", "Simulator.Checker", "Simulator.Cli")] string project
    )
    {
        var files = Sources(project)
            .Select(text => (Folder: Declaration().Match(text).Groups[1].Value, Text: text))
            .ToList();

        // A file sees the types of the folders above it without a using line.
        var needs = files
            .GroupBy(file => file.Folder)
            .ToDictionary(
                folder => folder.Key,
                folder =>
                    folder
                        .SelectMany(file =>
                            Import()
                                .Matches(file.Text)
                                .Select(match => match.Groups[1].Value)
                                .Concat(
                                    files
                                        .Where(above =>
                                            file.Folder.StartsWith($"{above.Folder}.", StringComparison.Ordinal)
                                        )
                                        .Where(above =>
                                            TypeName()
                                                .Matches(above.Text)
                                                .Any(type =>
                                                    Regex.IsMatch(file.Text, $@"(?<![.\w]){type.Groups[1].Value}[.(]")
                                                )
                                        )
                                        .Select(above => above.Folder)
                                )
                        )
                        .ToHashSet()
            );
        while (needs.Keys.FirstOrDefault(folder => !needs[folder].Overlaps(needs.Keys)) is { } leaf)
        {
            needs.Remove(leaf);
        }

        Assert.That(files, Is.Not.Empty);
        Assert.That(needs.Keys, Is.Empty, "These folders are in a cycle, or depend on one.");
    }

    [Test]
    public void The_checker_has_a_folder_for_each_stage() =>
        Assert.That(
            Directory
                .GetDirectories(Repository.PathOf("Simulator.Checker"))
                .Select(Path.GetFileName)
                .Except(["bin", "obj"]),
            Is.EquivalentTo(["Cases", "Building", "Running", "Judging", "Diagnosing"])
        );

    [Test]
    public void The_checker_knows_no_console_and_no_options() =>
        Assert.That(
            typeof(ProgramChecker).Assembly.GetReferencedAssemblies().Select(assembly => assembly.Name),
            Has.None.AnyOf("PagingSim.Shell", "System.CommandLine", "System.Console")
        );

    private static IEnumerable<string> Sources(string project) =>
        Directory
            .GetFiles(Repository.PathOf(project), "*.cs", SearchOption.AllDirectories)
            .Where(path =>
                !Path.GetRelativePath(Repository.Root, path).Split(Path.DirectorySeparatorChar).Contains("obj")
            )
            .Select(File.ReadAllText);

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^using ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Import();

    [GeneratedRegex(@"^internal .*?(?:class|record|enum|interface) (\w+)", RegexOptions.Multiline)]
    private static partial Regex TypeName();
}
