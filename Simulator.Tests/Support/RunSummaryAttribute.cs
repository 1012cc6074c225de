using NUnit.Framework.Interfaces;
using PagingSim.Tests.Snapshots;
using PagingSim.Tests.Support;

[assembly: RunSummary]

namespace PagingSim.Tests.Support;

/// <summary>What a test project does when its last test has run.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class RunSummaryAttribute : Attribute, ITestAction
{
    public ActionTargets Targets => ActionTargets.Suite;

    /// <summary>Only the error stream reaches the user at the usual verbosity, both on a terminal and through a pipe.</summary>
    public static void Say(string line) => TestContext.Error.WriteLine(line);

    // Directory.Build.targets looks for this file, to fail a filter that matches no test.
    public void BeforeTest(ITest test) => File.WriteAllText(Path.Join(AppContext.BaseDirectory, "tests-ran"), "");

    public void AfterTest(ITest test)
    {
        if (Approval.FromEnvironment.IsGranted)
        {
            Say(Rewrites.OfThisRun.Describe());
        }
    }
}
