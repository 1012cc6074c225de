using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>Downloads as they really arrive. Nothing is compiled here.</summary>
public class IntakeTests : ToolTest
{
    private const string Code = "int main() {}";

    private static byte[] Work => Zip.Of(("20990001-3-1.c", Code), ("report.pdf", "%PDF"));

    private static IEnumerable<TestCaseData> Layouts()
    {
        TestCaseData Row(string name, string expected, params (string, object)[] entries) =>
            new TestCaseData(entries, expected).SetArgDisplayNames(name);
        byte[] Nested(int depth) => depth == 1 ? Work : Zip.Of(("in.zip", Nested(depth - 1)));
        (string, object) other = ("lee/20999999-3-2.c", Code);
        const string Lee = " | 20999999: 20999999-3-2.c";

        yield return Row(
            "Moodle",
            "20990001: hw3.zip/20990001-3-1.c",
            ("Kim_4711001_assignsubmission_file/hw3.zip", Work)
        );
        yield return Row(
            "Canvas, whose ids are not students",
            "a_b_314501_20779901_hw3.zip: os3-2.c | anon_Ab3xZ_20779902_hw3.zip: os3-2.c | c_314504_text.html: ",
            ("a_b_314501_20779901_hw3.zip", Zip.Of(("os3-2.c", Code))),
            ("c_314504_text.html", "Hello"),
            ("anon_Ab3xZ_20779902_hw3.zip", Zip.Of(("os3-2.c", Code)))
        );
        yield return Row(
            "Plain names that look like Canvas's",
            "209900001: os3-2.c | 209900002: os3-2.c",
            ("OS_01_209900001_x.zip", Zip.Of(("os3-2.c", Code))),
            ("OS_01_209900002_x.zip", Zip.Of(("os3-2.c", Code)))
        );
        yield return Row(
            "A zip for each part",
            "209900001: 209900001_3-1.zip/a.c, 209900001_3-2.zip/a.c" + Lee,
            ("209900001_3-1.zip", Zip.Of(("a.c", Code))),
            ("209900001_3-2.zip", Zip.Of(("a.c", Code))),
            other
        );
        yield return Row(
            "Stray bytes first",
            "kim.zip:  (damaged) unreadable" + Lee,
            ("kim.zip", (byte[])[.. "HTTP/1.1 200 OK\r\n\r\n"u8, .. Work]),
            other
        );
        yield return Row(
            "Corrupt data",
            "20990001:  (damaged) unreadable" + Lee,
            ("kim.zip", Zip.WithCorruptData(Work)),
            other
        );
        yield return Row(
            "Wrapped twice, beside a roster",
            "20990001: 20990001-3-1.c" + Lee,
            ("os/hw3/kim.zip", Work),
            ("os/hw3/" + other.Item1, Code),
            ("roster.xlsx", "x")
        );
        yield return Row(
            "A zip of the zip",
            "20990001: 20990001-3-1.c" + Lee,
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
            "20990001: 20990001-3-1.c, 20990001-3-2.c, list.h | 20999999: 20999999-3-1.c, list.h",
            ("20990001-3-1.c", Code),
            ("20999999-3-1.c", Code),
            ("20990001-3-2.c", Code),
            ("list.h", ""),
            ("20990001.pdf", "%PDF")
        );
        yield return Row(
            "Loose on Canvas",
            "kim_31_207797_os3-1.c + kim_31_207798_os3-2.c: os3-1.c, os3-2.c | lee_32_207799_report.pdf: ",
            ("kim_31_207797_os3-1.c", Code),
            ("kim_31_207798_os3-2.c", Code),
            ("lee_32_207799_report.pdf", "%PDF")
        );
        yield return Row(
            "The number in the zip's name",
            "20990001: 20990001.zip/os3-1.c" + Lee,
            ("kim/20990001.zip", Zip.Of(("os3-1.c", Code))),
            other
        );
        yield return Row(
            "Moodle's text beside its file",
            "20990001: hw3.zip/20990001-3-1.c" + Lee,
            ("Kim_1_assignsubmission_onlinetext/onlinetext.html", "Hello"),
            ("Kim_1_assignsubmission_file/hw3.zip", Work),
            other
        );
        yield return Row(
            "Two Canvas zips of one user",
            "20990001: a.zip/20990001-3-1.c, b.zip/os3-2.c" + Lee,
            ("kim_314500_20779900_a.zip", Work),
            ("kim_LATE_314500_20779901_b.zip", Zip.Of(("os3-2.c", Code))),
            other
        );
        yield return Row(
            "The zips of two sections",
            "20990001: 20990001-3-1.c | 20999999: 20999999-3-2.c | park.zip: os3-1.c | yu.zip: os3-1.c",
            ("section1.zip", Zip.Of(("kim.zip", Work), other)),
            ("section2.zip", Zip.Of(("park.zip", Zip.Of(("os3-1.c", Code))), ("yu.zip", Zip.Of(("os3-1.c", Code)))))
        );
        yield return Row(
            "The folders of two sections, with one student each",
            "20990001: hw3.zip/20990001-3-1.c | Lee_2_assignsubmission_file: os3-1.c",
            ("a/Kim_1_assignsubmission_file/hw3.zip", Work),
            ("b/Lee_2_assignsubmission_file/os3-1.c", Code)
        );
        yield return Row(
            "Flat on Moodle",
            "20990001: 20990001-3-1.c, list.h | 20999999: 20999999-3-1.c",
            ("Kim_1_assignsubmission_file_20990001-3-1.c", Code),
            ("Kim_1_assignsubmission_file_list.h", ""),
            ("Lee_2_assignsubmission_file_20999999-3-1.c", Code)
        );
        yield return Row(
            "Litter",
            "20990001: 20990001-3-1.c",
            ("kim/20990001-3-1.c", Code),
            ("__MACOSX/kim/._20990001-3-1.c", "x"),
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
            "UTF-8 with no flag, and letters that CP949 would misread",
            "kim.zip: 설계_구현/os3-1.c",
            ("kim.zip", Zip.Of(Encoding.Latin1, (Encoding.Latin1.GetString("설계·구현/os3-1.c"u8), Code)))
        );
        yield return Row(
            "CP437, in two names that differ in one byte",
            "kim.zip: os3-2 caf_.c, ~1/os3-2 caf_.c",
            (
                "kim.zip",
                Zip.Of(
                    CodePagesEncodingProvider.Instance.GetEncoding(437),
                    ("os3-2 café.c", Code),
                    ("os3-2 cafè.c", Code)
                )
            )
        );
        yield return Row(
            "Ways out",
            "kim.zip: tmp/y.c, x.c (link, outside, outside)",
            ("kim.zip", Zip.Of(("../../x.c", Code), ("/tmp/y.c", Code), ("a/z.c", "->/etc/hostname")))
        );
        yield return Row("Cut", "kim.zip:  (damaged) unreadable" + Lee, ("kim.zip", Work[..60]), other);
        yield return Row(
            "A wrong checksum",
            "20990001:  (damaged) unreadable" + Lee,
            ("kim.zip", Zip.Patched(Work, 16, 1)),
            other
        );
        yield return Row(
            "Encrypted",
            "20990001:  (encrypted) unreadable" + Lee,
            ("kim.zip", Zip.Patched(Work, 8, 1)),
            other
        );
        yield return Row("Renamed", "kim.zip:  (damaged) unreadable" + Lee, ("kim.zip", "Rar!...."), other);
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
        yield return Row("Three deep", "20990001: in.zip/in.zip/20990001-3-1.c" + Lee, ("kim.zip", Nested(3)), other);
        yield return Row("Four deep", "kim.zip:  (deep) unreadable" + Lee, ("kim.zip", Nested(4)), other);
    }

    [TestCaseSource(nameof(Layouts))]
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

    [TestCase("Moodle", "Kim_1_assignsubmission_file", "lee.zip", "park.zip")]
    [TestCase("Canvas", "kim_31_207797_a.zip", "lee_LATE_32_207798_a.zip", "209900003.zip")]
    [TestCase("Canvas", "kim_314500_20779900_a.zip", "kim_314500_20779901_b.zip")]
    [TestCase("Canvas", "LATE_anon_Ab3xZ_20779902_a.zip", "anon_0qRs7_20779903_a.zip")]
    [TestCase("Plain", "OS_01_209900001_x.zip")]
    [TestCase("Plain", "os_1_209900001_kim.zip", "os_2_209900002_lee.zip")]
    [TestCase("Plain", "kim_2026_209900001_a.zip", "lee_2026_209900002_a.zip")]
    [TestCase("Plain", "kim_209900001_240607_a.zip", "lee_209900002_20240608_a.zip")]
    [TestCase("Plain", "kim_1_209900777_a.zip", "lee_2_209900778_a.zip")]
    [TestCase("Plain", "kim_314500_20779900_a.zip", "lee.zip", "park.zip")]
    public void The_site_is_decided_by_all_the_names(string site, params string[] names)
    {
        var roster = new Roster(new Dictionary<string, string> { ["209900777"] = "", ["209900778"] = "" });

        Assert.That($"{new SiteDetector(Chosen: null, Earlier: null, roster).Detect(names)}", Is.EqualTo(site));
    }

    [TestCase("20990001-3-1.c", "3-1")]
    [TestCase("os3-1.c", "3-1")]
    [TestCase("3_2.C", "3-2")]
    [TestCase("hw3-1 (2).c", "3-1")]
    [TestCase("os3-2-1.c.txt", "3-2")]
    [TestCase("kim_13_207793_2.c", null)]
    [TestCase("20123453-1.c", null)]
    [TestCase("3-1_and_3-2.c", null)]
    public void A_name_tells_its_part(string name, string part) =>
        Assert.That(FileNames.PartIn(name)?.Name(), Is.EqualTo(part));

    [Test]
    [Category("External")]
    public async Task A_name_that_unzip_left_in_CP949_is_refused_with_the_way_out()
    {
        Needs.Linux();
        const string Folder = "class/$(printf '\\261\\350')";

        // .NET can neither make nor remove such a name.
        (await Shell($"mkdir -p {Folder} && echo x >{Folder}/os3-1.c")).AssertExit(0);
        var outcome = Tool.Run("grade", Scratch["class"], "--output", Scratch["out"], "--no-sandbox");
        await Shell("rm -r class");

        outcome.AssertRefused("in CP949; grade the zip itself, or unpack it with unzip -O cp949");
    }

    [TestCase(14)]
    [TestCase(12)]
    public void A_zip_with_another_method_of_compression_is_unreadable(byte method)
    {
        const int Deflate = 8;
        Scratch.Write("class/kim.zip", Zip.Patched(Work, 10, (byte)(method ^ Deflate)));

        using var download = Downloads.Open(Scratch["class"]);
        var submission = Unpacker.Unpack(download.Uploads.Single());

        Assert.That(submission.IsDamaged);
        Assert.That(submission.Remarks.Single().Say(Phrasebook.English), Does.Contain("the usual compression"));
    }

    [TestCase("209900001.zip", "209900001: 3-1/os3.c, 3-2/os3.c")]
    [TestCase("hw3.zip", "hw3.zip: 3-1/os3.c, 3-2/os3.c")]
    public void One_students_own_zip_is_one_submission(string name, string expected) =>
        Assert.That(
            Describe(Scratch.Write(name, Zip.Of(("3-1/os3.c", Code), ("3-2/os3.c", Code)))),
            Is.EqualTo(expected)
        );

    [TestCase("report.pdf", "%PDF-1.7", "Pdf")]
    [TestCase("보고서.PDF", "%PDF-1.7", "Pdf")]
    [TestCase("report.pdf", "", "Missing")]
    [TestCase("report.pdf", "PK", "Other")]
    [TestCase("report", "%PDF-1.7", "Pdf")]
    [TestCase("report.hwp", "x", "Other")]
    [TestCase("report.docx", "x", "Other")]
    [TestCase("result3.txt", "x", "Missing")]
    public void A_report_is_a_PDF_or_another_document_or_missing(string name, string contents, string kind)
    {
        Scratch.Write("class/kim.zip", Zip.Of(("os3-1.c", Code), (name, contents)));

        using var download = Downloads.Open(Scratch["class"]);

        Assert.That($"{Unpacker.Unpack(download.Uploads.Single()).Report}", Is.EqualTo(kind));
    }

    private static string Describe(string source)
    {
        using var download = Downloads.Open(source);
        return string.Join(" | ", download.Uploads.Select(Unpacker.Unpack).Select(Describe));
    }

    private static string Describe(UploadContents submission)
    {
        string student = StudentIdentifier.Identify(submission.Names, Roster.None).Number
            ?? submission.Names.Submission;
        string files = string.Join(", ", submission.Files.Select(file => file.Path).Order(StringComparer.Ordinal));
        string remarks = string.Join(", ", submission.Remarks.Select(remark => remark.Key).Order());
        return $"{student}: {files}{(remarks == "" ? "" : $" ({remarks})")}{(submission.IsDamaged ? " unreadable" : "")}";
    }
}
