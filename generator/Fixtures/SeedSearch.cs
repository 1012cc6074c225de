using PagingSim.Generator.Port;

namespace PagingSim.Generator.Fixtures;

/// <summary>A bounded search for a seed whose workload ends in a given way.</summary>
internal sealed record SeedSearch(int Processes, Geometry? Header, Part Part, Ending Ending, uint First)
{
    private const long MostSeeds = 100_000;
    private const long FewestSeeds = 1_000;

    // Every try clears the machine's memory, so a large machine gets fewer tries in the same few seconds.
    private const long BytesToClear = 8L << 30;

    public uint Last => (uint)Math.Min(First + MostTries(Header ?? Geometry.Standard) - 1, uint.MaxValue);

    public bool IsImpossible => CannotReach(Part, Ending);

    public static bool CannotReach(Part part, Ending ending) =>
        part == Part.Flat && ending is Ending.Table or Ending.MidWalk;

    public static long MostTries(Geometry geometry) =>
        Math.Clamp(BytesToClear / geometry.PageSize / geometry.Frames, FewestSeeds, MostSeeds);

    public uint? Find(HashSet<uint> usedSeeds)
    {
        for (long seed = First, last = Last; seed <= last && !IsImpossible; seed++)
        {
            var workload = CourseGenerator.Generate(Processes, (uint)seed, Header);
            if (!usedSeeds.Contains((uint)seed) && Simulation.Run(workload, Part).Ending == Ending)
            {
                return (uint)seed;
            }
        }

        return null;
    }
}
