using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker;

[Parallelizable(ParallelScope.Children)]
[Category("External")]
public class CompileTests : ScratchTest
{
    [SetUp]
    public void CopyTheSource()
    {
        _ = Needs.CCompiler;
        File.Copy(Solution.Source, Scratch["my os3.c"]);
    }

    [Test]
    public async Task A_clean_source_passes_with_no_warning_and_leaves_no_file()
    {
        Needs.Sanitizers();

        var outcome = (await Check("my os3.c")).AssertExit(0);

        Assert.That(outcome.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries), Has.Length.EqualTo(2), outcome.Output);
        Assert.That(Scratch.FileNames, Is.EqualTo(["my os3.c"]));
    }

    [TestCase("LEAKS", "3-1", "m.memory = malloc", "memory allocated here is never freed (case test3)")]
    [TestCase("OVERRUNS", "3-1", "p->pages[p->length] = 0", "bad use of memory: heap-buffer-overflow (case test3)")]
    [TestCase("READS_PAST_TABLE", "3-2", "if (page->valid)", "bad use of memory: heap-buffer-overflow (case test3-9)")]
    public async Task A_memory_fault_is_a_warning_with_its_source_line(string fault, string part, string code, string warning)
    {
        Needs.Sanitizers();
        int line = 1 + Array.FindIndex(File.ReadAllLines(Solution.Source), text => text.Contains(code, StringComparison.Ordinal));

        var outcome = await Check(["--part", part, "--", "my os3.c", .. Solution.Switches(part, fault)]);

        Assert.That(outcome.AssertExit(0).Output, Does.EndWith($"\n\nmy os3.c:{line}: warning: {warning}\n"));
    }

    [Test]
    public async Task The_compilers_warnings_are_shown_and_cut_short()
    {
        Scratch.Write("noisy.c", "int main(void) {\n" + string.Concat(Enumerable.Range(0, 50).Select(number => $"int unused{number};\n")) + "}\n");

        var outcome = (await Check("noisy.c")).AssertExit(1);

        Assert.That(outcome.Output, Does.Match(@"noisy\.c:\d+:5: warning: unused variable").And.Contain("... and 48 more compiler warnings"));
    }

    [Test]
    public async Task A_source_that_does_not_compile_is_refused_with_the_compilers_words()
    {
        Scratch.Write("bad.c", "int main(void) { return nothing; }\n");

        var outcome = (await Check("bad.c")).AssertExit(2);

        Assert.That(outcome.Error, Does.StartWith("pagingsim: bad.c: cc could not compile it\n").And.Contain("bad.c:1:25: error:"));
        Assert.That(outcome.Output, Is.Empty);
    }

    [Test]
    public async Task CC_names_the_compiler_and_one_without_sanitizers_is_noted()
    {
        Scratch.Write("plain-cc", "case \"$*\" in *-fsanitize*) exit 1;; esac; exec cc \"$@\"");

        Assert.That(
            (await Shell("CC='sh plain-cc' pagingsim check --timeout 60 'my os3.c'")).AssertExit(0).Output,
            Does.Contain("the compiler has no sanitizers"));
        (await Shell("CC=no-such-cc pagingsim check 'my os3.c'")).AssertRefused("the compiler no-such-cc cannot be started");
    }
}
