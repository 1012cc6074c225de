namespace PagingSim.Generator.Model;

internal static class WorkloadEquality
{
    public static bool IsTheSameAs(this Workload one, Workload other) => one.ToBinary().SequenceEqual(other.ToBinary());
}
