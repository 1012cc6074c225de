using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Storing;

namespace PagingSim.Cli.Grade.OldFormats;

/// <summary>What a record of formats 2 to 4 has beside today's. Each format's reader hands its rows on to the next one's.</summary>
internal sealed record OldRecord(
    int Version,
    IReadOnlyList<OldRow>? Rows = null,
    IReadOnlyList<OldHistory>? Histories = null,
    IReadOnlyList<OldExtras>? Work = null
)
{
    public static RunRecord Parse(JsonNode document, ResultFolder results)
    {
        var record = RunRecord.Parse(FifthFormat.Upgrade(document));
        if ((int?)document["version"] == 5)
        {
            return record;
        }

        return document.Deserialize(OldRecordJson.Default.OldRecord) switch
        {
            { Version: 2, Rows: { } rows } => new OldRows(results, record.Checksums).AddTo(record, rows),
            { Version: 3, Histories: { } histories } => ThirdFormat.AddTo(record, histories, results),
            { Version: 4, Work: { } extras } => FourthFormat.Upgrade(record, extras, results),
            _ => throw new JsonException(),
        };
    }

    /// <summary>Counts the inventory among the files that a run wrote, so that the next run removes it.</summary>
    public static Dictionary<string, string> WithTheInventory(
        IReadOnlyDictionary<string, string> checksums,
        ResultFolder results
    ) => new(checksums) { [FirstFormat.Inventory] = Checksum.Of(results.Read(FirstFormat.Inventory)) };

    /// <summary>The columns of the sheet in a format.</summary>
    public static List<string> ColumnsOf(int format) =>
        format switch
        {
            1 => [.. GradeSheet.Columns.TakeWhile(name => name != "judge_passed_3_1")],
            2 => [.. GradeSheet.Columns.TakeWhile(name => name != "download_3_1")],
            3 => [.. GradeSheet.Columns.TakeWhile(name => name != "download_report")],
            _ => [.. GradeSheet.Columns],
        };
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    UseStringEnumConverter = true,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true
)]
[JsonSerializable(typeof(OldRecord))]
internal sealed partial class OldRecordJson : JsonSerializerContext;
