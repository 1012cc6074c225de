using PagingSim.Checker.Running;
using PagingSim.Checker.Running.Sandboxing;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker.Running;

/// <summary>
/// <c>check</c> enforces the limits in C#, and <c>grade</c> in supervisor.c. Both go through this one table, so that they
/// cannot rule differently. Each program has a bound of its own.
/// </summary>
[Parallelizable(ParallelScope.Children)]
[Category("External")]
public class LimitTableTests : ProgramTest
{
    private const string Prelude = """
        #include <pthread.h>
        #include <signal.h>
        #include <stdio.h>
        #include <stdlib.h>
        #include <string.h>
        #include <sys/wait.h>
        #include <time.h>
        #include <unistd.h>
        void spin(double seconds) { while (clock() < seconds * CLOCKS_PER_SEC) for (volatile int i = 0; i < 99999; i++) {} }
        void *rest(void *nothing) { sleep(20); return nothing; }
        void leave(int number) { _exit(7); }
        """;

    private static readonly Limits Brief = new(TimeSpan.FromSeconds(1.1), 96 << 20);
    private static readonly Limits Ample = new(TimeSpan.FromSeconds(15), 96 << 20);

    private static readonly Dictionary<string, Row> Table = new()
    {
        ["exits"] = new("return 3;", Ample, "exit 3"),
        ["sleeps"] = new("sleep(20);", Brief, "TimedOut, blocked"),
        ["takes memory"] = new("memset(malloc(200 << 20), 1, 200 << 20); sleep(20);", Ample, "MemoryLimit"),
        ["forks"] = new("for (int i = 0; i < 100 && fork() != 0; i++) {} sleep(20);", Ample, "ProcessLimit"),
        ["crashes"] = new("raise(SIGSEGV);", Ample, "exit 139"),
        ["spins"] = new("spin(20);", Brief, "TimedOut"),
        ["spins in a child"] = new(
            "if (fork() == 0) spin(20); wait(NULL);",
            Brief with
            {
                BlockedTime = Ample.Time,
            },
            "TimedOut"
        ),
        ["leaves a child"] = new("if (fork() == 0) sleep(20);", Brief, "LeftPipeOpen, blocked"),
        ["prints just the limit"] = new("for (int i = 0; i < 8 << 10; i++) printf(\"%1024d\", 1);", Ample, "exit 0"),
        ["floods"] = new("for (int i = 0; i < 1 << 20; i++) puts(\"once more\");", Ample, "FloodedOutput, once more"),
        ["floods standard error"] = new(
            "for (int i = 0; i < 2 << 10; i++) fprintf(stderr, \"%1024s\\n\", \"oops\");",
            Ample,
            "FloodedError, oops"
        ),
        ["only reserves memory"] = new("malloc(200 << 20); usleep(100000);", Ample, "exit 0"),
        ["never waits for its children"] = new(
            "for (int i = 0; i < 100; i++) if (fork() == 0) _exit(0); sleep(20);",
            Ample,
            "ProcessLimit"
        ),
        ["starts threads"] = new(
            "pthread_attr_t small; pthread_attr_init(&small); pthread_attr_setstacksize(&small, 1 << 17);"
                + "pthread_t thread; for (int i = 0; i < 1100; i++) pthread_create(&thread, &small, rest, NULL); sleep(20);",
            Ample,
            "ProcessLimit"
        ),
        ["answers a late abort"] = new(
            "signal(SIGABRT, leave); spin(20);",
            Brief with
            {
                BlockedTime = Ample.Time,
            },
            "exit 7, late",
            AbortsWhenLate: true
        ),
        ["is aborted in its sleep"] = new("sleep(20);", Brief, "exit 134, late", AbortsWhenLate: true),
        ["spins on after a late abort"] = new(
            "signal(SIGABRT, SIG_IGN); spin(20);",
            Brief with
            {
                BlockedTime = Ample.Time,
            },
            "TimedOut",
            AbortsWhenLate: true
        ),
    };

    private static IEnumerable<string> Names => Table.Keys;

    [Test]
    [Sample(8)]
    public async Task Both_launchers_give_the_ruling_of_the_table(
        [ValueSource(nameof(Names))] string name,
        [Values] bool isContained
    )
    {
        Needs.Bubblewrap();
        var row = Table[name];
        string source = Scratch.Write("row.c", $"{Prelude}\nint main(void) {{ {row.Statements} }}\n");
        string program = await Solution.Compile(Scratch, source, "-pthread");
        using var limiter = new JobLimiter(1);
        using var workspace = new Workspace();
        using var launcher = isContained
            ? (await Sandbox.Prepare(workspace, limiter, [], CancellationToken.None)).For(workspace, Scratch.Folder)
            : new LocalLauncher(workspace, row.Limits);

        var run = await launcher.Run(
            new Launch([program], row.Limits) { AbortsWhenLate = row.AbortsWhenLate },
            CancellationToken.None
        );

        string[] remarks =
        [
            run.WasStopped ? $"{run.StoppedFor}" : $"exit {run.ExitCode}",
            run.WasBlocked ? "blocked" : null,
            run.WasAbortedLate && run.Time > row.Limits.Time ? "late" : null,
            run.RepeatedLine,
        ];
        Assert.That(string.Join(", ", remarks.OfType<string>()), Is.EqualTo(row.Ruling));
    }

    private sealed record Row(string Statements, Limits Limits, string Ruling, bool AbortsWhenLate = false);
}
