using PagingSim.Generator.Model;
using PagingSim.Tests.Handout;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Run;

public class RunCommandTests : ToolTest
{
    [Test]
    public void It_reads_standard_input_and_defaults_to_the_report_of_part_3_1([Values("run", "run -")] string args)
    {
        var outcome = Tool.Pipe(File.ReadAllBytes(Repository.Bin("test3")), args.Split(' ')).AssertExit(0);

        Assert.That((outcome.Output, outcome.Error), Is.EqualTo((HandoutExamples.FlatReport, "")));
    }

    [Test]
    public void With_trace_it_prints_the_bytes_that_the_golden_cases_verify()
    {
        foreach (var (fixture, part) in Repository.Cases)
        {
            Assert.That(
                Tool.Run("run", Repository.Bin(fixture.Name), "--part", part.Name(), "--trace").Output,
                Is.EqualTo(TraceWriter.Write(Simulation.Trace(fixture.Workload, part))),
                fixture.Name
            );
        }
    }

    [Test]
    public void Gen_is_the_generator_projects_command()
    {
        var alone = new MemoryTerminal().Generator("3", "--seed", "7").AssertExit(0);
        var inTool = Tool.Run("gen", "3", "--seed", "7");

        Assert.That(alone.Bytes, Is.EqualTo(inTool.Bytes).And.Not.Empty);
        Assert.That(alone.Error, Is.EqualTo(inTool.Error));
    }

    [TestCase("", "no command was given; allowed: run, gen,")]
    [TestCase("walk", "\"walk\" is not a command")]
    [TestCase("run --part 3", "--part: found \"3\"; allowed: 3-1, 3-2")]
    [TestCase("run --tace", "\"--tace\", which is not an option")]
    [TestCase("run --tace a.bin", "\"--tace\", which is not an option")]
    [TestCase("export --prat 3-1 out", "\"--prat\", which is not an option")]
    [TestCase("run a b", "'b'")]
    [TestCase("run no-such.bin", "no-such.bin: no such file")]
    [TestCase("run @no-such.bin", "@no-such.bin: no such file")]
    [TestCase("run .", ".: this is a folder")]
    [TestCase("convert", "'--to' is required")]
    public void Bad_usage_is_refused(string args, string message) =>
        Tool.Run(args.Split(' ', StringSplitOptions.RemoveEmptyEntries)).AssertRefused(message);

    [Test]
    public void Bad_input_is_refused_with_the_files_name()
    {
        string file = Scratch.Write("case.txt", "16 64 17\n0 1\n16\n");

        Tool.Run("run", file, "--part", "3-2").AssertRefused($"{file}: the geometry has 17 pages");
        Tool.Pipe([0, 0], "run").AssertRefused("standard input: byte 0: the PID is cut short");
    }

    [Test]
    public void A_message_never_echoes_a_terminal_escape() =>
        Tool.Pipe("0 1\n\u001b[2J"u8.ToArray(), "run").AssertRefused("a page is \"\\x1B[2J\"");

    [Test]
    public void Input_over_1_MiB_is_refused_without_reading_the_rest()
    {
        const int Mebibyte = 1024 * 1024;
        byte[] blankLines = [.. Enumerable.Repeat((byte)'\n', 4 * Mebibyte)];
        var input = new MeteredStream(blankLines);

        Tool.Pipe([(byte)'#', .. Enumerable.Repeat((byte)'x', Mebibyte - 1)], "run").AssertExit(0);
        new MemoryTerminal { Input = input }
            .Tool("run")
            .AssertRefused("standard input: byte 1048576: the input is too long; allowed: at most 1 MiB");
        Assert.That(input.BytesRead, Is.InRange(Mebibyte, Mebibyte + 65_536));
    }

    [Test]
    public void With_a_terminal_on_standard_input_it_says_what_it_expects() =>
        new MemoryTerminal { IsInteractive = true }
            .Tool("run")
            .AssertRefused("expected a workload: name a FILE");

    [Test]
    public async Task A_closed_pipe_ends_quietly()
    {
        // Its trace is larger than a pipe's buffer.
        var longest = new Workload(Enumerable.Range(0, 10).Select(pid => new ProcessInput(pid, [.. new byte[255]])));
        Scratch.Write("longest.bin", longest.ToBinary());

        var outcome = await Shell("{ pagingsim run longest.bin --trace; echo \"exit $?\" >&2; } | head -1");

        Assert.That((outcome.Output, outcome.Error), Is.EqualTo(("load_process() start\n", "exit 0\n")));
    }

    [Test]
    public async Task Two_runs_redirected_to_one_file_follow_each_other()
    {
        File.Copy(Repository.Bin("test3"), Scratch["in"]);

        await Shell("{ pagingsim run in; pagingsim run --part 3-2 < in; } > out");

        Assert.That(
            File.ReadAllText(Scratch["out"]),
            Is.EqualTo(HandoutExamples.FlatReport + HandoutExamples.TwoLevelReport)
        );
    }

    [Test]
    public async Task A_full_disk_is_reported()
    {
        Needs.Linux();
        (await Tool.Shell("pagingsim run < /dev/null > /dev/full").Finish()).AssertRefused(
            "standard output: No space left on device"
        );
    }

    private sealed class MeteredStream(byte[] contents) : MemoryStream(contents)
    {
        public long BytesRead { get; private set; }

        protected override void Dispose(bool disposing)
        {
            BytesRead = Position;
            base.Dispose(disposing);
        }
    }
}
