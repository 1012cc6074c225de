using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;
using PagingSim.Tests.Golden;
using PagingSim.Tests.Support;

[assembly: RunPlan]

namespace PagingSim.Tests.Support;

/// <summary>Runs the golden cases first and alone, and then the other fixtures side by side.</summary>
/// <remarks>NUnit's own dependencies between fixtures would print a line for each of the hundreds of tests that wait.</remarks>
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class RunPlanAttribute : NUnitAttribute, IApplyToTest
{
    public void ApplyToTest(Test test)
    {
        // The spare workers fill the cores that tests leave idle while they wait out a time limit.
        test.Properties.Set(PropertyNames.LevelOfParallelism, Environment.ProcessorCount + 3);

        // NUnit starts with the queue that the assembly is in, and empties it before it turns to the other.
        test.Properties.Set(PropertyNames.ParallelScope, ParallelScope.None);
        foreach (var fixture in FixturesIn(test))
        {
            var declared = fixture.Properties.Get(PropertyNames.ParallelScope) as ParallelScope? ?? ParallelScope.Self;
            bool isGolden = fixture.TypeInfo.Type == typeof(GoldenTests);
            fixture.Properties.Set(
                PropertyNames.ParallelScope,
                isGolden ? ParallelScope.None : declared | ParallelScope.Self
            );
            if (!SampleAttribute.IsFullRun)
            {
                KeepOnlyTheSamples(fixture);
            }
        }
    }

    private static void KeepOnlyTheSamples(ITest fixture)
    {
        foreach (var method in fixture.Tests.ToList())
        {
            switch (method.Method.GetCustomAttributes<SampleAttribute>(inherit: false))
            {
                case [{ Cases: 0 }]:
                    fixture.Tests.Remove(method);
                    break;
                case [var sample]:
                    method.Tests.Skip(sample.Cases).ToList().ForEach(item => method.Tests.Remove(item));
                    break;
            }
        }
    }

    private static IEnumerable<ITest> FixturesIn(ITest suite) =>
        suite is TestFixture ? [suite] : suite.Tests.SelectMany(FixturesIn);
}
