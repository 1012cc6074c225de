using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker.Building;

/// <summary>What a distribution has made its compiler's default, or has left out of its package, decides nothing.</summary>
[Parallelizable(ParallelScope.Children)]
[Category("External")]
public class DefaultsTests : ProgramTest
{
    // The defaults of its gcc that change what a program does.
    private const string Ubuntus = "-D_FORTIFY_SOURCE=3 -fstack-protector-strong -fstack-clash-protection";

    [Test]
    public async Task With_Ubuntus_hardening_a_harmless_overrun_stays_a_warning_at_its_own_line()
    {
        Needs.Sanitizers();
        const string Overrun = """char *id = malloc(3); sprintf(id, "%03d", m.count); m.count = *id - '0'; free(id);""";
        const string Guard = "#if defined __SSP_STRONG__\n#error The stack protector is on\n#endif";
        string source = With(Overrun, Guard).Replace("FAULTS NONE", "FAULTS EXIT_CODE");

        var report = (await CheckWith($"exec cc {Ubuntus} \"$@\"", source)).AssertCauses("exit-code");

        Assert.That(
            report.Warnings.Select(warning => (warning.File, warning.Line)),
            Is.All.EqualTo(("os3.c", LineOf(source, Overrun)))
        );
        Assert.That(report.Warnings.Select(warning => warning.Kind), Has.Member("memory"));
    }

    [Test]
    [FullRunOnly]
    public async Task The_replay_builds_as_the_check_did()
    {
        Needs.Glibc();
        string source = With("""char *id = malloc(3); sprintf(id, "%03d", m.count); m.count = *id - '0';""")
            .Replace("FAULTS NONE", "FAULTS PID_AS_POSITION");

        await AssertReplays((await CheckWith($"exec cc {Ubuntus} \"$@\"", source)).AssertCauses("pid-as-position"));
    }

    [Test]
    public async Task A_compiler_that_reads_C23_by_default_still_needs_the_header_for_bool()
    {
        Scratch.Write("os3.c", "int main(void) { bool done = 0; return done; }\n");

        var outcome = await Shell($"CC='{Needs.NewClang} -std=gnu23' pagingsim check os3.c");

        Assert.That(outcome.AssertExit(2).Error, Does.Contain("could not compile it").And.Contain("'bool'"));
    }

    [Test]
    public async Task Clang_gives_lines_with_addr2line_alone()
    {
        string source = Solution.Text(faults: "LEAKS");

        var report = await CheckWithClang(source, $"ln -s '{Needs.Addr2Line}' bin");

        Assert.That(
            report.AssertCauses().Warnings,
            Is.EqualTo([("leak", "os3.c", LineOf(source, "m.memory = malloc"))])
        );
        Assert.That(report.Json["notes"].AsArray(), Is.Empty);
    }

    [Test]
    public async Task Where_nothing_gives_lines_a_note_says_what_to_install()
    {
        // One that fails also keeps clang from using its own, on a machine that has it.
        const string Broken = "ln -s /bin/false bin/llvm-symbolizer-14";

        var report = await CheckWithClang(Solution.Text(faults: "LEAKS"), Broken);

        Assert.That(
            (string)report.AssertCauses().Json["notes"].AsArray().Single()["kind"],
            Is.EqualTo("no-symbolizer")
        );
        Assert.That(report.Prose, Does.Contain("install llvm or binutils"));
    }

    private Task<Report> CheckWithClang(string source, string setUp)
    {
        Needs.Sanitizers();
        string compiler = $"PATH='{Environment.GetEnvironmentVariable("PATH")}' exec {Needs.NewClang} \"$@\"";
        return CheckWith(compiler, source, $"mkdir bin && {setUp} && ln -s '{Needs.Dotnet}' bin && PATH=$PWD/bin;");
    }

    private Task<Report> CheckWith(string compiler, string source, string setUp = "")
    {
        Scratch.Write("wrapper", compiler);
        return DiagnoseInAShell($"{setUp} CC='/bin/sh wrapper'", source);
    }
}
