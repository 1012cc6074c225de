using System.IO.Compression;
using System.Text;
using PagingSim.Checker.Cases;

namespace PagingSim.Cli.Export;

/// <summary>The two files of a DMOJ problem. The same cases always give the same bytes.</summary>
internal static class DmojProblem
{
    /// <summary>Far more than a judge can run, and few enough for a zip's plain directory of 65,535 files.</summary>
    public const int MostRandomCases = 10_000;

    private const string ArchiveName = "cases.zip";
    private const int PlainFileMode = 0b1000_000_110_100_100;
    private static readonly DateTimeOffset EarliestZipTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static (string Name, byte[] Contents)[] Files(List<Case> cases) =>
        [("init.yml", Encoding.ASCII.GetBytes(Settings(cases))), (ArchiveName, Archive(cases))];

    // The course's own naming, which check --cases reads too.
    private static (string Input, string Report) NamesOf(Case item)
    {
        string name = item.Label.Name;
        string stem = name.StartsWith("test3", StringComparison.Ordinal) ? name["test".Length..] : $"-{name}";
        return ($"test{stem}.bin", $"result{stem}.txt");
    }

    // Every case is worth a point, as failing one that is worth none would skip the rest.
    private static string Settings(List<Case> cases)
    {
        var lines = cases.Select(NamesOf).Select(names => $"- {{in: {names.Input}, out: {names.Report}, points: 1}}\n");
        return $"""
            archive: {ArchiveName}
            # Without this key the judge rewrites byte 13 of an input. The site's web editor drops it.
            binary_data: true
            test_cases:
            {string.Concat(lines)}
            """;
    }

    private static byte[] Archive(List<Case> cases)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var item in cases)
            {
                Add(archive, NamesOf(item).Input, item.Workload.ToBinary());
                Add(archive, NamesOf(item).Report, Encoding.ASCII.GetBytes(item.Expected));
            }
        }

        return AsMadeOnUnix(bytes.ToArray());
    }

    // .NET writes the system that it runs on into each record of the directory, and has no setting for it.
    private static byte[] AsMadeOnUnix(byte[] zip)
    {
        const int EndRecordLength = 22;
        const int FixedLength = 46;
        const int SystemOffset = 5;
        const int NameLengthOffset = 28;
        const byte Unix = 3;

        // The last record ends with the directory's offset, and an empty comment's length.
        int record = BitConverter.ToInt32(zip, zip.Length - sizeof(int) - sizeof(short));
        while (record < zip.Length - EndRecordLength)
        {
            zip[record + SystemOffset] = Unix;
            record += FixedLength + BitConverter.ToUInt16(zip, record + NameLengthOffset);
        }

        return zip;
    }

    private static void Add(ZipArchive archive, string name, byte[] contents)
    {
        // Compressed bytes would change with the version of zlib.
        var entry = archive.CreateEntry(name, CompressionLevel.NoCompression);
        entry.LastWriteTime = EarliestZipTime;
        entry.ExternalAttributes = PlainFileMode << 16;
        using var stream = entry.Open();
        stream.Write(contents);
    }
}
