using System.Text.Json;
using System.Text.Json.Serialization;
using PagingSim.Generator.Model;
using PagingSim.Generator.Port;
using PagingSim.Shell.Errors;

namespace PagingSim.Generator.Fixtures;

// The names in these records are a stored format. A key that is left out is null, so that a refusal can name it.
internal sealed record StoredManifest(int? Version, bool? Header, StoredFixture?[]? Fixtures);

internal sealed record StoredEndings(
    [property: JsonPropertyName("3-1")] string? Flat,
    [property: JsonPropertyName("3-2")] string? TwoLevel
);

internal sealed record StoredFixture(
    string? Name,
    string? Purpose,
    StoredSource? Source,
    StoredEndings? Endings,
    bool? Graded,
    bool? Course
)
{
    /// <exception cref="UserError">A value is missing or not allowed.</exception>
    public Fixture ToFixture() =>
        new(
            Name is not null && Manifest.IsName(Name) ? Name : throw ManifestKeys.Refuse("name"),
            Purpose is not null && Manifest.IsPurpose(Purpose) ? Purpose : throw ManifestKeys.Refuse("purpose"),
            Source?.ToWorkload() ?? throw ManifestKeys.Refuse("source"),
            ToEnding(Endings?.Flat, "endings.3-1"),
            ToEnding(Endings?.TwoLevel, "endings.3-2"),
            Graded ?? throw ManifestKeys.Refuse("graded"),
            Course ?? false
        )
        {
            Seed = Source.Seed,
        };

    private static Ending ToEnding(string? name, string key) =>
        Array.Find(Names.Endings, ending => ending.Name == name)?.Value ?? throw ManifestKeys.Refuse(key);
}

internal sealed record StoredSource(string?[]? Listing, int? Processes, uint? Seed, string? Geometry)
{
    public Workload ToWorkload() =>
        Fixture.RequireBothParts(
            this switch
            {
                { Listing: null, Processes: not (>= 1 and <= CourseGenerator.MaxProcesses) } =>
                    throw ManifestKeys.Refuse("source.processes"),
                { Listing: null, Processes: int count, Seed: uint seed } => CourseGenerator.Generate(
                    count,
                    seed,
                    Geometry is null ? null : GeneratorGeometry.Parse(Geometry)
                ),
                { Listing: { } lines, Processes: null, Seed: null, Geometry: null } when !lines.Contains(null) =>
                    Workload.ParseListing(string.Join('\n', lines)),
                _ => throw ManifestKeys.Refuse("source"),
            }
        );
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    AllowDuplicateProperties = false,
    AllowTrailingCommas = true,
    ReadCommentHandling = JsonCommentHandling.Skip
)]
[JsonSerializable(typeof(StoredManifest))]
internal sealed partial class ManifestJson : JsonSerializerContext;
