using System.Text.Json.Serialization;
using PagingSim.Checker.Cases;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;

namespace PagingSim.Cli.Grade.Storing;

// The names in these records, and in those that they hold, are a stored format.
internal sealed record StoredRecord(
    int Version,
    string Fingerprint,
    string? CaseFolder,
    bool Header,
    AddedCases Added,
    double Seconds,
    long Memory,
    string? Language,
    IReadOnlyDictionary<string, string> Roster,
    IReadOnlyDictionary<string, string> Checksums,
    Dictionary<string, List<StoredCase>> Cases,
    Site? Site = null,
    bool IsSiteChosen = false,
    IReadOnlyList<GradedDownload>? Downloads = null,
    string? Compiler = null,
    bool IsUncontained = false,
    IReadOnlyList<History>? Work = null,
    Dictionary<string, Dictionary<string, string>>? Marks = null,
    IReadOnlyList<string>? TypedOver = null,
    IReadOnlyList<string>? WrittenCells = null
);

internal sealed record StoredCase(CaseLabel Label, byte[] Input, string Report, bool IsOurs);

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    UseStringEnumConverter = true,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true
)]
[JsonSerializable(typeof(StoredRecord))]
[JsonSerializable(typeof(SwapPlan))]
internal sealed partial class RecordJson : JsonSerializerContext;
