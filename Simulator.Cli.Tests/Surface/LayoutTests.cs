using System.Reflection;
using ArchUnitNET.Fluent.Slices;
using ArchUnitNET.Loader;
using PagingSim.Checker;

namespace PagingSim.Tests.Surface;

/// <summary>References point one way. A namespace follows its folder.</summary>
public class LayoutTests
{
    [Test]
    public void No_two_folders_of_a_project_need_each_other(
        [Values("PagingSim.Shell", "PagingSim.Generator", "PagingSim.Checker", "pagingsim")] string assembly
    )
    {
        var project = new ArchLoader().LoadAssembly(Assembly.Load(assembly)).Build();

        var results = SliceRuleDefinition
            .Slices()
            .Matching("PagingSim.(**)")
            .Should()
            .BeFreeOfCycles()
            .Evaluate(project);

        Assert.That(project.Types, Is.Not.Empty);
        Assert.That(results.Where(result => !result.Passed).Select(result => result.Description), Is.Empty);
    }

    [Test]
    public void The_checker_knows_no_console_and_no_options() =>
        Assert.That(
            typeof(ProgramChecker).Assembly.GetReferencedAssemblies().Select(assembly => assembly.Name),
            Has.None.AnyOf("PagingSim.Shell", "System.CommandLine", "System.Console")
        );
}
