using System.Globalization;
using PagingSim.Tests.Handout;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Library;

public class WorkloadTests
{
    [Test]
    public void An_illegal_workload_cannot_be_built()
    {
        static void AssertRefused(Func<object> build, string message) =>
            Assert.That(build, Throws.TypeOf<WorkloadException>().With.Message.StartsWith(message));

        AssertRefused(() => new Geometry(12, 1, 1), "the page size is 12;");
        AssertRefused(() => new Geometry(16, 0, 1), "the number of frames is 0;");
        AssertRefused(() => new Geometry(16, 1, 0), "the number of pages is 0;");
        AssertRefused(() => new ProcessInput(10, []), "the PID is 10;");
        AssertRefused(() => new ProcessInput(0, [.. new byte[256]]), "the length is 256;");
        AssertRefused(() => new Workload([new(1, []), new(1, [])]), "PID 1 is repeated;");
        AssertRefused(() => new Workload([new(1, [64])]), "a page is 64;");
    }

    [Test]
    public void Two_levels_refuse_more_pages_than_they_can_map()
    {
        var workload = Workload.ParseListing("16 64 17\n0 1\n16");

        Assert.That(Simulation.Run(workload, Part.Flat).Frames, Is.EqualTo(6));
        Assert.That(
            () => Simulation.Run(workload, Part.TwoLevel),
            Throws
                .TypeOf<WorkloadException>()
                .With.Message.EqualTo("the geometry has 17 pages; allowed in part 3-2 with 16-byte pages: 1 to 16")
        );
    }

    [Test]
    public void An_untraced_run_allocates_nothing_for_each_access([Values] Part part)
    {
        long BytesAllocated(int references)
        {
            var workload = new Workload([new(0, [.. new byte[references]])]);

            // The least of several runs, as the runtime allocates on the first and when it recompiles.
            return Enumerable
                .Range(0, 5)
                .Min(_ =>
                {
                    long before = GC.GetAllocatedBytesForCurrentThread();
                    Simulation.Run(workload, part);
                    return GC.GetAllocatedBytesForCurrentThread() - before;
                });
        }

        Assert.That(
            BytesAllocated(255) - BytesAllocated(1),
            Is.LessThan(254),
            "254 more accesses must not cost a byte each."
        );
    }

    [Test]
    public void Text_is_the_same_in_every_culture([Values("ko-KR", "tr-TR", "sv-SE", "ar-SA", "de-DE")] string name)
    {
        var original = CultureInfo.CurrentCulture;
        var culture = new CultureInfo(name);

        // Without the ICU library every culture writes numbers alike, so these make it differ on any machine.
        culture.NumberFormat.NegativeSign = "\u2212";
        culture.NumberFormat.NumberGroupSeparator = ".";
        var tenLongProcesses = new Workload(
            Enumerable.Range(0, 10).Select(pid => new ProcessInput(pid, [.. new byte[255]]))
        );
        CultureInfo.CurrentCulture = culture;
        try
        {
            Assert.That(
                TraceWriter.Write(Simulation.Trace(Repository.Workload("test3"), Part.TwoLevel)),
                Is.EqualTo(HandoutExamples.TwoLevelTrace + HandoutExamples.TwoLevelReport)
            );
            Assert.That(ReportWriter.Write(Simulation.Run(tenLongProcesses, Part.Flat)), Does.EndWith("/2550\n"));
            Assert.That(
                () => Workload.ParseListing("0 -1000"),
                Throws.Exception.Message.EqualTo("line 1: the length is -1000; allowed: 0 to 255")
            );
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }
}
