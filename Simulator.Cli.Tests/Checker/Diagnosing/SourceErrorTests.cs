using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker.Diagnosing;

/// <summary>What only a real compiler, sanitizer and C library can show.</summary>
[Parallelizable(ParallelScope.Children)]
[Category("External")]
public class SourceErrorTests : ProgramTest
{
    private const string Allocation = "m.memory = malloc((size_t)m.frames * m.page_size);";
    private const string LooksUpSymbols = """getenv("ASAN_OPTIONS") && strstr(getenv("ASAN_OPTIONS"), "symbolize=1")""";

    [SetUp]
    public void RequireSanitizers() => Needs.Sanitizers();

    [TestCase(
        Allocation,
        "m.memory = malloc(256);",
        "memset(m.memory",
        "The nearest block has 256 bytes. That block was allocated at"
    )]
    [TestCase(
        "entry *e = &table_at(p->root)[PART == 1 ? page",
        "static volatile char flat[8][1 << 22]; flat[page][0] = 1; entry *e = &table_at(p->root)[PART == 1 ? page",
        "flat[page]",
        "uses the index 43, which is outside that array"
    )]
    [TestCase(
        "        free(m.memory);",
        "{ void *volatile again = m.memory; free(m.memory);\nfree(again); }",
        "free(again)",
        "frees a block of 8192 bytes a second time"
    )]
    [Sample]
    public void A_memory_error_is_the_headline_and_no_warning(
        string before,
        string after,
        string culprit,
        string sentence
    )
    {
        string source = Changed(before, after);

        var report = DiagnoseSource(source).AssertCauses("memory-error");

        Assert.That((int)report.Json["faults"][0]["line"], Is.EqualTo(LineOf(source, culprit)));
        Assert.That(report.Prose, Does.Contain(sentence));
        Assert.That(
            report.Warnings.Where(warning => warning.Kind is "memory" or "undefined").Select(warning => warning.Line),
            Has.None.EqualTo(LineOf(source, culprit))
        );
    }

    [TestCase("WRONG_TOTAL", "unexplained")]
    [TestCase("PID_AS_POSITION", "pid-as-position")]
    [TestCase("DIRTY_STACK", "dirty-stack")]
    [Sample]
    public void An_overrun_that_changes_no_output_stays_a_warning_beside_another_bug(string fault, string cause)
    {
        string source = Solution.Text(faults: $"OVERRUNS,{fault}");

        var report = DiagnoseSource(source).AssertCauses(cause);

        Assert.That((int?)report.Json["faults"][0]["line"], Is.Null);
        Assert.That(report.Warnings, Has.Member(("memory", "os3.c", (int?)LineOf(source, "p->pages[p->length] = 0"))));
    }

    [TestCase(
        "volatile char *block = malloc(0); for (int i = 0; i < 4096; i++) block[i] = 1;",
        "The nearest block has at most 1 byte."
    )]
    [TestCase("static volatile char cells[2][1 << 24]; cells[at][0] = 1;", "uses the index 8")]
    [Sample]
    public void An_error_inside_a_function_gets_the_line_that_called_it(string statements, string sentence)
    {
        string source = With("touch(8);", $"void touch(volatile int at) {{ {statements} }}");

        var report = DiagnoseSource(source);

        Assert.That(
            report.AssertCauses("memory-error").Prose,
            Does.Contain(sentence).And.Match($@"was called at \S*( \S*)*os3.c:{LineOf(source, "touch(8)")}\.")
        );
    }

    [Test]
    public void A_block_gets_the_line_that_freed_it_and_the_line_that_called_its_allocator()
    {
        string source = With(
            "void *volatile block = grab(8);\nfree(block); /* first */\nfree(block);",
            "void *grab(size_t size) { return malloc(size); }"
        );

        string prose = DiagnoseSource(source).AssertCauses("memory-error").Prose;

        string At(string code) => $@"at [^:]*os3.c:{LineOf(source, code)}\b";
        Assert.That(
            prose,
            Does.Match($"allocated {At("void *grab")}, in a function that was called {At("grab(8)")}")
                .And.Match($"freed {At("/* first */")}")
        );
    }

    [TestCase("*stale() = 1;", "stack-use-after-return")]
    [TestCase("""char *volatile inside = malloc(8); if (getenv("ASAN_OPTIONS")) free(inside + 1);""", "bad-free")]
    [Sample]
    public void A_warning_names_the_misuse_alike_with_any_compiler(string statements, string name)
    {
        const string Stale = "__attribute__((noinline)) char *stale(void) { char c[8], *volatile p = c; return p; }";
        string source = With(statements, Stale);

        Assert.That(
            DiagnoseSource(source).AssertCauses().Screen,
            Does.Contain($"os3.c:{LineOf(source, statements)}: warning: bad use of memory: {name} (case")
        );
    }

    [Test]
    [FullRunOnly]
    public void A_loop_that_frees_twice_is_a_memory_error() =>
        DiagnoseSource(
                With("void *volatile lost = malloc(8); for (int i = 0; i < 1000000; i++) free(lost);"),
                "--timeout",
                "0.4"
            )
            .AssertCauses("memory-error");

    [Test]
    public async Task A_count_in_a_block_that_was_handed_out_before_is_dirty_heap()
    {
        Needs.Glibc();
        string reuse = "int *volatile used = calloc(16, 4); free(used); used = malloc(64); p->faults = used[8];";

        await AssertReplays(
            Diagnose(await Built(Changed("p->length = record[1];", $"p->length = record[1]; {reuse}")))
                .AssertCauses("dirty-heap")
        );
    }

    [Test]
    [FullRunOnly]
    public void A_loop_that_does_not_end_gets_its_line()
    {
        string source = With("for (volatile int spin = 1; spin;) {}");

        var report = DiagnoseSource(source, "--timeout", "0.4").AssertCauses("hangs");

        Assert.That(report.Screen, Does.Contain($"os3.c:{LineOf(source, "volatile int spin")}\n"));
    }

    [Test]
    [FullRunOnly]
    public void A_memory_error_is_named_also_where_the_symbols_are_slow_to_look_up()
    {
        string delay = "while (clock() < CLOCKS_PER_SEC * 0.8) {}";
        string source = With($"if ({LooksUpSymbols}) {{ {delay} }}\n*(volatile int *)8 = 1;", "#include <time.h>");

        var bug = DiagnoseSource(source).AssertCauses("memory-error").Json["faults"][0];

        Assert.That((int)bug["line"], Is.EqualTo(LineOf(source, "(volatile int *)8")));
    }

    [Test]
    [FullRunOnly]
    public void The_symbols_are_not_looked_up_again_for_each_case_of_a_memory_error()
    {
        // The second process's table lies in the next block, which is full of ones.
        string source = Changed(
            Allocation,
            $"if ({LooksUpSymbols}) {{ {Count("lookups")} }} m.memory = calloc(256, 1); memset(malloc(8192), 1, 8192);",
            "if (!HAS(DIRTY_HEAP))\n        memset(m.memory",
            "if (0)\n        memset(m.memory"
        );

        var bug = DiagnoseSource(source).AssertCauses("memory-error").Json["faults"][0];

        Assert.That(File.ReadAllText(Scratch["lookups"]), Has.Length.LessThan(bug["cases"].AsArray().Count / 2));
    }

    [Test]
    [FullRunOnly]
    public void A_sanitized_build_that_stalls_is_waited_out_only_once()
    {
        string stall = $"sleep(2); {Count("stalls")} sleep(20);";
        string source = With($"if (getenv(\"ASAN_OPTIONS\")) {{ {stall} }} abort();", "#include <unistd.h>");

        var report = DiagnoseSource(source).AssertCauses("crash");

        Assert.That(File.ReadAllText(Scratch["stalls"]), Is.EqualTo("x"));
        Assert.That(report.Screen, Does.Contain("the search for leaks and overruns could not finish"));
    }

    [Test]
    [FullRunOnly]
    public void A_sanitized_build_that_spins_is_run_only_a_few_times()
    {
        string source = With(
            $"if (getenv(\"ASAN_OPTIONS\")) {{ {Count("spins")} for (volatile int spin = 1; spin;); }} abort();"
        );

        var report = DiagnoseSource(source, "--timeout", "0.4").AssertCauses("crash");

        Assert.That(File.ReadAllText(Scratch["spins"]), Has.Length.AtMost(10));
        Assert.That(report.Screen, Does.Not.Contain("SIGABRT, at"), "Where it spins is not where it crashes.");
    }

    [Test]
    public async Task A_program_that_opens_a_file_by_name_ignores_its_input_also_in_the_replay_beside_that_file()
    {
        Scratch.Write("test3.bin", Workload.ParseListing("0 1\n0").ToBinary());

        await AssertReplays(
            DiagnoseSource(Changed("simulate(stdin,", "simulate(fopen(\"test3.bin\", \"rb\"),"))
                .AssertCauses("ignores-input")
        );
    }

    [Test]
    public async Task A_program_that_scans_its_numbers_and_reads_its_pages_has_text_input()
    {
        string source = Changed(
            "if (!HAS(TEXT_INPUT))\n        return fread",
            "if (0)\n        return fread",
            "= record[1];",
            "= record[1] & 255;",
            "        exit(1);\n        p->pages",
            "        break;\n        p->pages"
        );

        Diagnose(await Built(source)).AssertCauses("text-input");
    }

    [Test]
    public void Typeof_gets_one_warning()
    {
        string source = With(
            "SWAP(m.count, m.pages);\nSWAP(m.count, m.pages);",
            "#define SWAP(a, b) { typeof(a) t = a; a = b; b = t; }"
        );

        var report = DiagnoseSource(source).AssertCauses();

        Assert.That(report.Warnings, Is.EqualTo([("c99", "os3.c", LineOf(source, "SWAP(m.count"))]));
        Assert.That(report.Screen, Does.Contain("write __typeof__"));
    }

    /// <summary>C statements that add one letter to a file.</summary>
    private string Count(string file) =>
        $"FILE *log = fopen(\"{Scratch[file]}\", \"a\"); fputc('x', log); fclose(log);";
}
