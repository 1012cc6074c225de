using System.Text.Json;
using System.Text.Json.Serialization;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Inputs;
using PagingSim.Generator.Model;
using PagingSim.Shell.Errors;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>A download that was graded.</summary>
/// <param name="Name">Its file's name, made unique among the class's downloads.</param>
/// <param name="Fingerprint">Tells the same download when it is given again.</param>
internal sealed record GradedDownload(string Name, string Fingerprint);

/// <summary>What a results folder remembers, so that a later run can add to it and tell what a person has changed.</summary>
/// <param name="Exam">What the class was checked on.</param>
internal sealed record RunRecord(Exam Exam)
{
    private const int Version = 3;

    /// <summary>The language of its feedback, if that is known.</summary>
    public string? Language { get; init; }

    public Roster Roster { get; init; } = Roster.None;

    /// <summary>What made the names in its downloads, once there has been one.</summary>
    public Site? Site { get; init; }

    /// <summary>The site was given with <c>--site</c>, and not detected.</summary>
    public bool IsSiteChosen { get; init; }

    public IReadOnlyList<GradedDownload> Downloads { get; init; } = [];

    /// <summary>One for each row. A new one goes last.</summary>
    public IReadOnlyList<History> Histories { get; init; } = [];

    /// <summary>The checksum of every file that was written, by its name in the folder.</summary>
    public IReadOnlyDictionary<string, string> Checksums { get; init; } = new Dictionary<string, string>();

    /// <returns>The record, and the version of the format that it was stored in.</returns>
    /// <exception cref="UserError">It is damaged, or a newer release wrote it.</exception>
    public static (RunRecord Record, int Format) Parse(string path, byte[] contents, ResultFolder results)
    {
        try
        {
            using var document = JsonDocument.Parse(contents);
            if (document.RootElement.GetProperty("version").GetInt32() > Version)
            {
                throw new UserError($"{path}: a newer PagingSim wrote these results; use that one");
            }

            var stored = document.Deserialize(RecordJson.Default.StoredRecord) ?? throw new JsonException();
            var record = Restore(stored);
            if (stored.Version < Version)
            {
                record = new OldRows(results, stored.Checksums).AddTo(record, stored.Rows ?? throw new JsonException());
            }

            return record.Histories.All(IsWhole) && (stored.Histories is not null || stored.Version < Version)
                ? (record, stored.Version)
                : throw new JsonException();
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw new UserError(
                $"{path}: this record of the earlier run is damaged; restore it, or grade the class into a new folder"
            );
        }
    }

    public byte[] Write()
    {
        var cases = Exam.Cases.ToDictionary(pair => pair.Key.Name(), pair => pair.Value.ConvertAll(Store));
        var stored = new StoredRecord(
            Version,
            Exam.Fingerprint,
            Exam.Folder,
            Exam.HasHeader,
            Exam.Random,
            Exam.Limits.Time.TotalSeconds,
            Exam.Limits.Memory,
            Language,
            Roster.Names,
            Checksums,
            cases,
            Site,
            IsSiteChosen,
            Downloads,
            Histories
        );
        return JsonSerializer.SerializeToNode(stored, RecordJson.Default.StoredRecord)?.ToUtf8() ?? [];
    }

    private static RunRecord Restore(StoredRecord stored)
    {
        var limits = new Limits(TimeSpan.FromSeconds(stored.Seconds), stored.Memory);
        var cases = Exam.ForEachPart(part => stored.Cases[part.Name()].ConvertAll(Restore));
        var exam = new Exam(cases, stored.Header, stored.Random, limits)
        {
            Fingerprint = stored.Fingerprint,
            Folder = stored.CaseFolder,
        };
        return new RunRecord(exam)
        {
            Language = stored.Language,
            Roster = new Roster(stored.Roster),
            Site = stored.Site,
            IsSiteChosen = stored.IsSiteChosen,
            Downloads = stored.Downloads ?? [],
            Histories = stored.Histories ?? [],
            Checksums = stored.Checksums,
        };
    }

    private static bool IsWhole(History history) =>
        history.Deliveries is [{ Parts: [not null, not null] }, ..]
        && history.Deliveries.All(delivery => delivery.Parts.Count == 2);

    private static bool IsDamage(Exception error) =>
        error
            is JsonException
                or KeyNotFoundException
                or InvalidOperationException
                or ArgumentOutOfRangeException
                or WorkloadException
                or FormatException;

    private static StoredCase Store(Case item) => new(item.Label, item.Workload.ToBinary(), item.Expected, item.IsOurs);

    private static Case Restore(StoredCase item) =>
        new(item.Label, Workload.Parse(item.Input), item.Report) { IsOurs = item.IsOurs };
}

// The names in these records, and in those that they hold, are a stored format. Version 2 has rows in place of histories.
internal sealed record StoredRecord(
    int Version,
    string Fingerprint,
    string? CaseFolder,
    bool Header,
    RandomCases Random,
    double Seconds,
    long Memory,
    string? Language,
    IReadOnlyDictionary<string, string> Roster,
    IReadOnlyDictionary<string, string> Checksums,
    Dictionary<string, List<StoredCase>> Cases,
    Site? Site = null,
    bool IsSiteChosen = false,
    IReadOnlyList<GradedDownload>? Downloads = null,
    IReadOnlyList<History>? Histories = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] IReadOnlyList<OldRow>? Rows = null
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
