namespace PagingSim.Tests.Support;

/// <summary>
/// Marks an exhaustive set of slow cases. A usual run takes only the first few, so put a varied few first. With
/// <c>PAGINGSIM_MATRIX=full</c>, as in CI, every set runs whole. <see cref="RunPlanAttribute"/> leaves the others out.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public class SampleAttribute(int cases = 1) : Attribute
{
    public static bool IsFullRun => Environment.GetEnvironmentVariable("PAGINGSIM_MATRIX") == "full";

    public int Cases => cases;
}

/// <summary>For a test that takes seconds however it is written, such as one that spends a whole budget.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class FullRunOnlyAttribute() : SampleAttribute(cases: 0);
