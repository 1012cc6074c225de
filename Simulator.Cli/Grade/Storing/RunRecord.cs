using System.Text.Json;
using System.Text.Json.Serialization;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Inputs;
using PagingSim.Generator.Model;
using PagingSim.Shell.Errors;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>What a results folder remembers, so that a later run can add to it and tell what a person has changed.</summary>
/// <param name="Exam">What the class was checked on.</param>
/// <param name="Language">The language of its feedback, if that is known.</param>
/// <param name="Roster">The students, if they were given.</param>
/// <param name="Rows">A row for each submission, without what follows from the roster or from other rows.</param>
internal sealed record RunRecord(Exam Exam, string? Language, Roster Roster, IReadOnlyList<Row> Rows)
{
    private const int Version = 2;

    /// <summary>The checksum of every file that was written, by its name in the folder.</summary>
    public IReadOnlyDictionary<string, string> Checksums { get; init; } = new Dictionary<string, string>();

    /// <exception cref="UserError">It is damaged, or a newer release wrote it.</exception>
    public static RunRecord Parse(string path, byte[] contents)
    {
        try
        {
            using var document = JsonDocument.Parse(contents);
            if (document.RootElement.GetProperty("version").GetInt32() > Version)
            {
                throw new UserError($"{path}: a newer PagingSim wrote these results; use that one");
            }

            var stored = document.Deserialize(RecordJson.Default.StoredRecord) ?? throw new JsonException();
            var limits = new Limits(TimeSpan.FromSeconds(stored.Seconds), stored.Memory);
            var cases = Exam.ForEachPart(part => stored.Cases[part.Name()].ConvertAll(Restore));
            var exam = new Exam(cases, stored.Header, stored.Random, limits)
            {
                Fingerprint = stored.Fingerprint,
                Folder = stored.CaseFolder,
            };
            return new RunRecord(exam, stored.Language, new Roster(stored.Roster), stored.Rows)
            {
                Checksums = stored.Checksums,
            };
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
            Rows,
            Checksums,
            cases
        );
        return JsonSerializer.SerializeToNode(stored, RecordJson.Default.StoredRecord)?.ToUtf8() ?? [];
    }

    private static bool IsDamage(Exception error) =>
        error
            is JsonException
                or KeyNotFoundException
                or InvalidOperationException
                or WorkloadException
                or FormatException;

    private static StoredCase Store(Case item) => new(item.Label, item.Workload.ToBinary(), item.Expected, item.IsOurs);

    private static Case Restore(StoredCase item) =>
        new(item.Label, Workload.Parse(item.Input), item.Report) { IsOurs = item.IsOurs };
}

// The names in these records, and in those that they hold, are a stored format. A test opens a record of each release.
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
    IReadOnlyList<Row> Rows,
    IReadOnlyDictionary<string, string> Checksums,
    Dictionary<string, List<StoredCase>> Cases
);

internal sealed record StoredCase(CaseLabel Label, byte[] Input, string Report, bool IsOurs);

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    UseStringEnumConverter = true,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true
)]
[JsonSerializable(typeof(StoredRecord))]
internal sealed partial class RecordJson : JsonSerializerContext;
