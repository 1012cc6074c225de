using System.Text.Json.Nodes;
using PagingSim.Cli.Inputs;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;

namespace PagingSim.Cli.View;

/// <summary>The recording as the page's scripts read it. It is private to the page, and no stored format.</summary>
internal static class RecordingJson
{
    public static string Write(string name, Recording shown, Recording? other, Phrasebook book)
    {
        var (geometry, result) = (shown.Run.Workload.Geometry, shown.Run.Result);
        return new JsonObject
        {
            ["sentences"] = Sentences(book),
            ["name"] = name,
            ["part"] = result.Part.Name(),
            ["ending"] = result.Ending.Name(),
            ["report"] = ReportWriter.Write(result),
            ["machine"] = new JsonObject
            {
                ["pageSize"] = geometry.PageSize,
                ["frames"] = geometry.Frames,
                ["pages"] = geometry.Pages,
                ["entriesPerFrame"] = geometry.EntriesPerFrame,
            },
            ["processes"] = shown.Start.Processes.ToJson(process => new JsonObject
            {
                ["pid"] = process.Pid,
                ["root"] = process.RootFrame,
                ["start"] = ToJson(Counters.Of(process)),
            }),
            ["frames"] = shown.Frames.ToJson(use => new JsonObject
            {
                ["pid"] = use.Pid,
                ["kind"] = use.Kind,
                ["number"] = use.Number,
            }),
            ["start"] = ToJson(Counters.Of(shown.Start)),
            ["accesses"] = shown.Moments.ToJson(moment => ToJson(moment, result.Part)),
            ["curves"] = new[] { shown, other }.OfType<Recording>().ToJson(Curve),
        }.ToJsonString();
    }

    private static JsonObject ToJson(Moment moment, Part part) =>
        new()
        {
            ["pid"] = moment.Access.Pid,
            ["position"] = moment.Access.Position,
            ["page"] = moment.Access.Page,
            ["line"] = TraceWriter.WriteLine(moment.Access, part),
            ["walk"] = moment
                .Access.Steps.Zip(moment.EntryFrames)
                .ToJson(step => new JsonObject
                {
                    ["entryFrame"] = step.Second,
                    ["index"] = step.First.Index,
                    ["outcome"] = step.First.Outcome switch
                    {
                        StepOutcome.Hit => "hit",
                        StepOutcome.Fault => "fault",
                        _ => "failed",
                    },
                    ["frame"] = step.First.Frame,
                }),
            ["pageReferences"] = moment.PageReferences,
            ["process"] = ToJson(moment.Process),
            ["total"] = ToJson(moment.Total),
        };

    private static JsonObject ToJson(Counters counters) =>
        new()
        {
            ["frames"] = counters.Frames,
            ["faults"] = counters.Faults,
            ["references"] = counters.References,
        };

    private static JsonObject Curve(Recording recording) =>
        new()
        {
            ["part"] = recording.Run.Result.Part.Name(),
            ["isOutOfMemory"] = recording.Run.Result.IsOutOfMemory,
            ["frames"] = recording
                .Moments.Select(moment => moment.Total)
                .Prepend(Counters.Of(recording.Start))
                .ToJson(total => total.Frames),
        };

    private static JsonObject Sentences(Phrasebook book)
    {
        var needed = book.Sentences.Where(entry => entry.Key.Split('.')[0] is "view" or "count");
        return new JsonObject(needed.Select(entry => KeyValuePair.Create<string, JsonNode?>(entry.Key, entry.Value)));
    }
}
