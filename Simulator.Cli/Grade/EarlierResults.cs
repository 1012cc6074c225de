using System.Text.Json;
using System.Text.Json.Nodes;
using PagingSim.Cli.Grade.Intake;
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
    /// <exception cref="UserError">The record is damaged, or a newer release wrote it.</exception>
    public static EarlierResults Open(ResultFolder results)
    {
        if (results.Read(ResultNames.Record) is not { } contents)
        {
            var (first, checksums) = UserError.About(results.Folder, () => FirstFormat.Open(results));
            return new EarlierResults(results, first, checksums, OldRecord.ColumnsOf(format: 1));
        }

        string path = Path.Join(results.Folder, ResultNames.Record);
        try
        {
            var document = JsonNode.Parse(contents) ?? throw new JsonException();
            int format = (int?)document["version"] ?? throw new JsonException();
            if (format > RunRecord.Format)
            {
                throw new UserError($"{path}: a newer PagingSim wrote these results; use that one");
            }

            var record = format == RunRecord.Format ? RunRecord.Parse(document) : OldRecord.Parse(document, results);
            return new EarlierResults(results, record, record.Checksums, OldRecord.ColumnsOf(format));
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

    /// <summary>The sheet as it is now, or null when it is not there.</summary>
    public string? ReadSheet() =>
        Results.Read(ResultNames.Sheet) is { } sheet
            ? SavedText.DecodeCleanly(Path.Join(Results.Folder, ResultNames.Sheet), sheet)
            : null;

    private static bool IsDamage(Exception error) =>
        error
            is JsonException
                or KeyNotFoundException
                or InvalidOperationException
                or ArgumentOutOfRangeException
                or WorkloadException
                or FormatException;
}
