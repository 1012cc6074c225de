using System.Text;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Shell.Errors;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>What an earlier run left in a folder, in whichever format it wrote.</summary>
/// <param name="Record">Null when the folder has no results that can be added to.</param>
/// <param name="Checksums">What each file that the run wrote held then. It is empty for a file that is known to have changed.</param>
/// <param name="Format">The version of its format.</param>
internal sealed record EarlierResults(RunRecord? Record, IReadOnlyDictionary<string, string> Checksums, int Format)
{
    public static EarlierResults Open(ResultFolder results)
    {
        if (results.Read(ResultNames.Record) is not { } contents)
        {
            return UserError.About(results.Folder, () => OpenFirstFormat(results));
        }

        var (record, format) = RunRecord.Parse(Path.Join(results.Folder, ResultNames.Record), contents, results);
        return new EarlierResults(record, record.Checksums, format);
    }

    /// <summary>A file may be where the record's rows put it, or where an older format did.</summary>
    public StoredSources Sources(ResultFolder results)
    {
        var ofTheRows = Work.In(Record?.Histories ?? []).SelectMany(SourceLayout.FilesOf);
        return new StoredSources(results, ofTheRows.Concat(Checksums.Select(file => (file.Key, file.Value))));
    }

    // That format has no checksums. The sheet follows from the page, and the other files are older than the inventory.
    private static EarlierResults OpenFirstFormat(ResultFolder results)
    {
        var inventory = new FileInfo(Path.Join(results.Folder, ResultNames.Inventory));
        Dictionary<string, string> checksums = [];
        if (!inventory.Exists)
        {
            return new EarlierResults(Record: null, checksums, Format: 1);
        }

        foreach (string name in File.ReadAllLines(inventory.FullName))
        {
            if (results.Read(name) is { } contents)
            {
                bool isUnchanged =
                    File.GetLastWriteTimeUtc(Path.Join(results.Folder, name)) <= inventory.LastWriteTimeUtc;
                checksums[name] = isUnchanged ? Checksum.Of(contents) : "";
            }
        }

        string page = Encoding.UTF8.GetString(results.Read(ResultNames.Index) ?? []);
        var record = FirstFormat.Read(page, new OldRows(results, checksums));
        checksums[ResultNames.Sheet] = record is null ? "" : Checksum.Of(FirstFormat.SheetOf(page));
        return new EarlierResults(record, checksums, Format: 1);
    }
}
