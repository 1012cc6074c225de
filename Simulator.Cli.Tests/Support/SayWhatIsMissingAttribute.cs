using NUnit.Framework.Interfaces;

namespace PagingSim.Tests.Support;

/// <summary>The runner lists skipped tests without their reasons, so this says once what they needed.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class SayWhatIsMissingAttribute : Attribute, ITestAction
{
    public ActionTargets Targets => ActionTargets.Suite;

    public void BeforeTest(ITest test) { }

    public void AfterTest(ITest test)
    {
        var needs = Needs.Missing.Keys.OrderBy(need => need.What, StringComparer.OrdinalIgnoreCase).ToList();
        if (needs.Count == 0)
        {
            return;
        }

        string packages = string.Join(' ', needs.Select(need => need.Packages).OfType<string>().Distinct());
        string advice = packages == "" ? "" : $"\nOn Debian: sudo apt-get install {packages}";
        RunSummaryAttribute.Say(
            $"Some of the tool's tests were skipped. They need: {string.Join(", ", needs.Select(need => need.What))}.{advice}"
        );
    }
}
