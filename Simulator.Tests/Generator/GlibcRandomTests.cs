using System.Runtime.InteropServices;
using PagingSim.Generator.Port;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Generator;

public class GlibcRandomTests
{
    [TestCase(0u, 1804289383, 846930886, 1681692777)]
    [TestCase(1u, 1804289383, 846930886, 1681692777)]
    [TestCase(42u, 71876166, 708592740, 1483128881)]
    [TestCase(2147483648u, 1336741213, 1210407648, 1447044896)]
    [TestCase(4294967295u, 254925627, 1205188300, 366127624)]
    public void The_first_draws_are_the_known_ones(uint seed, int first, int second, int third) =>
        Assert.That(Draws(new GlibcRandom(seed).Next, 3), Is.EqualTo([first, second, third]));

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

    private static int[] Draws(Func<int> next, int count) => [.. Enumerable.Range(0, count).Select(_ => next())];

    [DllImport("libc.so.6", EntryPoint = "srand")]
    private static extern void SeedRand(uint seed);

    [DllImport("libc.so.6", EntryPoint = "rand")]
    private static extern int Rand();
}
