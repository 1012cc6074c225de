using System.Security.Cryptography;
using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Port;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Generator;

public class GenCommandTests : ScratchTest
{
    [Test]
    public void The_log_has_one_line_of_pages_for_each_process_with_a_space_after_each_page() =>
        Assert.That(
            GeneratorLog.Write(Workload.ParseListing("0 2\n7 63\n1 1\n0")),
            Is.EqualTo(
                "Generate() start num_processes = 2\n# PID=00\n# REF_LEN=002\n07 63 \n# PID=01\n# REF_LEN=001\n00 \nGenerate() end\n"
            )
        );

    [Test]
    public void Without_a_seed_it_takes_the_time_plus_N_and_logs_it()
    {
        long before = DateTimeOffset.UtcNow.ToUnixTimeSeconds();
        var outcome = Gen("10").AssertExit(0);
        string seed = LoggedSeed(outcome);

        Assert.That(long.Parse(seed, null) - 10, Is.InRange(before, DateTimeOffset.UtcNow.ToUnixTimeSeconds()));
        Assert.That(Gen("10", "--seed", seed).Bytes, Is.EqualTo(outcome.Bytes));
    }

    // The sums come from a separate implementation over the real rand(). A seed must give these bytes for ever.
    [TestCase("16,64,5", "cbc40e888d53df6741faf9a925feeb0ab53d998e02f7350b87943cb7faa174f4")]
    [TestCase("4096,65536,256", "315a4fcace0de3a8cc13f57622360436f02bad7ad724ba33384fce7a4f6b741c")]
    public void A_seed_and_geometry_always_give_the_same_bytes(string geometry, string sha256) =>
        Assert.That(
            Convert.ToHexStringLower(SHA256.HashData(Gen("3", "--seed", "4000000000", "--geometry", geometry).Bytes)),
            Is.EqualTo(sha256)
        );

    [Test]
    public void A_search_gives_the_first_seed_with_the_ending()
    {
        static Ending EndingOf(uint seed) => Simulation.Run(CourseGenerator.Generate(5, seed), Part.TwoLevel).Ending;

        var outcome = Gen("5", "--seed", "1", "--ending", "mid-walk", "--part", "3-2").AssertExit(0);
        uint found = uint.Parse(LoggedSeed(outcome), null);

        Assert.That(outcome.Bytes, Is.EqualTo(CourseGenerator.Generate(5, found).ToBinary()));
        Assert.That(EndingOf(found), Is.EqualTo(Ending.MidWalk));
        Assert.That(
            Enumerable.Range(1, (int)found - 1).Select(seed => EndingOf((uint)seed)),
            Is.Not.Empty.And.None.EqualTo(Ending.MidWalk)
        );
    }

    [TestCase(
        "1 --seed 4294967200 --ending page",
        "no seed from 4294967200 to 4294967295 gives the ending page in part 3-1"
    )]
    [TestCase("5 --ending table --part 3-1", "part 3-1, which has no second-level tables")]
    public void A_search_that_finds_nothing_says_so(string args, string message)
    {
        var outcome = Gen(args.Split(' ')).AssertExit(1);

        Assert.That(outcome.Bytes, Is.Empty);
        Assert.That(outcome.Error, Does.StartWith("pagingsim: ").And.Contain(message));
    }

    [Test]
    public void A_search_is_bounded_and_more_so_on_a_large_machine()
    {
        Assert.That(new SeedSearch(1, null, Part.Flat, Ending.Page, First: 5).Last, Is.EqualTo(100_004));
        Assert.That(
            new SeedSearch(1, new Geometry(4096, 65_536, 64), Part.Flat, Ending.Page, First: 5).Last,
            Is.EqualTo(1_004)
        );
    }

    [TestCase("0", "N: found \"0\"; allowed: a whole number from 1 to 10")]
    [TestCase("11", "N: found \"11\"")]
    [TestCase("1 --seed 4294967296", "--seed: found \"4294967296\"; allowed: a whole number from 0 to 4294967295")]
    [TestCase("1 --seed -1", "--seed: found \"-1\"")]
    [TestCase("1 --geometry 32,256", "--geometry: found \"32,256\"; allowed: SIZE,FRAMES,PAGES")]
    [TestCase("1 --geometry 30,256,64", "the page size is 30")]
    [TestCase("1 --geometry 32,256,4", "the generator needs at least 5")]
    [TestCase("1 --geometry 16,256,64 --ending page --part 3-2", "allowed in part 3-2 with 16-byte pages: 1 to 16")]
    [TestCase("1 --ending oom", "allowed: fits, exact, page, table, mid-walk, load")]
    [TestCase("1 --part 3-2", "add --ending")]
    public void Bad_usage_is_refused(string args, string message) => Gen(args.Split(' ')).AssertRefused(message);

    [Test]
    public void Binary_goes_to_a_file_and_never_to_a_terminal()
    {
        new MemoryTerminal { IsInteractive = true }
            .Generator("1")
            .AssertRefused("--output");
        var outcome = new MemoryTerminal { IsInteractive = true }.Generator(
            "1",
            "--seed",
            "1621864530",
            "--output",
            Scratch["one.bin"]
        );

        Assert.That(outcome.AssertExit(0).Bytes, Is.Empty);
        Assert.That(
            File.ReadAllBytes(Scratch["one.bin"]),
            Is.EqualTo(CourseGenerator.Generate(1, 1621864530).ToBinary())
        );
    }

    private static Outcome Gen(params string[] args) => new MemoryTerminal().Generator(args);

    private static string LoggedSeed(Outcome outcome) => outcome.Error.Split("Generate() end\nSeed: ")[1].TrimEnd();
}
