using PagingSim.Tests.Handout;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli;

/// <summary>The tool's <c>run</c> and <c>gen</c> give what the golden suite holds the library and the generator to.</summary>
public class HandoutCommandTests
{
    [Test]
    public void Run_prints_the_handouts_trace_and_report_for_part_3_1() =>
        Assert.That(
            Tool.Run("run", Repository.Bin("test3"), "--trace").Output,
            Is.EqualTo(HandoutExamples.FlatTrace + HandoutExamples.FlatReport)
        );

    [Test]
    public void Run_prints_the_handouts_trace_and_report_for_part_3_2() =>
        Assert.That(
            Tool.Run("run", Repository.Bin("test3"), "--trace", "--part", "3-2").Output,
            Is.EqualTo(HandoutExamples.TwoLevelTrace + HandoutExamples.TwoLevelReport)
        );

    [Test]
    public void Gen_piped_into_run_runs_out_of_memory_as_the_handout_shows() =>
        Assert.That(
            Tool.Pipe(Tool.Run("gen", "5", "--seed", "1621864564").Bytes, "run").AssertExit(0).Output,
            Does.StartWith(HandoutExamples.OutOfMemoryExcerpt).And.EndWith(HandoutExamples.OutOfMemoryTotal)
        );

    [Test]
    public void The_generator_project_and_gen_are_one_command()
    {
        var alone = new MemoryTerminal().Generator("3", "--seed", "7").AssertExit(0);
        var inTool = Tool.Run("gen", "3", "--seed", "7");

        Assert.That(alone.Bytes, Is.EqualTo(inTool.Bytes).And.Not.Empty);
        Assert.That(alone.Error, Is.EqualTo(inTool.Error));
    }
}
