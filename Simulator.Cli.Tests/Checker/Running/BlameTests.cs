using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker.Running;

/// <summary>A program's doing costs only that program, and the machine's trouble costs no program.</summary>
[Parallelizable(ParallelScope.Children)]
[Category("External")]
public class BlameTests : ProgramTest
{
    // Root may enter any folder, so the tool gives up the capabilities that allow it.
    private const string AsAnyUser =
        """pagingsim() { bwrap --unshare-user --cap-drop ALL --dev-bind / / dotnet "$TOOL" "$@"; };""";

    private static readonly Limits Second = new(TimeSpan.FromSeconds(1), Limits.Mebibyte);

    [TestCase(true, true, 11, Ruling.TimedOut, false)]
    [TestCase(false, false, 11, Ruling.TimedOut, true)]
    [TestCase(false, true, 401, Ruling.TimedOut, true)]
    public void Only_waiting_for_a_processor_is_forgiven(
        bool runs,
        bool wantsAProcessor,
        int tenths,
        object ruling,
        bool wasBlocked
    )
    {
        var account = new TimeAccount(Second);
        var tenth = TimeSpan.FromSeconds(0.1);

        var results = Enumerable
            .Range(1, tenths)
            .Select(sample =>
                account.Add(new Usage(1, 0, runs ? tenth * sample : default, wantsAProcessor), tenth, tenth * sample)
            )
            .ToList();

        Assert.That(results.SkipLast(1), Is.All.Null);
        Assert.That((results[^1].StoppedFor, results[^1].WasBlocked), Is.EqualTo((ruling, wasBlocked)));
    }

    [Test]
    public void A_stall_of_our_own_is_not_charged() =>
        Assert.That(
            new TimeAccount(Second).Add(
                new Usage(1, 0, default, WantsAProcessor: false),
                TimeSpan.FromMinutes(1),
                TimeSpan.FromMinutes(1)
            ),
            Is.Null
        );

    [Test]
    public void Processor_time_that_a_run_is_too_young_to_have_used_is_not_believed()
    {
        var account = new TimeAccount(Second);
        var tenth = TimeSpan.FromSeconds(0.1);
        var callers = new Usage(1, 0, tenth * 5 * (Environment.ProcessorCount + 2), WantsAProcessor: false);

        var results = Enumerable.Range(1, 11).Select(sample => account.Add(callers, tenth, tenth * sample)).ToList();

        Assert.That(results.SkipLast(1), Is.All.Null);
        Assert.That(results[^1].StoppedFor, Is.EqualTo(Ruling.TimedOut));
    }

    [TestCase("while :; do :; done", 1)]
    [TestCase("sleep 20", 2)]
    public async Task A_spin_is_ruled_on_once_and_a_sleep_is_confirmed_alone(string hang, int runs)
    {
        Needs.Linux();
        using var limiter = new JobLimiter(1);
        var variant = new Variant(Part.Flat, HasHeader: false);
        using var workspace = new Workspace();
        var limits = new Limits(TimeSpan.FromSeconds(0.3), Limits.Default.Memory);
        using var launcher = new LocalLauncher(workspace, limits);
        var program = new ReadyProgram([Needs.Shell, "-c", $"echo >>runs; {hang}"], Scratch.Folder);
        var runner = new CaseRunner(
            new Judge(new Host(workspace, launcher, limiter), program, limits, IgnoresTrace: false),
            keepsResults: false
        );

        await runner.Run(BuiltInCases.For(variant).Take(1), CancellationToken.None);

        Assert.That(runner.Tally.Count(ruling: Ruling.TimedOut), Is.EqualTo(1));
        Assert.That(File.ReadAllLines(Scratch["runs"]), Has.Length.EqualTo(runs));
    }

    [Test]
    public async Task A_stall_in_the_diagnosis_changes_no_cause()
    {
        // The first input of the second step is not a case, so only the diagnosis runs it.
        Scratch.Write("stalling", Workload.ParseListing("0 2\n5 5").ToBinary());
        string program = await Solution.Build(Scratch, "3-1", "PID_AS_POSITION");
        const string Script =
            """f=$(mktemp "$0.XXXXXX"); cat >"$f"; cmp -s "$f" "${0%/*}/stalling" && mkdir "$0.once" 2>&- && sleep 1; exec "$0" <"$f" """;

        Diagnose("--", Needs.Shell, "-c", Script, program).AssertCauses("pid-as-position");

        Assert.That(Directory.Exists($"{program}.once"));
    }

    [Test]
    [FullRunOnly]
    public async Task A_program_that_locks_its_folders_costs_only_itself([Values("", "--no-sandbox")] string option)
    {
        Needs.Bubblewrap();
        Scratch.Write("class/a/os3-1.c", With("chmod(\"..\", 0); chmod(\".\", 0);", "#include <sys/stat.h>"));
        Directory.CreateDirectory(Scratch["temp"]);

        (
            await Shell(
                $"{(option == "" ? "" : AsAnyUser)} TMPDIR=$PWD/temp DOTNET_EnableDiagnostics=0 pagingsim grade class --output out {option}"
            )
        ).AssertExit(0);

        Assert.That(File.ReadAllLines(Scratch["out/grades.csv"])[1], Does.StartWith("a,a,pass,"));
        Assert.That(Directory.GetFileSystemEntries(Scratch["temp"]), Is.Empty);
    }

    [TestCase(16, "check class/a/os3-1.c")]
    [TestCase(96, "grade class --output out --no-sandbox")]
    [Sample]
    public async Task A_full_disk_stops_the_command(int kibibytes, string command)
    {
        Needs.Bubblewrap();
        Scratch.Write("class/a/os3-1.c", Solution.Text());
        Directory.CreateDirectory(Scratch["temp"]);

        var outcome = await Shell(
            $"TMPDIR=$PWD/temp bwrap --unshare-user --dev-bind / / --size {kibibytes << 10} --tmpfs \"$PWD/temp\" dotnet \"$TOOL\" {command}"
        );

        outcome.AssertRefused("no space left in this temporary folder");
        Assert.That(Path.Exists(Scratch["out"]), Is.False);
    }

    [Test]
    public void A_source_that_only_claims_a_full_disk_does_not_compile() =>
        Assert.That(
            Tool.Run("check", Scratch.Write("os3.c", "#error No space left on device\n")).AssertExit(2).Error,
            Does.Contain("could not compile it\n")
        );

    [Test]
    public async Task A_deleted_working_folder_is_one_message()
    {
        Needs.Linux();

        (await Shell("mkdir gone; cd gone; rmdir ../gone; pagingsim check os3.c")).AssertRefused(
            "the current folder no longer exists"
        );
    }

    [Test]
    public async Task A_leak_sanitizer_that_does_nothing_is_noted()
    {
        Needs.Sanitizers();
        Scratch.Write("os3.c", Solution.Text(faults: "LEAKS"));
        Scratch.Write("off.c", "int __lsan_is_turned_off(void) { return 1; }\n");
        Scratch.Write("deaf-cc", "case \"$*\" in *-fsanitize*) exec cc off.c \"$@\";; esac; exec cc \"$@\"");

        var outcome = await Shell("CC='sh deaf-cc' pagingsim check os3.c");

        Assert.That(outcome.AssertExit(0).Output, Does.Contain("Note: leaks were not looked for"));
    }
}
