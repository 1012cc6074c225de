using System.Text.Json.Nodes;
using PagingSim.Checker;
using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Running;
using PagingSim.Cli.Inputs;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;

namespace PagingSim.Cli.Results;

/// <summary>The result for machines. Keys may be added, but never removed.</summary>
internal static class JsonReport
{
    private const int Version = 1;

    public static byte[] Write(CheckResult check, Phrasebook book)
    {
        var request = check.Request;
        var wording = new ResultWording(request, book);
        var report = new JsonObject
        {
            ["version"] = Version,
            ["part"] = request.Variant.Part.Name(),
            ["header"] = request.Variant.HasHeader,
            ["trace"] = request.RequiresTrace,
            ["passed"] = check.Passed,
            ["cases"] = new JsonObject
            {
                ["total"] = check.Tally.Count(),
                ["passed"] = check.Tally.Count(ruling: Ruling.Passed),
            },
            ["seed"] = check.Tally.Count(CaseGroup.Random) > 0 ? request.Added.Seed : null,
            ["steps"] = check.Diagnosis.Steps.ToJson(step => new JsonObject
            {
                ["name"] = step.Step.Name,
                ["state"] = Phrasebook.Name(step.State),
            }),
            ["faults"] = check.Bugs.ToJson(bug => Describe(bug, wording, request)),
            ["warnings"] = check.Warnings.ToJson(warning => Describe(warning, wording)),
            ["notes"] = check.Notes.ToJson(note => new JsonObject
            {
                ["kind"] = Phrasebook.Name(note),
                ["text"] = wording.Text(note),
            }),
        };
        return report.ToUtf8();
    }

    private static JsonObject Describe(Bug bug, ResultWording wording, CheckRequest request) =>
        new()
        {
            ["cause"] = bug.Cause,
            ["step"] = bug.Step?.Name,
            ["cases"] = bug.Cases.ToJson(name => name),
            ["input"] = bug.Witness.Workload.ToListing(),
            ["expected"] = bug.Witness.Verdict.Difference?.Expected ?? "",
            ["printed"] = bug.Witness.Verdict.Difference?.Actual ?? "",
            ["explanation"] = wording.Explanation(bug),
            ["facts"] = wording.Facts(bug).ToJson(fact => fact),
            ["result"] = new ResultWording(request, Phrasebook.English).Summary(bug.Witness.Verdict),
            ["file"] = bug.Witness.Error?.Place.File,
            ["line"] = bug.Witness.Error?.Place.Line,
        };

    private static JsonObject Describe(Warning warning, ResultWording wording) =>
        new()
        {
            ["kind"] = Phrasebook.Name(warning.Kind),
            ["file"] = warning.Place?.File,
            ["line"] = warning.Place?.Line,
            ["text"] = wording.Text(warning),
        };
}
