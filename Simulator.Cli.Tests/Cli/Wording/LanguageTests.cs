using System.Text.RegularExpressions;
using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Diagnosing.Causes;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using PagingSim.Cli.Results;
using PagingSim.Cli.Wording;
using PagingSim.Shell.Terminals;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Wording;

public partial class LanguageTests : ToolTest
{
    [Test]
    public void Both_languages_have_every_sentence_with_the_same_values()
    {
        IEnumerable<string> Shapes(Phrasebook book) =>
            book
                .Sentences.Where(entry => !IsError(entry.Key))
                .Select(entry => $"{entry.Key}: {Placeholders(entry.Value)}");

        Assert.That(Shapes(Phrasebook.Korean), Is.EqualTo(Shapes(Phrasebook.English)));
        // These are the compiler's words, counts, or terms that the handout leaves in English.
        Assert.That(
            Phrasebook.Korean.Sentences.Where(entry => !HangulLetter().IsMatch(entry.Value)).Select(entry => entry.Key),
            Is.EquivalentTo(["warning.compiler", "mark", "error.pid", "view.faults", "view.entry", "view.badge.fault"])
        );
    }

    [Test]
    public void Every_error_with_a_key_has_Korean_with_as_many_values()
    {
        var thrown = KeyedError()
            .Matches(CodeOf("Simulator", "Simulator.Shell", "Simulator.Cli"))
            .Select(match =>
                $"error.{match.Groups["key"]}: {string.Concat(Enumerable.Range(0, match.Groups["english"].Value.Count('{')).Select(index => $"{{{index}}}"))}"
            );
        var translated = Phrasebook
            .Korean.Sentences.Where(entry => IsError(entry.Key))
            .Select(entry => $"{entry.Key}: {Placeholders(entry.Value)}");

        Assert.That(thrown.Distinct(), Is.EquivalentTo(translated));
    }

    [Test]
    public void Every_sentence_that_the_code_asks_for_exists()
    {
        IEnumerable<string> Keys<T>(string section)
            where T : struct, Enum => Enum.GetValues<T>().Select(value => Phrasebook.Key(section, value));
        string code = CodeOf("Simulator.Cli");
        var memoryErrors = Enum.GetValues<ErrorKind>().Except([ErrorKind.Halt]);
        string[] wanted =
        [
            .. Catalogue.Causes.Select(cause => $"cause.{(cause as IStepCause)?.Advice ?? cause.Name}"),
            .. Step.All.Select(step => $"step.{step.Name}"),
            .. Keys<StepState>("steps"),
            .. Keys<FactKind>("fact").Except(["fact.trace-differs"]),
            .. memoryErrors.SelectMany(kind => new[] { Phrasebook.Key("memory", kind), Phrasebook.Key("hint", kind) }),
            .. Keys<Note>("note"),
            .. Keys<WarningKind>("warning"),
            .. Keys<Refusal>("refusal"),
            .. Keys<Ruling>("result"),
            .. Keys<Ending>("view.ending"),
            .. Keys<CaseGroup>("score"),
            .. Catalogue.Causes.Select(cause => $"about.{cause.Name}"),
            .. Literal()
                .Matches(code)
                .Select(match =>
                    match.Groups["remark"].Success
                        ? $"remark.{match.Groups["remark"].Value}"
                        : match.Groups["key"].Value
                ),
        ];

        Assert.That(wanted, Has.Length.GreaterThan(150));
        Assert.That(wanted.Except(Phrasebook.English.Sentences.Keys), Is.Empty);
    }

    [TestCase("", "LANG=ko_KR.UTF-8", true, true)]
    [TestCase("", "LANG=ko_KR.UTF-8", false, false)]
    [TestCase("", "LANG=ko_KR.UTF-8 LC_ALL=C", true, false)]
    [TestCase("", "LANG=ko_KR.EUC-KR", true, false)]
    [TestCase("", "PAGINGSIM_LANG=ko", false, true)]
    [TestCase("", "PAGINGSIM_LANG=en LANG=ko_KR.UTF-8", true, false)]
    [TestCase("--lang en", "PAGINGSIM_LANG=ko", false, false)]
    [TestCase("--lang=ko", "PAGINGSIM_LANG=en", false, true)]
    public void The_flag_comes_first_then_the_variable_and_on_a_terminal_the_system(
        string flag,
        string variables,
        bool isTerminal,
        bool isKorean
    )
    {
        var terminal = new MemoryTerminal { IsInteractive = isTerminal };
        Array.ForEach(variables.Split(' '), setting =>
            terminal.Variables.Add(setting.Split('=')[0], setting.Split('=')[1])
        );

        terminal
            .Tool(["run", "missing.bin", .. flag.Split(' ', StringSplitOptions.RemoveEmptyEntries)])
            .AssertRefused(isKorean ? "missing.bin: 파일이 없습니다" : "missing.bin: no such file");
    }

    [Test]
    public void A_language_that_we_lack_is_refused()
    {
        new MemoryTerminal { Variables = { ["PAGINGSIM_LANG"] = "fr" } }
            .Tool("check", "a.c")
            .AssertRefused("PAGINGSIM_LANG: found \"fr\"; allowed: ko, en");
        Tool.Run("check", "--lang", "fr", "a.c").AssertRefused("--lang: found \"fr\"; allowed: ko, en");
    }

    [TestCase("10 1\n5\n")]
    [TestCase("0 1\n64\n")]
    [TestCase("0 256\n")]
    [TestCase("0 1\n5\n0 1\n5\n")]
    [TestCase("0 2\n5\n")]
    [TestCase("0 1\n5 6\n")]
    [TestCase("0 1\n5\n7\n")]
    [TestCase("7\n")]
    [TestCase("1 2 3\n")]
    [TestCase("32 0 64\n")]
    [TestCase("16 256 64\n")]
    [TestCase("32 256 999\n")]
    [TestCase("\0\0\0\0\u0002\0\0\0\u0001", TestName = "{m}(a record that is cut short)")] // A filtered run loses a test with this input in its name.
    [TestCase("\u000b\0\0\0\0\0\0\0")]
    [TestCase("\0\0")]
    [TestCase("\uFEFF\0\0\0\0")]
    [TestCase("0\0 \0")]
    [TestCase("", "run --part 3")]
    [TestCase("", "run a b")]
    [TestCase("", "view")]
    [TestCase("", "view --output")]
    [TestCase("", "check")]
    [TestCase("", "check a.c --x")]
    [TestCase("", "check a.c --timeout 0")]
    [TestCase("", "check a.c --jobs 0")]
    [TestCase("", "check a.c --cases . --seed 1")]
    [TestCase("", "check a.c --save .")]
    [TestCase("", "check a.c --cases .")]
    public void An_error_in_the_input_has_no_English_left_in_Korean(string input, string line = "run --part 3-2")
    {
        var outcome = Tool.Pipe(Encoding.UTF8.GetBytes(input), ["--lang", "ko", .. line.Split(' ')]).AssertExit(2);

        Assert.That(
            outcome.Error["pagingsim:".Length..],
            Does.Match(HangulLetter()).And.Not.Match(@"(?<![-.\w])[a-z]{3,}\b")
        );
    }

    [Test]
    [Category("External")]
    public async Task Korean_changes_the_explanations_and_no_format()
    {
        string program = await Solution.Build(Scratch, "3-1", "PID_AS_POSITION");

        var english = Diagnose("--junit", Scratch["en.xml"], program);
        var korean = Diagnose("--junit", Scratch["ko.xml"], "--lang", "ko", program).AssertCauses("pid-as-position");

        Assert.That(
            korean.Screen,
            Does.StartWith(english.Screen.Split('\n')[0])
                .And.Contain("PID는 파일 안의 순서가 아닙니다")
                .And.Contain($"  정답      ! {ReportLabels.Process} 001")
        );
        Assert.That((string)korean.Json["faults"][0]["explanation"], Does.Match(HangulLetter()));
        Assert.That(File.ReadAllText(Scratch["ko.xml"]), Is.EqualTo(File.ReadAllText(Scratch["en.xml"])));
    }

    [Test]
    public void On_the_Korean_page_a_level_is_not_a_step_and_a_position_is_not_a_count()
    {
        var page = Phrasebook.Korean.Sentences.Where(entry => entry.Key.StartsWith("view.", StringComparison.Ordinal));

        Assert.That(page.Select(entry => entry.Value), Has.None.Match(@"(?<![12])단계|(참조|접근) \{\d\}번"));
    }

    [Test]
    public void Carets_count_a_Korean_letter_as_two_columns()
    {
        Assert.That(
            DifferenceLines.Show(new Difference(0, 1, "T 합계 001", "T 합계 둘"), Phrasebook.Korean, Style.Plain)[1..],
            Is.EqualTo(["  출력      T 합계 둘", "                   ^^"])
        );
    }

    private static bool IsError(string key) => key.StartsWith("error.", StringComparison.Ordinal);

    private static string Placeholders(string sentence) =>
        string.Concat(
            Phrasebook
                .Placeholder()
                .Matches(sentence)
                .Select(match => match.Value)
                .Distinct()
                .Order(StringComparer.Ordinal)
        );

    private static string CodeOf(params string[] projects) =>
        string.Concat(
            projects
                .SelectMany(project => Directory.GetFiles(Repository.PathOf(project), "*", SearchOption.AllDirectories))
                .Where(path =>
                    Path.GetExtension(path) is ".cs" or ".js" or ".html"
                    && !path.Split(Path.DirectorySeparatorChar).Contains("obj")
                )
                .Select(File.ReadAllText)
        );

    [GeneratedRegex(
        """(?:new|Message|UserError|WorkloadException)\(\s*"(?<key>[a-z-]+)",\s*\$"(?<english>(?:\\.|[^"\\])*)["]"""
    )]
    private static partial Regex KeyedError();

    [GeneratedRegex("[가-힣]")]
    private static partial Regex HangulLetter();

    [GeneratedRegex(
        """(?:Say|say|compose)\("(?<key>[\w.-]+)"|"(?<key>(?:view|page(?!\.html|\.css)|bug|cause|fact|more|install|progress)\.[\w.-]+)"|\{\{(?<key>(?:view|page)\.[\w-]+)|(?:Remark|OverLimit)\("(?<remark>[\w-]+)["]"""
    )]
    private static partial Regex Literal();
}
