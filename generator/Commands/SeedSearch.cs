using PagingSim.Generator.Port;

namespace PagingSim.Generator.Commands;

/// <summary>A bounded search for a seed whose workload ends in a given way.</summary>
internal sealed record SeedSearch(int Processes, Geometry? Header, Part Part, Ending Ending, uint First)
{
    private const long MostSeeds = 100_000;
    private const long FewestSeeds = 1_000;

    // Every try clears the machine's memory, so a large machine gets fewer tries in the same few seconds.
    private const long BytesToClear = 8L << 30;

    public uint Last
    {
        get
        {
            var geometry = Header ?? Geometry.Standard;
            long seeds = Math.Clamp(BytesToClear / geometry.PageSize / geometry.Frames, FewestSeeds, MostSeeds);
            return (uint)Math.Min(First + seeds - 1, uint.MaxValue);
        }
    }

    public bool IsImpossible => Part == Part.Flat && Ending is Ending.Table or Ending.MidWalk;

    public uint? Find()
    {
        for (long seed = First, last = Last; seed <= last && !IsImpossible; seed++)
        {
            if (Simulation.Run(CourseGenerator.Generate(Processes, (uint)seed, Header), Part).Ending == Ending)
            {
                return (uint)seed;
            }
        }

        return null;
    }
}
