using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using PagingSim.Checker;
using PagingSim.Checker.Running;
using PagingSim.Cli.Inputs;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;

namespace PagingSim.Cli.Results;

/// <summary>The result for machines. Keys may be added, and none may go.</summary>
internal static class JsonReport
{
    private const int Version = 1;

    public static byte[] Write(CheckResult check, Phrasebook book)
    {
        var (request, sentences) = (check.Request, new Sentences(check.Request, book));
        var report = new JsonObject
        {
            ["version"] = Version,
            ["part"] = request.Variant.Part.Name(),
            ["header"] = request.Variant.HasHeader,
            ["passed"] = check.Passed,
            ["cases"] = new JsonObject
            {
                ["total"] = check.Tally.Count(),
                ["passed"] = check.Tally.Count(ruling: Ruling.Passed),
            },
            ["seed"] = request.Random.Count > 0 ? request.Random.Seed : null,
            ["faults"] = check.Faults.ToJson(fault => new JsonObject
            {
                ["cause"] = fault.Cause,
                ["cases"] = fault.Cases.ToJson(name => name),
                ["input"] = fault.Witness.Workload.ToListing(),
                ["expected"] = fault.Witness.Verdict.Difference?.Expected ?? "",
                ["printed"] = fault.Witness.Verdict.Difference?.Actual ?? "",
                ["explanation"] = sentences.Explanation(fault),
                ["result"] = new Sentences(request, Phrasebook.English).Summary(fault.Witness.Verdict),
                ["file"] = fault.Witness.Crash?.File,
                ["line"] = fault.Witness.Crash?.Line,
            }),
            ["warnings"] = check.Warnings.ToJson(warning => new JsonObject
            {
                ["kind"] = Phrasebook.Name(warning.Kind),
                ["file"] = warning.Place?.File,
                ["line"] = warning.Place?.Line,
                ["text"] = sentences.Text(warning),
            }),
            ["notes"] = check.Notes.ToJson(note => new JsonObject
            {
                ["kind"] = Phrasebook.Name(note),
                ["text"] = sentences.Text(note),
            }),
        };

        using var bytes = new MemoryStream();
        using (
            var writer = new Utf8JsonWriter(
                bytes,
                new()
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            )
        )
        {
            report.WriteTo(writer);
        }

        return [.. bytes.ToArray(), (byte)'\n'];
    }
}
