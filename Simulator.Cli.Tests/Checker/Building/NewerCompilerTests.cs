using PagingSim.Checker.Building;
using PagingSim.Checker.Running;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker.Building;

/// <summary>What gcc 12 builds gets the same verdict with any compiler. The full run tries cc and clang 19, and the usual run one.</summary>
[Parallelizable(ParallelScope.Children)]
[Category("External")]
[TestFixtureSource(nameof(Choices))]
public class NewerCompilerTests(bool usesClang) : ProgramTest
{
    private const string PointerWithoutACast = "entry *first = &m.memory[0]; (void)first;";
    private const string EarlyCallOfAVoidFunction = "rest(1);";
    private const string VoidFunction = "void rest(int time) { (void)time; }\n";

    private static bool[] Choices => SampleAttribute.IsFullRun ? [false, true] : [SearchPath.Has("clang-19")];

    [Test]
    public async Task Every_slip_that_is_now_an_error_passes_with_a_warning_at_its_line()
    {
        RequireLines();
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
    [FullRunOnly]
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
    public async Task A_void_main_is_not_blamed_on_C99()
    {
        string source = Changed("int main(void)", "int solve(void)") + "void main(void) { exit(solve()); }\n";

        var warnings = (await CheckSource(source)).AssertCauses().Warnings;

        Assert.That(warnings.Select(warning => warning.Kind), Has.No.Member("c99"));
    }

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

    [Test]
    public async Task The_offset_macro_of_a_list_header_is_no_warning_and_a_real_null_pointer_gets_its_line()
    {
        RequireLines();
        const string Node = "struct node { int key, link; };\nstruct node *volatile none;";
        const string Offset = "m.count = (size_t)&((struct node *)0)->link == 99;";
        string source = With($"{Offset}\nif (none->link) return 0;", Node);

        var report = await CheckSource(source);

        Assert.That(
            (int)report.AssertCauses("memory-error").Json["faults"][0]["line"],
            Is.EqualTo(LineOf(source, "none->link"))
        );
        Assert.That(report.Warnings.Select(warning => warning.Line), Has.None.EqualTo(LineOf(source, Offset)));
    }

    // CI has no gcc 14 or 15, so their flags are pinned here.
    [TestCase("#define __GNUC__ 12\n", "")]
    [TestCase("#define __GNUC__ 14\n", "-fpermissive")]
    public void A_gcc_gets_the_flags_of_its_version(string macros, string flags) =>
        Assert.That(string.Join(' ', Leniency.FromMacros(macros)), Is.EqualTo(flags));

    private string Compiler => usesClang ? Needs.NewClang : Needs.CCompiler;

    private void RequireLines()
    {
        Needs.Sanitizers();
        if (usesClang)
        {
            Needs.LinesFromClang();
        }
    }

    private Task<Report> CheckSource(string source) => DiagnoseInAShell($"CC='{Compiler}'", source);
}
