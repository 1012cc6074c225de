using System.Text.Json.Nodes;
using PagingSim.Checker.Building;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker.Building;

/// <summary>What gcc 12 builds gets the same verdict with any compiler. Each test runs with cc, and with clang 19.</summary>
[Parallelizable(ParallelScope.Children)]
[Category("External")]
[TestFixture(false)]
[TestFixture(true)]
public class NewerCompilerTests(bool usesClang) : ProgramTest
{
    private const string PointerWithoutACast = "entry *first = &m.memory[0]; (void)first;";
    private const string EarlyCallOfAVoidFunction = "rest(1);";
    private const string VoidFunction = "void rest(int time) { (void)time; }\n";

    [Test]
    public async Task Every_slip_that_is_now_an_error_passes_with_a_warning_at_its_line()
    {
        Needs.Sanitizers();
        string[] statements =
        [
            PointerWithoutACast,
            "char letter = NULL; (void)letter;",
            "later(1);",
            EarlyCallOfAVoidFunction,
            "void (*hook)(long) = leave; (void)hook;",
        ];
        string[] functions = ["untyped(int n) { return n; }", "int leave(int n) { if (n) return; return 0; }"];
        string source =
            With(string.Join('\n', statements), string.Join('\n', functions)).Replace("FAULTS NONE", "FAULTS LEAKS")
            + $"int later(int n) {{ return n; }}\n{VoidFunction}";

        var warnings = (await CheckSource(source))
            .AssertCauses()
            .Warnings.ToLookup(found => found.Kind, found => found.Line);

        Assert.That(
            warnings["newer-compiler"],
            Is.EquivalentTo(statements.Concat(functions).Select(code => LineOf(source, code)))
        );
        Assert.That(warnings["c99"], Is.Empty);
        Assert.That(
            warnings["leak"],
            Is.EqualTo([LineOf(source, "m.memory = malloc")]),
            "The sanitized build is lenient too."
        );
    }

    [Test]
    public async Task A_slip_combines_with_the_retry_for_C99_and_with_a_cause_that_needs_another_build()
    {
        Needs.StackFill();
        string source =
            With($"{PointerWithoutACast}\n{EarlyCallOfAVoidFunction}", "int getline(void) { return 0; }")
                .Replace("FAULTS NONE", "FAULTS DIRTY_STACK") + VoidFunction;

        var report = (await CheckSource(source)).AssertCauses("dirty-stack");

        Assert.That(
            report.Prose,
            Does.Contain(
                $"os3.c:{LineOf(source, PointerWithoutACast)}: warning: a newer compiler, and perhaps the judge, refuses"
            )
        );
        Assert.That(report.Replays[0], Does.Contain("-std=c99"));
        await AssertReplays(report);
    }

    [Test]
    public async Task What_only_C23_refuses_passes_beside_what_C99_refuses() =>
        (
            await CheckSource(
                With("u_char letter = no_list(1); (void)letter;", "typedef int bool;\nbool no_list();")
                    + "bool no_list(int n) { return n; }\n"
            )
        ).AssertCauses();

    [Test]
    public async Task A_real_error_is_shown_without_the_slips_as_errors()
    {
        string source = With($"{PointerWithoutACast}\nnothing = 1;");
        Scratch.Write("os3.c", source);

        string[] errors =
        [
            .. (await Shell($"CC='{Compiler}' pagingsim check os3.c"))
                .AssertExit(2)
                .Error.Split('\n')
                .Where(line => line.Contains(": error: ")),
        ];

        Assert.That(errors, Has.Exactly(1).Items.And.All.StartWith($"os3.c:{LineOf(source, "nothing = 1")}:"));
    }

    // CI has no gcc 14 or 15, so their flags are pinned here.
    [TestCase("#define __GNUC__ 12\n#define __STDC_VERSION__ 201710L\n", "")]
    [TestCase("#define __GNUC__ 14\n#define __STDC_VERSION__ 201710L\n", "-fpermissive")]
    [TestCase("#define __STDC_VERSION__ 202311L\n#define __GNUC__ 15\n", "-fpermissive -std=gnu17")]
    public void A_gcc_gets_the_flags_of_its_version(string macros, string flags)
    {
        var leniency = Leniency.FromMacros(macros);

        Assert.That(string.Join(' ', leniency.Flags.Concat(leniency.Standard)), Is.EqualTo(flags));
    }

    private string Compiler => usesClang ? Needs.NewClang : Needs.CCompiler;

    private async Task<Report> CheckSource(string source)
    {
        Scratch.Write("os3.c", source);
        var outcome = await Shell($"CC='{Compiler}' pagingsim check --timeout 60 --json out.json os3.c");
        Assert.That(outcome.Error, Is.Empty);
        return new Report(outcome, JsonNode.Parse(File.ReadAllText(Scratch["out.json"])));
    }
}
