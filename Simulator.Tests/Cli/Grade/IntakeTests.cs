using PagingSim.Cli.Grade.Intake;
using PagingSim.Generator.Model;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>Downloads as they really arrive. Nothing is compiled here.</summary>
public class IntakeTests : ScratchTest
{
    private const string Code = "int main() {}";

    private static byte[] Work => Zip.Of(("20123456-3-1.c", Code), ("report.pdf", "%PDF"));

    private static IEnumerable<TestCaseData> Downloads()
    {
        TestCaseData Row(string name, string expected, params (string, object)[] entries) =>
            new TestCaseData(entries, expected).SetArgDisplayNames(name);
        byte[] Nested(int depth) => depth == 1 ? Work : Zip.Of(("in.zip", Nested(depth - 1)));
        (string, object) other = ("lee/20999999-3-2.c", Code);
        const string Lee = " | 20999999: 20999999-3-2.c";

        yield return Row(
            "Moodle and Canvas",
            "20123456: hw3.zip/20123456-3-1.c | lee_3143_207797_hw3-1.zip: os3-2.c",
            ("Kim_4711001_assignsubmission_file/hw3.zip", Work),
            ("lee_3143_207797_hw3-1.zip", Zip.Of(("os3-2.c", Code)))
        );
        yield return Row(
            "Wrapped twice, beside a roster",
            "20123456: 20123456-3-1.c" + Lee,
            ("os/hw3/kim.zip", Work),
            ("os/hw3/" + other.Item1, Code),
            ("roster.xlsx", "x")
        );
        yield return Row(
            "A zip of the zip",
            "20123456: 20123456-3-1.c" + Lee,
            ("all.zip", Zip.Of(("kim.zip", Work), other))
        );
        yield return Row(
            "One student with a folder for each part",
            "kim: 3-1/main.c, 3-2/main.c",
            ("kim/3-1/main.c", Code),
            ("kim/3-2/main.c", Code)
        );
        yield return Row(
            "Loose sources",
            "20123456: 20123456-3-1.c, 20123456-3-2.c, list.h | 20999999: 20999999-3-1.c, list.h",
            ("20123456-3-1.c", Code),
            ("20999999-3-1.c", Code),
            ("20123456-3-2.c", Code),
            ("list.h", ""),
            ("20123456.pdf", "%PDF")
        );
        yield return Row(
            "Loose on Canvas",
            "kim_31_207797_os3-1.c + kim_31_207798_os3-2.c: kim_31_207797_os3-1.c, kim_31_207798_os3-2.c | lee_32_207799_report.pdf: ",
            ("kim_31_207797_os3-1.c", Code),
            ("kim_31_207798_os3-2.c", Code),
            ("lee_32_207799_report.pdf", "%PDF")
        );
        yield return Row(
            "The number in the zip's name",
            "20123456: 20123456.zip/os3-1.c" + Lee,
            ("kim/20123456.zip", Zip.Of(("os3-1.c", Code))),
            other
        );
        yield return Row(
            "Litter",
            "20123456: 20123456-3-1.c",
            ("kim/20123456-3-1.c", Code),
            ("__MACOSX/kim/._20123456-3-1.c", "x"),
            ("kim/._a.c", "x"),
            (".DS_Store", "x"),
            ("kim/a.out", "x"),
            ("kim/os3-gen.c", Code)
        );
        yield return Row(
            "Decomposed Hangul",
            "김철수: 과제.c",
            ("\u1100\u1175\u11B7\u110E\u1165\u11AF\u1109\u116E/\u1100\u116A\u110C\u1166.c", Code)
        );
        yield return Row(
            "CP949",
            "kim.zip: 홍길동/똠방.c",
            ("kim.zip", Zip.Of(CodePagesEncodingProvider.Instance.GetEncoding(949), (@"홍길동\똠방.c", Code)))
        );
        yield return Row(
            "UTF-8 with no flag",
            "kim.zip: 과제.c",
            ("kim.zip", Zip.Of(Encoding.Latin1, (Encoding.Latin1.GetString("과제.c"u8), Code)))
        );
        yield return Row(
            "Ways out",
            "kim.zip: tmp/y.c, x.c (link, outside, outside)",
            ("kim.zip", Zip.Of(("../../x.c", Code), ("/tmp/y.c", Code), ("a/z.c", "->/etc/hostname")))
        );
        yield return Row("Cut", "kim.zip:  (damaged) unreadable" + Lee, ("kim.zip", Work[..60]), other);
        yield return Row(
            "A wrong checksum",
            "kim.zip:  (damaged) unreadable" + Lee,
            ("kim.zip", Zip.Patched(Work, 16, 1)),
            other
        );
        yield return Row(
            "Encrypted",
            "kim.zip:  (encrypted) unreadable" + Lee,
            ("kim.zip", Zip.Patched(Work, 8, 1)),
            other
        );
        yield return Row("Renamed", "kim.zip:  (other-archive) unreadable" + Lee, ("kim.zip", "Rar!...."), other);
        foreach (string format in new[] { "7z", "rar", "egg", "alz" })
        {
            yield return Row(format, $"kim.{format}:  (other-archive) unreadable" + Lee, ($"kim.{format}", "x"), other);
        }

        yield return Row("A source of 1 MiB", "kim: a.c" + Lee, ("kim/a.c", new byte[1 << 20]), other);
        yield return Row(
            "A larger source",
            "kim:  (large-source) unreadable" + Lee,
            ("kim/a.c", Code),
            ("kim/b.c", new byte[(1 << 20) + 1]),
            other
        );
        yield return Row(
            "A zip that claims 512 MiB",
            "kim.zip:  (large-zip) unreadable" + Lee,
            ("kim.zip", Zip.Patched(Nested(2), 27, 0x20)),
            other
        );
        yield return Row(
            "10,001 entries",
            "kim.zip:  (many-entries) unreadable" + Lee,
            ("kim.zip", Zip.Of([.. Enumerable.Range(0, 10_001).Select(number => ($"{number}", (object)""))])),
            other
        );
        yield return Row("Three deep", "20123456: in.zip/in.zip/20123456-3-1.c" + Lee, ("kim.zip", Nested(3)), other);
        yield return Row("Four deep", "kim.zip:  (deep) unreadable" + Lee, ("kim.zip", Nested(4)), other);
    }

    [TestCaseSource(nameof(Downloads))]
    public void A_download_gives_the_same_submissions_as_a_folder_and_as_a_zip(
        (string Name, object Contents)[] entries,
        string expected
    )
    {
        Array.ForEach(entries, entry =>
            Scratch.Write(
                $"class/{entry.Name}",
                entry.Contents as byte[] ?? Encoding.UTF8.GetBytes((string)entry.Contents)
            )
        );

        Assert.That(Describe(Scratch["class"]), Is.EqualTo(expected));
        Assert.That(Describe(Scratch.Write("class.zip", Zip.Of(entries))), Is.EqualTo(expected));
    }

    [Test]
    public void A_link_in_a_folder_is_not_followed()
    {
        Needs.Linux();
        Scratch.Write("class/kim/a.c", Code);
        File.CreateSymbolicLink(Scratch["class/kim/b.c"], Scratch.Write("secret/b.c", Code));
        Directory.CreateSymbolicLink(Scratch["class/lee"], Scratch["secret"]);

        Assert.That(Describe(Scratch["class"]), Is.EqualTo("kim: a.c (link) | lee:  (link) unreadable"));
    }

    [TestCase("20123456-3-1.c", "3-1")]
    [TestCase("os3-1.c", "3-1")]
    [TestCase("3_2.C", "3-2")]
    [TestCase("hw3-1 (2).c", "3-1")]
    [TestCase("os3-2-1.c.txt", "3-2")]
    [TestCase("kim_13_207793_2.c", null)]
    [TestCase("20123453-1.c", null)]
    [TestCase("3-1_and_3-2.c", null)]
    public void A_name_tells_its_part(string name, string part) =>
        Assert.That(FileNames.PartIn(name)?.Name(), Is.EqualTo(part));

    private static string Describe(string source)
    {
        using var download = new Download(source);
        return string.Join(
            " | ",
            download
                .Uploads.Select(Unpacker.Unpack)
                .Select(submission =>
                    $"{submission.Student}: {string.Join(", ", submission.Files.Select(file => file.Path).Order(StringComparer.Ordinal))}"
                    + (
                        submission.Remarks.Count > 0
                            ? $" ({string.Join(", ", submission.Remarks.Select(remark => remark.Key).Order())})"
                            : ""
                    )
                    + (submission.IsDamaged ? " unreadable" : "")
                )
        );
    }
}
