using System.IO.Hashing;
using PagingSim.Shell.Errors;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>What an earlier run left in a folder, and which of its files are still as it wrote them.</summary>
internal sealed class EarlierResults
{
    private EarlierResults(RunRecord? record, Dictionary<string, string> checksums) =>
        (Record, Checksums) = (record, checksums);

    /// <summary>Null when the folder has no results that can be added to.</summary>
    public RunRecord? Record { get; }

    /// <summary>What each file that the run wrote held then. It is empty for a file that is known to have changed.</summary>
    public IReadOnlyDictionary<string, string> Checksums { get; }

    public static string ChecksumOf(byte[] contents) => $"{XxHash64.HashToUInt64(contents):x16}";

    public static EarlierResults Open(string folder) => UserError.About(folder, () =>
        {
            string path = Path.Join(folder, ResultFolder.Record);
            if (!File.Exists(path))
            {
                return OpenFirstFormat(folder);
            }

            var record = RunRecord.Parse(path, File.ReadAllBytes(path));
            return new EarlierResults(record, record.Checksums.ToDictionary());
        });

    // That format has no checksums. The sheet follows from the page, and the other files are older than the inventory.
    private static EarlierResults OpenFirstFormat(string folder)
    {
        var inventory = new FileInfo(Path.Join(folder, ResultFolder.Inventory));
        string index = Path.Join(folder, ResultFolder.Index);
        if (!inventory.Exists)
        {
            return new EarlierResults(record: null, []);
        }

        Dictionary<string, string> checksums = [];
        foreach (string name in File.ReadAllLines(inventory.FullName).Where(name => ResultFolder.IsOurs(folder, name)))
        {
            var file = new FileInfo(Path.Join(folder, name));
            bool isUnchanged = file.Exists && file.LastWriteTimeUtc <= inventory.LastWriteTimeUtc;
            checksums[name] = isUnchanged ? ChecksumOf(File.ReadAllBytes(file.FullName)) : "";
        }

        string page = File.Exists(index) ? File.ReadAllText(index) : "";
        var record = FirstFormat.Read(page);
        checksums[ResultFolder.Sheet] = record is null ? "" : ChecksumOf(FirstFormat.SheetOf(page));
        return new EarlierResults(record, checksums);
    }
}
