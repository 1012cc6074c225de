using System.Security.Cryptography;
using System.Text.RegularExpressions;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Handout;

/// <summary>Plain assertions on what the course published, so that approval alone cannot bless a wrong simulator.</summary>
public class HandoutTests
{
    [Test]
    public void Part_3_1_prints_the_handouts_trace_and_report() =>
        Assert.That(
            TraceWriter.Write(Simulation.Trace(Repository.Workload("test3"), Part.Flat)),
            Is.EqualTo(HandoutExamples.FlatTrace + HandoutExamples.FlatReport)
        );

    [Test]
    public void Part_3_2_prints_the_handouts_trace_and_report() =>
        Assert.That(
            TraceWriter.Write(Simulation.Trace(Repository.Workload("test3"), Part.TwoLevel)),
            Is.EqualTo(HandoutExamples.TwoLevelTrace + HandoutExamples.TwoLevelReport)
        );

    [Test]
    public void Test3_5_runs_out_of_memory_as_the_handout_shows() =>
        Assert.That(
            ReportWriter.Write(Simulation.Run(Workload.Parse(Gen("5", "--seed", "1621864564").Bytes), Part.Flat)),
            Does.StartWith(HandoutExamples.OutOfMemoryExcerpt).And.EndWith(HandoutExamples.OutOfMemoryTotal)
        );

    [TestCase("1", "1621864530", "8ce51317e4dc44d3c49ca995f37da07066ac08532938a4c5b22db6a1b6cce6de")]
    [TestCase("2", "1621864488", "a3d4d8fc809924941380812da30371e960ef650b1c35d442bf6847388dc487aa")]
    [TestCase("3", "1621864511", "9cabe4cc7874669060afdf7cf9b3af0182dbe4af2e0c7c3a42009140d6771bde")]
    [TestCase("4", "1621864560", "3b70f5c1ad1fe1c7372d97ab5c4306f934a7717a98c24ab13dc6e68b6578407e")]
    [TestCase("5", "1621864564", "3ca7a733d6be99079caea2422786d7b56414e160944d8c4ffd9bddd691f36cae")]
    public void The_courses_files_come_back_from_their_seeds(string processes, string seed, string sha256)
    {
        byte[] generated = Gen(processes, "--seed", seed).Bytes;

        Assert.That(Convert.ToHexStringLower(SHA256.HashData(generated)), Is.EqualTo(sha256));
    }

    // The slide cuts its lines off on the right, so each "..." stands for the pages that it hides.
    [Test]
    public void The_generator_logs_the_handouts_first_example() =>
        AssertLog(
            "1",
            "1621958796",
            """
            Generate() start num_processes = 1
            # PID=00
            # REF_LEN=097
            28 26 27 26 29 27 25 27 29 18 54 56 38 34 36 24 23 24 26 23 13 26 24 26 27 27 56 47 46 44 46 ...
            2 02 02 02 04 02 04 42 43 43 43 43 43 42 35 35 35 56 58 55 58 58 58 59 55 57 58 42 42 49 43 ...
            Generate() end
            """
        );

    [Test]
    public void The_generator_logs_the_handouts_second_example() =>
        AssertLog(
            "2",
            "1621958804",
            """
            Generate() start num_processes = 2
            # PID=00
            # REF_LEN=100
            54 13 13 15 11 15 13 12 11 14 12 14 15 59 58 48 47 47 48 49 19 17 21 18 17 36 50 53 53 51 17 ...
            5 55 55 42 55 58 59 11 10 11 09 11 08 07 08 08 05 09 63 08 06 32 54 24 33 32 29 59 48 52 47 ...
            # PID=01
            # REF_LEN=247
            31 30 30 31 30 33 31 29 57 02 58 19 19 53 21 21 25 25 05 07 06 07 07 03 03 06 47 17 20 16 19 ...
            7 57 28 09 12 13 10 13 13 51 50 51 50 50 50 51 50 48 47 48 50 10 50 13 00 53 54 55 52 53 63 ...
            41 39 42 39 52 23 20 21 23 22 24 23 24 20 24 22 09 26 22 25 25 23 24 26 22 26 26 23 04 30 3...
            28 30 57 27 46 24 03 25 25 26 25 27 28 27 16 10 11 09 11 09 56 56 54 55 57 62 13 46 17 45 46 ...
            Generate() end
            """
        );

    private static Outcome Gen(params string[] args) => new MemoryTerminal().Generator(args).AssertExit(0);

    private static void AssertLog(string processes, string seed, string slide)
    {
        string pattern = string.Join(@"[\d ]*(?:(?<= )\n)?", slide.Split("...\n").Select(Regex.Escape));
        Assert.That(Gen(processes, "--seed", seed).Error, Does.Match($@"\A{pattern}\n\z"));
    }
}
