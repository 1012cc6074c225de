using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Shell.Errors;

namespace PagingSim.Cli.Grade.OldFormats;

/// <summary>What a record of formats 2 to 4 has beside today's. Each format's reader hands its rows on to the next one's.</summary>
internal sealed record OldRecord(
    int Version,
    IReadOnlyList<OldRow>? Rows = null,
    IReadOnlyList<OldHistory>? Histories = null,
    IReadOnlyList<OldExtras>? Work = null
)
{
    /// <summary>Today's record for the results of any earlier release, and the checksums of the files that it wrote.</summary>
    /// <param name="document">Their record. Format 1 has none.</param>
    /// <param name="results">Their folder.</param>
    /// <param name="addsToThem">This run keeps their cases, so it must know them.</param>
    public static (RunRecord? Record, Dictionary<string, string> Checksums) Open(
        JsonNode? document,
        ResultFolder results,
        bool addsToThem
    )
    {
        var (record, checksums) = document is null
            ? UserError.About(results.Folder, () => FirstFormat.Open(results))
            : Parse(document, results);
        if (record is not null && addsToThem && !FirstFormat.AreItsCasesKnown(record))
        {
            throw new UserError(
                $"{results.Folder}: these results were made with cases that this tool does not have; first run: {record.RecheckCommand(results.Folder)}"
            );
        }

        // As one of the files that the run wrote, the inventory is removed by the next.
        checksums[FirstFormat.Inventory] = Checksum.Of(results.Read(FirstFormat.Inventory));
        return (
            record is null
                ? null
                : FifthFormat.WithWrittenCells(FifthFormat.WithPaths(record, results), results.Folder),
            checksums
        );
    }

    /// <summary>The columns of the sheet in a format.</summary>
    public static List<string> ColumnsOf(int format) =>
        format switch
        {
            1 => [.. GradeSheet.Columns.TakeWhile(name => name != "judge_passed_3_1")],
            2 => [.. GradeSheet.Columns.TakeWhile(name => name != "download_3_1")],
            3 => [.. GradeSheet.Columns.TakeWhile(name => name != "download_report")],
            _ => [.. GradeSheet.Columns],
        };

    private static (RunRecord, Dictionary<string, string>) Parse(JsonNode document, ResultFolder results)
    {
        var record = RunRecord.Parse(FifthFormat.Upgrade(document));
        var old =
            (int?)document["version"] == 5
                ? new OldRecord(Version: 5)
                : document.Deserialize(OldRecordJson.Default.OldRecord);
        var upgraded = old switch
        {
            { Version: 2, Rows: { } rows } => new OldRows(results, record.Checksums).AddTo(record, rows),
            { Version: 3, Histories: { } histories } => ThirdFormat.AddTo(record, histories, results),
            { Version: 4, Work: { } extras } => FourthFormat.Upgrade(record, extras, results),
            { Version: 5 } => record,
            _ => throw new JsonException(),
        };
        return (upgraded, record.Checksums.ToDictionary());
    }
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    UseStringEnumConverter = true,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true
)]
[JsonSerializable(typeof(OldRecord))]
internal sealed partial class OldRecordJson : JsonSerializerContext;
