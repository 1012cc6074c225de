namespace PagingSim.Generator.Port;

/// <summary>The course's <c>os3-gen.c</c>. The order of the draws is a format: a seed always gives the same bytes.</summary>
internal static class CourseGenerator
{
    public const int MaxProcesses = ProcessInput.MaxPid + 1;

    /// <summary>The pages in a working set, and so the fewest that a geometry can have.</summary>
    public const int WorkingSet = 5;

    public static Workload Generate(int processes, uint seed, Geometry? header = null)
    {
        var random = new GlibcRandom(seed);
        int pages = (header ?? Geometry.Standard).Pages;
        return new Workload(
            Enumerable.Range(0, processes).Select(pid => new ProcessInput(pid, DrawSequence(random, pages))),
            header
        );
    }

    private static ImmutableArray<byte> DrawSequence(GlibcRandom random, int pages)
    {
        var sequence = new byte[64 + random.Draw(192)];
        int span = 1;
        int firstPage = 0;
        for (int position = 0; position < sequence.Length; position++)
        {
            // As in the original, this tests the position itself, not the distance since the last change.
            if (position % span == 0)
            {
                span = 8 + random.Draw(8);
                firstPage = random.Draw(pages - WorkingSet + 1);
            }

            bool strays = random.Draw(10) == 0;
            sequence[position] = (byte)(strays ? random.Draw(pages) : firstPage + random.Draw(WorkingSet));
        }

        return [.. sequence];
    }
}
