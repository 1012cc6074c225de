using PagingSim.Generator.Fixtures;

namespace PagingSim.Tests.Golden;

public class WatchdogTests
{
    [Test]
    public void Work_that_ends_gives_its_result_or_its_own_exception()
    {
        Assert.That(Watchdog.Standard.Run(() => 7), Is.EqualTo(7));
        Assert.That(
            () => Watchdog.Standard.Run<int>(() => throw new FormatException()),
            Throws.TypeOf<FormatException>()
        );
    }

    [Test]
    public void Work_that_does_not_end_is_given_up()
    {
        var release = new TaskCompletionSource<int>();
        var watchdog = new Watchdog(TimeSpan.FromSeconds(0.1), MostBytes: long.MaxValue);

        Assert.That(
            () => watchdog.Run(() => release.Task.Wait(TimeSpan.FromMinutes(1))),
            Throws.TypeOf<TimeoutException>().With.Message.StartsWith("it was still running after")
        );
        release.SetResult(0);
    }

    // Other tests would change how much memory is in use.
    [Test]
    [NonParallelizable]
    public void Work_that_keeps_taking_memory_is_given_up_before_its_time()
    {
        var release = new TaskCompletionSource<int>();
        var watchdog = new Watchdog(TimeSpan.FromMinutes(1), MostBytes: 1 << 20);
        GC.Collect();

        Assert.That(
            () => watchdog.Run(() => (new byte[64 << 20], release.Task.Wait(TimeSpan.FromMinutes(1)))),
            Throws.TypeOf<TimeoutException>().With.Message.StartsWith("it had taken 1 MiB")
        );
        release.SetResult(0);
    }
}
