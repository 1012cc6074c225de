using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace PagingSim.Tests.Support;

/// <summary>What <c>check</c> showed, and what it wrote with <c>--json</c>.</summary>
internal sealed record Report(Outcome Outcome, JsonNode Json)
{
    public string Screen => Outcome.Output;

    /// <summary>The screen with its wrapped sentences joined again.</summary>
    public string Prose => Regex.Replace(Screen, @"\n +", " ");

    public string[] Causes => [.. Json["faults"].AsArray().Select(fault => (string)fault["cause"])];

    public (string Kind, string File, int? Line)[] Warnings =>
        [
            .. Json["warnings"]
                .AsArray()
                .Select(warning =>
                    ((string)warning["kind"], Path.GetFileName((string)warning["file"]), (int?)warning["line"])
                ),
        ];

    public string[] Replays =>
        [
            .. Screen
                .Split('\n')
                .Where(line => line.StartsWith("Replay: ", StringComparison.Ordinal))
                .Select(line => line["Replay: ".Length..]),
        ];

    public Workload Input(int fault = 0) => Workload.ParseListing((string)Json["faults"][fault]["input"]);

    public Report AssertCauses(params string[] causes)
    {
        Outcome.AssertExit(causes.Length == 0 ? 0 : 1);
        Assert.That(Causes, Is.EqualTo(causes), Screen);
        return this;
    }
}
