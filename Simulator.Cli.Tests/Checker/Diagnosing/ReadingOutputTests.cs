using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Diagnosing.Causes;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using static PagingSim.ReportLabels;

namespace PagingSim.Tests.Checker.Diagnosing;

/// <summary>How an output is read, at the edges that no whole program reaches.</summary>
public class ReadingOutputTests
{
    private static readonly Theory Handout = new(new Variant(Part.Flat, HasHeader: false), Conditions.Usual);

    [TestCase("no memory left", "Foreign")]
    [TestCase("OOM", "Stop")]
    [TestCase("OOM 1", "Foreign")]
    [TestCase($"{RootEntry} 0 {Arrow} 1", "Table")]
    [TestCase($"{RootEntry} 0 1", "Garbled")]
    [TestCase($"{LeafEntry} 0 {Arrow} 1", "Garbled")]
    [TestCase($"0 {Arrow} 1", "Foreign")]
    [TestCase($"0 {Arrow} 1 2", "Page")]
    [TestCase($"0 1 {References}2", "Page")]
    [TestCase($"{RootEntry} 0 1 {References}2", "Page")]
    [TestCase($"page 0 {Arrow} 1 {References}2", "Foreign")]
    [TestCase($"0 {Arrow} 1 {References}2 3", "Garbled")]
    [TestCase($"0 {Arrow} 1 2 3", "Foreign")]
    [TestCase($"0 {Arrow} 1 {Process} 2 3", "Foreign")]
    [TestCase($"{Process} 0 1 2 3", "Process")]
    [TestCase($"{Process} 0 1", "Garbled")]
    [TestCase(Process, "Foreign")]
    [TestCase($"{Total} 1 2", "Garbled")]
    [TestCase($"access 5: {OutOfMemory}{Total} 1 2 3", "Foreign Stop Total")]
    [TestCase($"Error: {OutOfMemory}", "Stop")]
    public void A_line_is_taken_for_what_it_seems(string line, string kinds) =>
        Assert.That(string.Join(' ', ReportLine.Read(line).Select(read => read.Kind)), Is.EqualTo(kinds));

    [TestCase($"005 {Arrow} 03d {References}001", "005 001")]
    [TestCase($"005 {Arrow} %03lu {References}0a1", "005")]
    [TestCase($"005 {Arrow} 00A {References}03hhu", "005")]
    [TestCase($"005{Arrow}008{References}001Total", "005 008 001")]
    [TestCase("Process000: -1-2 (L1PT)", "000 -1 2")]
    public void A_field_that_is_not_wholly_a_number_is_not_a_number(string line, string numbers) =>
        Assert.That(string.Join(' ', ReportLine.DigitsIn(line)), Is.EqualTo(numbers));

    [TestCase("a 001 002 003", "b 1 2 3", true)]
    [TestCase("a 001 002 003", "b 12 3", true)]
    [TestCase("a 001 002 003", "b 1 00200\n3", false)]
    [TestCase("a 001 002 003", "b 1 2", false)]
    [TestCase("a 001 002 003", "b 1 2 3 4", false)]
    [TestCase("a 001 002 003", "b 1 2 4", false)]
    [TestCase("a 001 002 003", "b 19 3", false)]
    [TestCase("a 001 002 003", "b 92 3", false)]
    [TestCase("a 001 000", "b 1", false)]
    [TestCase("a 000 001 002", "b 1 2", false)]
    [TestCase("a 001", "a\n1", true)]
    [TestCase("a 001", "hello\n1", false)]
    [TestCase($"{OutOfMemory}\na 001", "full\n1", true)]
    [TestCase($"{OutOfMemory}\na 001", "1", false)]
    [TestCase($"{OutOfMemory}\na 001", "7\n1", false)]
    [TestCase($"{OutOfMemory}\na 001", $"{OutOfMemory}\n{OutOfMemory}\n1", false)]
    public void Other_text_must_have_exactly_the_numbers(string expected, string printed, bool matches) =>
        Assert.That(
            new PrintedOutput(printed).Matches(expected, Handout with { AllowsOtherText = true }),
            Is.EqualTo(matches)
        );

    [TestCase("", "sum 1 2 3", false)]
    [TestCase("", "sum 1 2 3 4", false)]
    [TestCase("", "sum 1 2", true)]
    [TestCase("", "[PID 00 REF:000] Page access 005", true)]
    [TestCase($"{Total} 1 2 3", "sum 1 2 3", true)]
    [TestCase($"{Total} 1 2 3", $"{Total} 1 2", false)]
    public void No_line_is_called_missing_while_an_unreadable_one_may_be_it(
        string report,
        string other,
        bool isReadable
    ) =>
        Assert.That(
            ReportComparison.IsReadable(ReportLine.Read($"{Total} 1 2 3"), ReportLine.Read($"{report}\n{other}")),
            Is.EqualTo(isReadable)
        );

    [TestCase("[PAGE] 005 -> [FRAME] 008", true)]
    [TestCase("005 -> [FRAME] 008", false)]
    public async Task Only_both_marks_tell_the_other_course(string output, bool isTheirs) =>
        Assert.That(await new OtherCourse().See(lab: null, TrialOf(output)), isTheirs ? Is.Not.Null : Is.Null);

    [TestCase(0, false)]
    [TestCase(1, true)]
    [TestCase(MadeUpProgram.Segfault, false)]
    public void Only_an_exit_code_that_is_no_crash_can_be_set_aside(int exitCode, bool isProposed) =>
        Assert.That(new ExitCodeNotZero().Propose(TrialOf("", exitCode)).Any(), Is.EqualTo(isProposed));

    [TestCase(-1, false)]
    [TestCase(0, true)]
    [TestCase(24, true)]
    [TestCase(25, false)]
    public void A_root_table_may_take_as_many_frames_as_leave_room_for_ten(int frame, bool isProposed) =>
        Assert.That(
            new RootFrames().Propose(TrialOf($"5 {Arrow} {frame} {References}1")).Any(),
            Is.EqualTo(isProposed)
        );

    [Test]
    public void Bytes_that_are_special_in_text_concern_an_input_if_any_process_has_one()
    {
        var cause = new TextBytes();

        Assert.That(cause.Concerns(WorkloadEdits.Of([5], [10]), Part.Flat));
        Assert.That(cause.Advice, Is.EqualTo(OperatingSystem.IsWindows() ? "text-input.mode" : "text-input.bytes"));
        Assert.That(
            cause.Controls(WorkloadEdits.Of([10], [5])).Select(control => control.Processes[0].Pages[0]),
            Is.EqualTo([2, 8, 14, 18])
        );
    }

    [Test]
    public void A_table_is_explained_by_the_access_that_made_it_and_the_last_two()
    {
        var run = Simulation.Trace(WorkloadEdits.Of([1, 2, 3, 4, 5], [7]), Part.TwoLevel);

        var accesses = Evidence.For(run, new Difference(Index: 1, LineNumber: 2, "", ""));

        Assert.That(accesses.Select(access => access.Page), Is.EqualTo([1, 4, 5]));
    }

    [Test]
    public void The_filling_leaves_exactly_the_spare_frames([Values] Part part, [Range(0, 24)] int rootFrames)
    {
        var reading = new Reading
        {
            ExtraRootFrames = rootFrames - new Reading().RootFramesTaken(Geometry.Standard, part),
        };
        var theory = new Theory(new Variant(part, HasHeader: false), Conditions.Usual) { Reading = reading };

        string report = Prediction.Of(
            NearlyFull.Then(theory, spareFrames: 1),
            part,
            reading with
            {
                RootCounts = (RootCount.AsItTakes, RootCount.AsItTakes),
            }
        );

        Assert.That(ReportLine.Read(report)[^1].Numbers[0], Is.EqualTo(255));
    }

    [TestCase(127, 1, false)]
    [TestCase(127, 2, true)]
    [TestCase(128, 0, true)]
    public void Counts_are_large_once_a_byte_cannot_hold_them(int each, int more, bool isLarge)
    {
        var input = WorkloadEdits.Of(new byte[each], new byte[127], new byte[more]);

        Assert.That(Step.LargeCounts.IsReachedBy(input, Part.Flat), Is.EqualTo(isLarge));
    }

    [Test]
    public async Task Shrinking_drops_the_last_process_first()
    {
        var shrinker = new Shrinker(Part.Flat, _ => true, input => Task.FromResult(input.Processes.Length > 1));

        var smallest = await shrinker.Shrink(WorkloadEdits.Of([1], [2], [3]), mostTries: 60);

        Assert.That(smallest.Processes.Select(process => process.Pages[0]), Is.EqualTo([1, 2]));
    }

    private static Trial TrialOf(string output, int exitCode = 0) =>
        new(StepInputs.OneAccess().First(), Handout, new Execution(exitCode, output, ""), new KeptOutputs());
}
