using System.Text.Json.Nodes;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker.Building;

/// <summary>We build as the judge does, and take sources as students save them.</summary>
[Parallelizable(ParallelScope.Children)]
[Category("External")]
public class CompileTests : ProgramTest
{
    [Test]
    public async Task A_clean_source_passes_with_no_warning_and_leaves_no_file()
    {
        Needs.Sanitizers();
        Scratch.Write("my os3.c", Solution.Text());

        var outcome = (await Check("my os3.c")).AssertExit(0);

        Assert.That(
            outcome.Output,
            Does.Match(
                @"\APASS 'my os3.c', part 3-1: (\d+) of \1 cases pass\n  steps: all 8 pass\n  course files: 6 of 6, .*\n\z"
            )
        );
        Assert.That(Scratch.FileNames, Is.EqualTo(["my os3.c"]));
    }

    [Test]
    public async Task A_missing_return_that_works_at_O0_alone_fails_with_its_warning()
    {
        Needs.Gcc();
        string source = Changed(
            "    return m.page_size / (int)sizeof(entry);",
            "    quarter(m.page_size);",
            "static int entries_per_frame",
            "static int quarter(int n) { return n / 4; }\nstatic int entries_per_frame"
        );

        var report = DiagnoseSource(source).AssertCauses("undefined-behaviour");

        Assert.That(report.Screen, Does.Contain("-Wreturn-type"));
        await AssertReplays(report);
    }

    [Test]
    public async Task A_local_array_that_was_never_cleared_fails()
    {
        Needs.StackFill();
        var report = DiagnoseSource(
            Changed(
                "int sums[3], frames = 0,",
                "int sums[3], sum[2], frames = 0,",
                "frames += p->frames;",
                "sum[p->pid % 2] += p->frames, frames = sum[0] + sum[1];"
            )
        );

        Assert.That(report.AssertCauses("dirty-stack").Prose, Does.Contain("relies on uninitialised local variables"));
        await AssertReplays(report);
    }

    [Test]
    public void Code_that_is_switched_off_for_the_judge_is_left_out() =>
        Assert.That(
            DiagnoseSource(With("#ifndef ONLINE_JUDGE\nfreopen(\"test3.bin\", \"rb\", stdin);\n#endif"))
                .AssertCauses()
                .Warnings,
            Is.Empty
        );

    [Test]
    public void A_plain_inline_function_passes_and_is_searched_for_leaks()
    {
        Needs.Sanitizers();
        string source = With("kept = malloc(twice(4));", "void *kept;\ninline int twice(int n) { return 2 * n; }");

        Assert.That(
            DiagnoseSource(source).AssertCauses().Warnings,
            Is.EqualTo([("leak", "os3.c", LineOf(source, "kept = malloc"))])
        );
    }

    [Test]
    public void What_C99_or_the_judges_sandbox_refuses_is_a_warning_with_its_line()
    {
        Needs.Glibc();
        string source = With(
            "u_char letter = 0;\nfree(strdup(\"a\"));\nif (system(\"pause 2>&-\") == letter) return 0;\n/* system(\"x\") */"
        );

        var report = DiagnoseSource(source).AssertCauses();

        Assert.That(
            report.Warnings,
            Is.EqualTo([
                ("c99", "os3.c", LineOf(source, "u_char")),
                ("c99", "os3.c", LineOf(source, "strdup")),
                ("sandbox", "os3.c", LineOf(source, "system(")),
            ])
        );
        Assert.That(report.Screen, Does.Contain("-std=c99").And.Contain("the judge refuses this call of system"));
    }

    [TestCase("OS3.C", "utf-8", null)]
    [TestCase("os3.c.txt", "utf-8", null)]
    [TestCase("os3.c", "utf-16", "utf16")]
    [Sample]
    public void A_source_is_taken_as_it_was_saved(string name, string encoding, string warning)
    {
        Needs.Sanitizers();
        var text = Encoding.GetEncoding(encoding);
        string source = Solution.Text(faults: "LEAKS").ReplaceLineEndings("\r\n");

        var report = Diagnose(Scratch.Write(name, [.. text.GetPreamble(), .. text.GetBytes(source)])).AssertCauses();

        Assert.That(
            report.Warnings.Select(found => found.Kind),
            Is.EqualTo(new[] { warning, "leak" }.OfType<string>())
        );
        Assert.That(report.Warnings[^1], Is.EqualTo(("leak", name, LineOf(source, "m.memory = malloc"))));
    }

    [Test]
    public void A_cpp_file_is_compiled_as_that_with_a_warning()
    {
        _ = Needs.CppCompiler;
        string source = Changed(
            "m.memory = malloc((size_t)m.frames * m.page_size)",
            "m.memory = new unsigned char[8192]",
            "free(m.memory)",
            "delete[] m.memory",
            "NULL : malloc",
            "NULL : (unsigned char *)malloc"
        );

        Assert.That(
            Diagnose(Scratch.Write("os3.cpp", source)).AssertCauses().Screen,
            Does.Contain("the handout asks for C")
        );
    }

    [Test]
    public void UTF_16_without_its_mark_is_refused_by_name()
    {
        _ = Needs.CCompiler;
        string source = Scratch.Write("os3.c", Encoding.Unicode.GetBytes(Solution.Text()));

        Tool.Run("check", source).AssertRefused("UTF-16 without a byte-order mark; save it as UTF-8");
    }

    [TestCase("@a.c", "utf-8")]
    [TestCase("-y.c", "utf-16")]
    [Sample]
    public async Task A_name_that_looks_like_an_option_is_compiled_and_replayed_as_the_file_that_it_is(
        string name,
        string encoding
    )
    {
        Scratch.Write("a.c", "--version");
        Scratch.Write(
            name,
            Encoding.GetEncoding(encoding).GetBytes("\uFEFF" + Solution.Text(faults: "PID_AS_POSITION"))
        );

        var outcome = await Check("--json", "out.json", name);

        await AssertReplays(
            new Report(outcome, JsonNode.Parse(File.ReadAllText(Scratch["out.json"]))).AssertCauses("pid-as-position")
        );
    }

    [Test]
    [FullRunOnly]
    public void A_memory_of_a_fixed_8192_bytes_fails_with_a_header([Values("3-1", "3-2")] string part)
    {
        string source = Solution.Text(part).Replace("(size_t)m.frames * m.page_size", "8192", StringComparison.Ordinal);

        DiagnoseSource(source, "--part", part).AssertCauses();
        DiagnoseSource($"#define HEADER 1\n{source}", "--part", part, "--header").Outcome.AssertExit(1);
    }

    [Test]
    public void A_leak_in_a_second_source_is_reported_there()
    {
        Needs.Sanitizers();
        Scratch.Write("list.c", "#include <stdlib.h>\nvoid *node(void)\n{\n    return malloc(8);\n}\n");

        var report = Diagnose(Scratch.Write("os3.c", With("node();", "void *node(void);")), Scratch["list.c"])
            .AssertCauses();

        Assert.That(report.Warnings, Is.EqualTo([("leak", "list.c", 4)]));
    }

    [TestCase("OVERRUNS", "3-1", "p->pages[p->length] = 0", Ending.Fits)]
    [TestCase("READS_PAST_TABLE", "3-2", "if (page->valid)", Ending.MidWalk)]
    [Sample]
    public void An_overrun_is_a_warning_with_its_source_line(string fault, string part, string code, Ending ofItsCase)
    {
        Needs.Sanitizers();
        string source = Solution.Text(part, fault);

        string screen = DiagnoseSource(source, "--part", part).AssertCauses().Screen;

        string shownBy = screen.Split("(case ")[^1].TrimEnd(')', '\n');
        Assert.That(
            screen,
            Does.EndWith(
                $"os3.c:{LineOf(source, code)}: warning: bad use of memory: heap-buffer-overflow (case {shownBy})\n"
            )
        );
        Assert.That(Repository.FixtureFolder.Named(shownBy).TwoLevelEnding, Is.EqualTo(ofItsCase));
    }

    [Test]
    public void The_compilers_warnings_are_cut_short_and_a_long_path_keeps_its_end()
    {
        string path = Scratch.Write(
            $"{new string('d', 80)}/noisy.c",
            With(string.Concat(Enumerable.Range(0, 50).Select(number => $"int unused{number};\n")))
        );

        Assert.That(
            Diagnose(path).AssertCauses().Screen,
            Does.Match(@"\APASS \.\.\.d+/noisy\.c'?, part")
                .And.Match(@"\n\.\.\.d+/noisy\.c:\d+: warning: unused variable")
                .And.Contain("... and 47 more warnings")
        );
    }

    [Test]
    public void A_source_that_does_not_compile_is_refused_with_the_compilers_words()
    {
        string source = Scratch.Write("bad.c", "int main(void) { return nothing; }\n");

        var outcome = Tool.Run("check", source).AssertExit(2);

        Assert.That(
            outcome.Error,
            Does.StartWith($"pagingsim: {source}: cc could not compile it\n").And.Contain("bad.c:1:25: error:")
        );
        Assert.That(outcome.Output, Is.Empty);
    }

    [Test]
    public async Task What_an_old_compiler_cannot_look_for_is_noted()
    {
        Scratch.Write("os3.c", Solution.Text());
        Scratch.Write(
            "old-cc",
            "for word; do case $word in -fsanitize*|-ftrivial*) echo \"unrecognized option $word\" >&2; exit 1;; esac; done; exec cc \"$@\""
        );

        Assert.That(
            (await Shell("CC='sh old-cc' pagingsim check --timeout 60 os3.c")).AssertExit(0).Output,
            Does.Contain("the compiler has no sanitizers").And.Contain("that needs gcc 12 or clang 8")
        );
    }

    [TestCase("", "found no C compiler (cc, gcc or clang); install")]
    [TestCase("clang", "clang could not compile it, and cannot compile an empty program either")]
    [TestCase("clang gcc", "gcc could not compile it")]
    [Sample]
    public async Task Without_cc_it_is_gcc_and_then_clang(string present, string message)
    {
        Scratch.Write("os3.c", "");

        (
            await Shell(
                $"for name in {present}; do printf '#!/bin/sh\\nexit 1' >$name; chmod +x $name; done; host=$(command -v dotnet); CC= PATH=$PWD \"$host\" \"$TOOL\" check os3.c"
            )
        ).AssertRefused(message);
    }

    [Test]
    public async Task A_temporary_folder_with_Hangul_is_kept_out_of_the_output_name()
    {
        Needs.Sanitizers();
        string source = "#include <extra.h>\n" + With("int unused;").Replace("FAULTS NONE", "FAULTS LEAKS");
        Scratch.Write("src/os3.c", source);
        Scratch.Write("inc/extra.h", "");
        Directory.CreateDirectory(Scratch["임시"]);
        Scratch.Write(
            "mingw-cc",
            "for word; do case $last$word in -o*임시*) exit 1;; esac; last=$word; done; exec cc \"$@\""
        );

        var outcome = await Shell("TMPDIR=$PWD/임시 CC='sh mingw-cc' pagingsim check --timeout 60 -- src/os3.c -Iinc");

        Assert.That(
            outcome.AssertExit(0).Output,
            Does.Contain($"\nsrc/os3.c:{LineOf(source, "int unused")}: warning: unused")
                .And.Contain($"\nsrc/os3.c:{LineOf(source, "m.memory = malloc")}: warning: memory allocated here")
        );
    }

    [Test]
    public async Task A_missing_source_is_named_also_where_there_is_no_compiler() =>
        (await Shell("host=$(command -v dotnet); CC= PATH=$PWD \"$host\" \"$TOOL\" check missing.c")).AssertRefused(
            "missing.c: no such file"
        );

    [Test]
    public async Task A_temporary_folder_where_nothing_may_be_executed_is_named()
    {
        // The system refuses a file without its mode bit just as it refuses one in such a folder.
        Scratch.Write("temp/os3.c", "");
        Scratch.Write("noexec-cc", "for word; do [ \"$last\" = -o ] && : >\"$word\"; last=$word; done; true");

        (await Shell("TMPDIR=$PWD/temp CC='sh noexec-cc' pagingsim check temp/os3.c")).AssertRefused(
            "temp: nothing may be executed in this temporary folder; set TMPDIR"
        );
    }
}
