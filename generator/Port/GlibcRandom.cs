namespace PagingSim.Generator.Port;

/// <summary>The GNU C library's <c>srand</c> and <c>rand</c>: r[i] = r[i - 31] + r[i - 3], less the lowest bit.</summary>
internal sealed class GlibcRandom
{
    private const int LongLag = 31;
    private const int ShortLag = 3;
    private const int FirstDrawn = 344;

    // The last 31 terms. Term i is at i mod 31, where it replaces term i - 31.
    private readonly uint[] terms = new uint[LongLag];

    // Terms 31 to 33 repeat terms 0 to 2, so they are in place from the start.
    private int next = LongLag + ShortLag;

    public GlibcRandom(uint seed)
    {
        terms[0] = Math.Max(seed, 1);
        for (int i = 1; i < LongLag; i++)
        {
            // glibc holds the seed as a signed number, so the remainder can be negative.
            long remainder = 16807L * (int)terms[i - 1] % int.MaxValue;
            terms[i] = (uint)((remainder + int.MaxValue) % int.MaxValue);
        }

        while (next < FirstDrawn)
        {
            Next();
        }
    }

    public int Next()
    {
        uint term = terms[next % LongLag] += terms[(next - ShortLag) % LongLag];
        next++;
        return (int)(term / 2);
    }

    /// <summary><c>rand() % bound</c>.</summary>
    public int Draw(int bound) => Next() % bound;
}
