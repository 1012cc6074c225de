using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>Which source is which part. After a name, <c>:1</c> says that it prints part 3-1's report, and <c>:1!</c> that it does so rightly.</summary>
public class SourceChooserTests
{
    [TestCase("209900001-3-1.c 209900001-3-2.c", "209900001-3-1.c", "209900001-3-2.c")]
    [TestCase("209900001-1.c:1! 209900001-2.c:2", "209900001-1.c by-behaviour", "209900001-2.c closest")]
    [TestCase("3-1/os3.c 3-2/os3.c", "3-1/os3.c odd-name", "3-2/os3.c odd-name")]
    [TestCase("part1/main.c part2/main.c", "part1/main.c closest", "part2/main.c closest")]
    [TestCase("3-2/os3.c", "", "3-2/os3.c odd-name")]
    [TestCase("os3.c:2", "", "os3.c closest")]
    [TestCase("os3.c", "os3.c closest", "")]
    [TestCase("os3-2.c main-1.c:2", "", "os3-2.c odd-name")]
    [TestCase("flat-2.c:1! twolevel-1.c:2!", "flat-2.c by-behaviour", "twolevel-1.c by-behaviour")]
    [TestCase("a.c:1! b.c:2", "a.c by-behaviour", "b.c closest")]
    [TestCase("a.c:1 b.c:1!", "b.c by-behaviour", "")]
    [TestCase("backup/os3-1_step1.c 209900001-3-1.c", "209900001-3-1.c", "")]
    [TestCase("os3-1.c 209900001-3-1.c", "209900001-3-1.c", "")]
    [TestCase("old/os3-1.c os3-1_v0.c os3-1.c", "os3-1.c odd-name", "")]
    public void Each_part_gets_its_likeliest_source_and_the_reason(string files, string flat, string twoLevel)
    {
        var sources = files
            .Split(' ')
            .ToDictionary(file => Source(file.Split(':')[0], $"int main() {{}} // {file}"), BehaviourOf);
        var chooser = new SourceChooser([.. sources.Keys]);
        var tried = chooser.ToTry.ToDictionary(file => file, file => sources[file]);

        Assert.That(
            Enum.GetValues<Part>().Select(part => Describe(chooser.Choose(part, tried))),
            Is.EqualTo([flat, twoLevel])
        );
    }

    [Test]
    public void Copies_that_differ_only_in_line_ends_or_encoding_are_one_source()
    {
        const string Code = "// 페이지\nint main() {}\n";
        byte[][] copies =
        [
            Encoding.UTF8.GetBytes(Code),
            Encoding.UTF8.GetBytes("\uFEFF" + Code.ReplaceLineEndings("\r\n")),
            Encoding.Unicode.GetBytes("\uFEFF" + Code),
            KoreanText.Cp949.GetBytes(Code),
        ];
        var chooser = new SourceChooser([
            .. copies.Select((bytes, index) => new SourceFile([$"{index}", "209900001-3-1.c"], $"{index}", bytes)),
        ]);

        Assert.That(
            Describe(chooser.Choose(Part.Flat, new Dictionary<SourceFile, Behaviour>())),
            Is.EqualTo("0/209900001-3-1.c")
        );
    }

    [TestCase("int main(void) {}", true)]
    [TestCase("char quote = '\"'; int\nmain\n() {} char *s = \"\";", true)]
    [TestCase("char *s = \"/*\"; int main() {} /* */", true)]
    [TestCase("// called from main()\nvoid help() {}", false)]
    [TestCase("/* int main() {\n} */", false)]
    [TestCase("char *s = \"say \\\"main()\\\"\";", false)]
    [TestCase("void domain() {}", false)]
    public void A_main_in_a_comment_or_a_string_does_not_make_a_program(string code, bool hasMain) =>
        Assert.That(Source("help.c", code).HasMain, Is.EqualTo(hasMain));

    private static SourceFile Source(string path, string code) =>
        new([.. path.Split('/')], path, Encoding.UTF8.GetBytes(code));

    private static Behaviour BehaviourOf(string file) =>
        file.Split(':') is [_, var shown]
            ? new Behaviour(shown[0] == '1' ? Part.Flat : Part.TwoLevel, shown.EndsWith('!'))
            : null;

    private static string Describe(SourceChoice choice) => $"{choice?.File.FullName} {choice?.Remark?.Key}".Trim();
}
