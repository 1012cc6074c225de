namespace PagingSim.Tests.Library;

public class BinaryTests
{
    [TestCase("09", "byte 0: the PID is cut short: the input ends after 1 of its 4 bytes")]
    [TestCase("20", "byte 0: the PID is cut short: the input ends after 1 of its 4 bytes")]
    [TestCase("00000000 0200", "byte 4: the length is cut short: the input ends after 2 of its 4 bytes")]
    [TestCase(
        "00000000 03000000 0102",
        "byte 8: the sequence of pages is cut short: the input ends after 2 of its 3 bytes"
    )]
    [TestCase("00000000 01000000 01 0A", "byte 9: the PID is cut short: the input ends after 1 of its 4 bytes")]
    [TestCase("00000000 FFFFFFFF", "byte 4: the length is -1; allowed: 0 to 255")]
    [TestCase("00000000 00010000", "byte 4: the length is 256; allowed: 0 to 255")]
    [TestCase("FFFFFFFF FFFFFFFF", "byte 0: the PID is -1; allowed: 0 to 9")]
    [TestCase("FEFFFFFF 00000000", "byte 0: the PID is -2; allowed: 0 to 9")]
    [TestCase("01020384 00000000", "byte 0: the PID is -2080177663; allowed: 0 to 9")]
    [TestCase("00000000 00000000 0A000000 00000000", "byte 8: the PID is 10; allowed: 0 to 9")]
    [TestCase("09000000 00000000 09000000 00000000", "byte 8: PID 9 is repeated; allowed: each PID once")]
    [TestCase("00000000 03000000 3F3F40", "byte 10: a page is 64; allowed: 0 to 63")]
    [TestCase("00000000 02000000 4000 01000000 01000000 05", "byte 8: a page is 64; allowed: 0 to 63")]
    [TestCase("10000000 08000000 04000000 00000000 01000000 04", "byte 20: a page is 4; allowed: 0 to 3")]
    [TestCase(
        "0A000000 00000000",
        "byte 0: the first number is not a PID (0 to 9), so the page size is 10; allowed: 16 to 4096, in multiples of 4"
    )]
    [TestCase(
        "04100000",
        "byte 0: the first number is not a PID (0 to 9), so the page size is 4100; allowed: 16 to 4096, in multiples of 4"
    )]
    [TestCase("20000000 01000100 40000000", "byte 4: the number of frames is 65537; allowed: 1 to 65536")]
    [TestCase("20000000 00010000 00000000", "byte 8: the number of pages is 0; allowed: 1 to 256")]
    [TestCase("20000000 00010000", "byte 8: the number of pages is cut short: the input ends after 0 of its 4 bytes")]
    public void A_bad_file_is_refused_with_its_byte_offset(string hex, string message) =>
        Assert.That(
            () => Workload.Parse(Convert.FromHexString(hex.Replace(" ", ""))),
            Throws.TypeOf<WorkloadException>().With.Message.EqualTo(message)
        );

    [Test]
    public void A_file_that_PowerShell_turned_into_text_is_refused_with_advice(
        [Values("0 3\n52 52 51", "9 1\n05", "1024 512 256\n0 2\n255 128")] string listing,
        [Values("utf-16", "utf-16BE", "utf-8")] string encoding
    )
    {
        string asText = Encoding.Latin1.GetString(Workload.ParseListing(listing).ToBinary());
        byte[] mangled = Encoding.GetEncoding(encoding).GetBytes($"\uFEFF{asText}\r\n");
        string name = encoding == "utf-8" ? "UTF-8" : "UTF-16";

        Assert.That(
            () => Workload.Parse(mangled),
            Throws
                .TypeOf<WorkloadException>()
                .With.Message.EqualTo(
                    $"byte 0: a binary workload was turned into {name} text, as PowerShell's > does; write it again with --output FILE"
                )
        );
    }

    [Test]
    public void A_NUL_late_in_a_listing_does_not_make_it_binary() =>
        Assert.That(Workload.Parse("0 1\n7\n# \0"u8).ToListing(), Is.EqualTo("0 1\n07\n"));

    [Test]
    public void A_header_and_a_record_have_the_courses_layout() =>
        Assert.That(
            Convert.ToHexString(Workload.ParseListing("32 300 64\n3 2\n1 63").ToBinary()),
            Is.EqualTo("20000000" + "2C010000" + "40000000" + "03000000" + "02000000" + "013F")
        );
}
