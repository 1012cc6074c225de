using PagingSim.Tests.Support;

namespace PagingSim.Tests.Library;

public class ListingTests
{
    private const string Test3 = "0 8\n52 52 51 53 50 17 53 51\n1 7\n07 04 06 04 05 07 21\n";

    // "# 과제" in code page 949, and a byte that Latin-1 reads as a line break.
    private static readonly byte[] LegacyComment = [0x23, 0x20, 0xB0, 0xFA, 0xC1, 0xA6, 0x85, 0x31, 0x0A];

    private static IEnumerable<TestCaseData> Spellings =>
        new Dictionary<string, byte[]>
        {
            ["plain"] = Utf8(Test3),
            ["UTF-8 with a mark"] = Utf8("\uFEFF" + Test3),
            ["UTF-16 LE with a mark"] = Encoding.Unicode.GetBytes("\uFEFF# 과제\n" + Test3),
            ["UTF-16 BE with a mark"] = Encoding.BigEndianUnicode.GetBytes("\uFEFF# 과제\n" + Test3),
            ["two files with marks joined"] = Utf8("\uFEFF" + Test3.Replace("\n1 7", "\n\uFEFF1 7")),
            ["CRLF"] = Utf8(Test3.Replace("\n", "\r\n")),
            ["CR"] = Utf8(Test3.Replace('\n', '\r')),
            ["tabs"] = Utf8("\t" + Test3.Replace(' ', '\t')),
            ["commas"] = Utf8(Test3.Replace(" ", ", ").Replace("\n", ",,\n")),
            ["no-break spaces"] = Utf8(Test3.Replace(" ", "\u00A0\u202F\u2007\u3000")),
            ["no leading zeros"] = Utf8("0 8\n52 52 51 53 50 17 53 51\n1 7\n7 4 6 4 5 7 21\n"),
            ["many leading zeros"] = Utf8(
                "000 008\n052 52 51 53 50 17 53 51\n01 0000000000007\n07 04 06 04 05 07 021\n"
            ),
            ["blank lines"] = Utf8("\n \n" + Test3.Replace("\n", "\n\n")),
            ["wrapped pages"] = Utf8("0 8\n52 52\n51\n53 50 17\n53 51\n1 7\n07 04 06 04 05\n07 21\n"),
            ["no final newline"] = Utf8(Test3.TrimEnd()),
            ["comments"] = Utf8("# 과제 1 2\n" + Test3.Replace("\n", "# 9 # 9\n")),
            ["a legacy comment"] = [.. LegacyComment, .. Utf8(Test3)],
            ["a legacy comment and UTF-8 spaces"] = [.. LegacyComment, .. Utf8(Test3.Replace(' ', '\u00A0'))],
            ["pasted from a trace"] = Utf8($"load_process() start\n{Test3}load_process() end\n"),
        }.Select(pair => new TestCaseData(pair.Value).SetArgDisplayNames(pair.Key));

    [TestCaseSource(nameof(Spellings))]
    public void Every_spelling_gives_the_same_workload(byte[] listing) =>
        Assert.That(Workload.Parse(listing).ToBinary(), Is.EqualTo(File.ReadAllBytes(Repository.Bin("test3"))));

    [TestCase("utf-16", "byte 0")]
    [TestCase("utf-16BE", "byte 0")]
    [TestCase("latin1", "line 3")]
    public void Another_encoding_without_a_mark_is_refused_by_name(string encoding, string place) =>
        Assert.That(
            () => Workload.Parse(Encoding.GetEncoding(encoding).GetBytes(Test3.Replace("1 7", "1 \u00A07"))),
            Throws.TypeOf<WorkloadException>().With.Message.StartsWith($"{place}: this is neither UTF-8")
        );

    [TestCase("")]
    [TestCase("\n")]
    [TestCase("\r")]
    [TestCase("#")]
    [TestCase("\uFEFF")]
    [TestCase("# nothing\n")]
    public void A_listing_with_no_data_has_no_processes(string listing) =>
        Assert.That(Workload.Parse(Utf8(listing)).Processes, Is.Empty);

    [Test]
    public void An_empty_sequence_needs_no_blank_line() =>
        Assert.That(
            Workload.ParseListing("16 8 4\n0 0\n1 2\n3 0").ToListing(),
            Is.EqualTo("16 8 4\n0 0\n\n1 2\n03 00\n")
        );

    [TestCase("10 1\n5", "line 1: the PID is 10; allowed: 0 to 9")]
    [TestCase("\r\n# c\r\n-1 0", "line 3: the PID is -1; allowed: 0 to 9")]
    [TestCase("3 0\r3 0", "line 2: PID 3 is repeated; allowed: each PID once")]
    [TestCase("0 256", "line 1: the length is 256; allowed: 0 to 255")]
    [TestCase("0 99999999999", "line 1: the length is \"99999999999\"; allowed: 0 to 255")]
    [TestCase("0 2\n1\n64", "line 3: a page is 64; allowed: 0 to 63")]
    [TestCase("16 8 4\n0 1\n4", "line 3: a page is 4; allowed: 0 to 3")]
    [TestCase("0 1\n1.5", "line 2: a page is \"1.5\"; allowed: 0 to 63")]
    [TestCase("0 1\n과제", "line 2: a page is \"과제\"; allowed: 0 to 63")]
    [TestCase(
        "0 1\nabcdefghij0123456789abcdefghij",
        "line 2: a page is \"abcdefghij0123456789abcdefghij\"; allowed: 0 to 63"
    )]
    [TestCase(
        "0 1\nabcdefghij0123456789abcdefghijk",
        "line 2: a page is \"abcdefghij0123456789abcdefghij...\"; allowed: 0 to 63"
    )]
    [TestCase(
        "30 8 4",
        "line 1: three numbers make a geometry, whose page size is 30; allowed: 16 to 4096, in multiples of 4"
    )]
    [TestCase("32 0 4", "line 1: the number of frames is 0; allowed: 1 to 65536")]
    [TestCase("32 8 257", "line 1: the number of pages is 257; allowed: 1 to 256")]
    [TestCase("0 2 5 6", "line 1: found \"0 2 5 6\"; allowed here: a PID and a length")]
    [TestCase("0 3\n1 2", "line 2: line 1 gives PID 0 a length of 3, but the listing ends after 2 of those pages")]
    [TestCase(
        "0 3\n1 2\n1 1\n5",
        "line 3: line 1 gives PID 0 a length of 3, but its pages number 2 before this line and 4 with it"
    )]
    [TestCase(
        "0 1\n1\n2",
        "line 3: found \"2\"; allowed here: a PID and a length (line 1 gives PID 0 a length of 1: check that count)"
    )]
    public void A_bad_listing_is_refused_with_its_line(string listing, string message) =>
        Assert.That(
            () => Workload.Parse(Utf8(listing)),
            Throws.TypeOf<WorkloadException>().With.Message.EqualTo(message)
        );

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);
}
