using System.Text.Json.Nodes;
using System.Xml.Linq;
using PagingSim.Checker.Running;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker.Running;

[Parallelizable(ParallelScope.Children)]
[Category("External")]
public class MisbehaviourTests : ToolTest
{
    // The shell writes down each process that it leaves behind.
    private const string LeaveAChild = "sleep 600 & echo $! >> pids";

    [TestCase("yes | head -c 9000000", "endless-output", "Result: endless stdout", "more than 8 MiB")]
    [TestCase("kill -SEGV $$", "crash", "Result: crash: SIGSEGV", "an address that is not its own")]
    [TestCase("cat >/dev/null; echo oops >&2; exit 3", "unexplained", "Result: exit code 3", "stderr    oops")]
    [TestCase("exec <&-; echo hello", "ignores-input", "printed   ! hello", "without reading standard input")]
    [TestCase(
        "cat >/dev/null",
        "no-report",
        "printed     (the end of the output)",
        "prints nothing on standard output"
    )]
    [TestCase("cksum | tr 0-9 '\\377'; echo $$", "unsteady", "differ at line 2", "The output is not UTF-8")]
    [TestCase("yes | head -c 9000000 >&2", "endless-output", "Result: endless stderr", "more than 1 MiB to stderr")]
    [TestCase("seq -f 'frame %07g' 900000", "endless-output", "Result: endless stdout", "text like this: frame 059")]
    [Sample(4)]
    public void A_program_that_misbehaves_is_a_clear_failure(
        string script,
        string cause,
        string result,
        string explanation
    ) =>
        Assert.That(
            Diagnose("--", Needs.Shell, "-c", script).AssertCauses(cause).Prose,
            Does.Contain(result).And.Contain(explanation)
        );

    [TestCase($"{LeaveAChild}; wait", "0.2", "timed out")]
    [TestCase(LeaveAChild, "0.2", "pipe left open")]
    [Sample]
    public void A_program_that_does_not_end_stops_the_check_early_and_leaves_no_process(
        string script,
        string seconds,
        string summary
    )
    {
        Needs.Linux();

        string[] options = ["--timeout", seconds, "--random", "1000", "--junit", Scratch["out.xml"]];

        var outcome = Tool.Run(["check", .. options, .. InTheFolder(script)]).AssertExit(1);

        var report = XDocument.Load(Scratch["out.xml"]);
        Assert.That(outcome.Output, Does.Contain($"Result: {summary}").And.Contain("stopped early"));
        Assert.That(report.Descendants("failure"), Has.Exactly(1).Items);
        Assert.That(report.Descendants("skipped").Count(), Is.GreaterThan(1000));
        AssertNoneIsAlive();
    }

    [Test]
    public void A_child_that_lets_go_of_the_pipes_is_ended_too()
    {
        Needs.Linux();

        Tool.Run(["check", .. InTheFolder($"exec >&- 2>&-; {LeaveAChild}")]).AssertExit(1);

        AssertNoneIsAlive();
    }

    [Test]
    public async Task An_endless_loop_on_one_kind_of_input_is_shrunk()
    {
        var report = Diagnose("--timeout", "0.4", await Solution.Build(Scratch, "3-1", "LOOPS_ON_EMPTY"))
            .AssertCauses("empty-process");

        Assert.That(report.Screen, Does.Contain("0 references):\n  0 0\nResult: timed out"));
    }

    [TestCase("INT", 130)]
    [TestCase("TERM", 143)]
    [Sample]
    public async Task A_signal_cleans_up(string signal, int exit)
    {
        Needs.Linux();
        _ = Needs.CCompiler;
        Directory.CreateDirectory(Scratch["temp"]);
        Scratch.Write(
            "slow.c",
            $$"""
            #include <signal.h>
            #include <stdlib.h>
            #include <unistd.h>
            int main(void) { system("cd '{{Scratch.Folder}}'; {{LeaveAChild}}"); kill(getppid(), SIG{{signal}}); pause(); }
            """
        );

        // A job that a shell starts in the background ignores SIGINT, and so do its descendants.
        var outcome = await Shell(
            "TMPDIR=temp DOTNET_EnableDiagnostics=0 exec env --default-signal dotnet \"$TOOL\" check --timeout 60 --junit out.xml slow.c"
        );

        Assert.That((outcome.Exit, outcome.Output, outcome.Error), Is.EqualTo((exit, "", "pagingsim: interrupted\n")));
        Assert.That(Directory.GetFileSystemEntries(Scratch["temp"]), Is.Empty);
        Assert.That(Scratch.FileNames, Is.EqualTo(["pids", "slow.c"]));
        AssertNoneIsAlive();
    }

    [Test]
    public void Escapes_and_markup_stay_text_on_the_screen_and_in_the_XML()
    {
        // Windows allows no such name, so the test must be skipped there before it writes the file.
        string shell = Needs.Shell;
        string script = Scratch.Write(
            "<a&b>\u001b.sh",
            [.. "printf '\\033[2J\\000<x>]]>&\\377\\357\\277\\277\\n'; printf '\\033]0;t\\007' >&2; exit 1"u8]
        );

        string[] reports = ["--junit", Scratch["out.xml"], "--json", Scratch["out.json"]];
        var outcome = Tool.Run(["check", .. reports, "--", shell, script]).AssertExit(1);

        string shown = "\\x1B[2J\\x00<x>]]>&\uFFFD\\uFFFF";
        Assert.That(outcome.Output, Does.Contain(shown).And.Contain("\\x1B]0;t\\x07"));
        Assert.That(outcome.Output.Where(char.IsControl), Is.All.EqualTo('\n'));
        Assert.That(XDocument.Load(Scratch["out.xml"]).Descendants("failure").First().Value, Does.Contain(shown));
        Assert.That(
            (string)JsonNode.Parse(File.ReadAllText(Scratch["out.json"]))["faults"][0]["printed"],
            Does.StartWith("\e[2J\0<x>")
        );
    }

    [TestCase(0xC0000005, "access violation")]
    [TestCase(0xC00000FD, "stack overflow")]
    [TestCase(0xC0000094, "division by zero")]
    [TestCase(0xFFFFFFFF, null)]
    public void A_crash_on_Windows_has_a_name(uint code, string name) =>
        Assert.That(CrashNames.NameOf((int)code), Is.EqualTo(name));

    private string[] InTheFolder(string script) => ["--", Needs.Shell, "-c", $"cd \"$0\"; {script}", Scratch.Folder];

    private void AssertNoneIsAlive()
    {
        string[] pids = File.ReadAllLines(Scratch["pids"]);

        Assert.That(pids, Is.Not.Empty);
        Assert.That(pids.Where(IsAlive), Is.Empty);
    }

    // A dead process that nobody has collected yet has an empty command line.
    private static bool IsAlive(string pid)
    {
        try
        {
            return File.ReadAllText($"/proc/{pid}/cmdline").StartsWith("sleep", StringComparison.Ordinal);
        }
        catch (IOException)
        {
            return false;
        }
    }
}
