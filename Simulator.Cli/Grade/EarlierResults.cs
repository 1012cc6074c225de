using System.Text.Json;
using System.Text.Json.Nodes;
using PagingSim.Cli.Grade.OldFormats;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Shell.Errors;

namespace PagingSim.Cli.Grade;

/// <summary>What an earlier run left in a folder, in whichever format it wrote.</summary>
/// <param name="Results">The folder.</param>
/// <param name="Record">Null when the folder has no results that can be added to.</param>
/// <param name="Checksums">What each file that the run wrote held then.</param>
/// <param name="Columns">The columns that it wrote. Any other in its sheet is the staff's.</param>
internal sealed record EarlierResults(
    ResultFolder Results,
    RunRecord? Record,
    IReadOnlyDictionary<string, string> Checksums,
    List<string> Columns
)
{
    /// <summary>The class as that run left it.</summary>
    public ClassTable Table => field ??= Record?.Table(Results.Folder) ?? ClassTable.Empty;

    /// <param name="results">The folder.</param>
    /// <param name="addsToThem">This run keeps their cases, and changes the results.</param>
    /// <exception cref="UserError">The record is damaged, or a newer release wrote it.</exception>
    public static EarlierResults Open(ResultFolder results, bool addsToThem = false)
    {
        string path = Path.Join(results.Folder, ResultNames.Record);
        try
        {
            var document = results.Read(ResultNames.Record) is { } contents
                ? JsonNode.Parse(contents) ?? throw new JsonException()
                : null;
            int format = document is null ? 1 : (int?)document["version"] ?? throw new JsonException();
            if (format > RunRecord.Format)
            {
                throw new UserError($"{path}: a newer PagingSim wrote these results; use that one");
            }

            if (document is not null && format == RunRecord.Format)
            {
                var record = RunRecord.Parse(document);
                return new EarlierResults(results, record, record.Checksums, [.. GradeSheet.Columns]);
            }

            var (upgraded, checksums) = OldRecord.Open(document, results, addsToThem);
            return new EarlierResults(results, upgraded, checksums, OldRecord.ColumnsOf(format));
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw new UserError(
                $"{path}: this record of the earlier run is damaged; restore it, or grade the class into a new folder"
            );
        }
    }

    /// <summary>A file may be where the record's rows put it, or where an older format did.</summary>
    public StoredSources Sources()
    {
        var ofTheRows = Work.In(Record?.Histories ?? []).SelectMany(SourceLayout.FilesOf);
        return new StoredSources(Results, ofTheRows.Concat(Checksums.Select(file => (file.Key, file.Value))));
    }

    /// <summary>What staff have typed into the sheet, as it is now.</summary>
    /// <exception cref="UserError">It cannot be read whole.</exception>
    public TypedCells ReadSheet() =>
        Record is not null && Results.Read(ResultNames.Sheet) is { } sheet
            ? new TypedCells(Path.Join(Results.Folder, ResultNames.Sheet), sheet, Columns, Table.Rows, Record)
            : new TypedCells();

    /// <summary>The stored sources that no row has: someone has deleted a row from the record.</summary>
    public List<string> FindSourcesOfNoRow()
    {
        var owned = Work.In(Record?.Histories ?? [])
            .SelectMany(SourceLayout.FilesOf, (work, file) => (work.Id, file.Checksum))
            .ToHashSet();
        bool HasNoRow(string name, string checksum) =>
            name.Split('/') is [SourceLayout.Root, _, var id, _, ..]
            && checksum != ""
            && !owned.Contains((id, checksum));
        return [.. Checksums.Where(file => HasNoRow(file.Key, file.Value)).Select(file => file.Key)];
    }

    private static bool IsDamage(Exception error) =>
        error
            is JsonException
                or KeyNotFoundException
                or InvalidOperationException
                or ArgumentOutOfRangeException
                or WorkloadException
                or FormatException;
}
