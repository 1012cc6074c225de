using PagingSim.Generator.Port;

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

    internal static int[] Draws(Func<int> next, int count) => [.. Enumerable.Range(0, count).Select(_ => next())];
}
