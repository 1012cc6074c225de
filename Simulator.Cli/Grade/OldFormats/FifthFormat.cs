using System.Text.Json;
using System.Text.Json.Nodes;
using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Cli.Wording;

namespace PagingSim.Cli.Grade.OldFormats;

/// <summary>Rewrites the keys of format 5 as those of format 6. Formats 2 to 4 have the same keys for the class's cases.</summary>
internal static class FifthFormat
{
    public static JsonNode Upgrade(JsonNode old)
    {
        var record = old.DeepClone();

        // No earlier release confirmed a pass, and the class keeps its cases until a recheck.
        int count = (int?)record["random"]?["count"] ?? throw new JsonException();
        record["added"] = new JsonObject
        {
            ["asked"] = count > 0 ? count : null,
            ["seed"] = record["random"]?["seed"]?.DeepClone(),
            ["confirmsAPass"] = false,
        };

        var marks = record["ownCells"]?.AsObject() ?? [];
        record["marks"] = new JsonObject(
            marks.Select(own =>
                KeyValuePair.Create(
                    own.Key.StartsWith("place ", StringComparison.Ordinal)
                        ? $"work {own.Key["place ".Length..]}"
                        : own.Key,
                    own.Value?.DeepClone()
                )
            )
        );
        return record;
    }

    /// <summary>A source that came with formats 1 to 3 has no path. It gets the one that its includes expect.</summary>
    public static RunRecord WithPaths(RunRecord record, ResultFolder results)
    {
        var stored = new StoredSources(results, record.Checksums.Select(file => (file.Key, file.Value)));
        IReadOnlyList<StoredSource> Place(IReadOnlyList<StoredSource> sources) =>
            sources.All(source => source.Path is null) && stored.Restore(sources) is { } files
                ?
                [
                    .. sources.Zip(PartSources.PutWhereIncluded(files), (source, file) =>
                        source with
                        {
                            Path = file.Path,
                        }
                    ),
                ]
                : sources;
        History PlaceAll(History history) =>
            history with
            {
                Versions =
                [
                    .. history.Versions.Select(version => KeepUtf16(version with { Sources = Place(version.Sources) })),
                ],
                Submissions =
                [
                    .. history.Submissions.Select(upload => upload with { Ungraded = Place(upload.Ungraded) }),
                ],
            };
        return record with { Histories = [.. record.Histories.Select(PlaceAll)] };
    }

    /// <summary>No earlier format records the notes of its sheet. They were today's, but for the words of an approval.</summary>
    public static RunRecord WithWrittenCells(RunRecord record, string folder)
    {
        string approved = new Remark("cleared").Say(Phrasebook.English);
        IEnumerable<string> Spellings(string notes) =>
            [
                notes.Replace(approved, "the staff have looked at this row's flags", StringComparison.Ordinal),
                notes.Replace(approved, "", StringComparison.Ordinal).TrimEnd(';', ' '),
            ];
        var notes = record.Table(folder).Rows.SelectMany(row => Spellings(GradeSheet.CellsOf(row)[GradeSheet.Notes]));
        return record with
        {
            WrittenCells =
            [
                .. notes.Distinct().Select(text => GradeSheet.ChecksumsOf(new() { [GradeSheet.Notes] = text }).Notes),
            ],
        };
    }

    // Only a note tells that a source was UTF-16, and a recheck must not clear that flag.
    private static PartVersion KeepUtf16(PartVersion version) =>
        version.Sources is [var main, ..]
        && version.Result.Notes.Any(note => note.English.EndsWith("refuse UTF-16", StringComparison.Ordinal))
            ? version with
            {
                Sources = [main with { WasUtf16 = true }, .. version.Sources.Skip(1)],
            }
            : version;
}
