using System.Runtime.InteropServices;
using PagingSim.Generator.Port;
using PagingSim.Tests.Support;
using static PagingSim.Tests.Generator.GlibcRandomTests;

namespace PagingSim.Tests.Generator;

/// <summary>The one test of the generator that needs more than the SDK, and so is not in the golden suite.</summary>
public class RealRandTests
{
    // The library has one state for the whole process.
    [Test]
    [NonParallelizable]
    public void The_draws_are_those_of_the_real_rand()
    {
        Needs.Glibc();
        var spread = Enumerable.Range(1, 200).Select(i => unchecked((uint)i * 2654435761));
        uint[] seeds =
        [
            0,
            1,
            127773,
            int.MaxValue - 1,
            int.MaxValue,
            2147483648,
            2147483649,
            2147483650,
            uint.MaxValue,
            .. spread,
        ];

        foreach (uint seed in seeds)
        {
            SeedRand(seed);
            Assert.That(Draws(new GlibcRandom(seed).Next, 500), Is.EqualTo(Draws(Rand, 500)), $"seed {seed}");
        }
    }

    [DllImport("libc.so.6", EntryPoint = "srand")]
    private static extern void SeedRand(uint seed);

    [DllImport("libc.so.6", EntryPoint = "rand")]
    private static extern int Rand();
}
