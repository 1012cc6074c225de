namespace PagingSim.Bench;

/// <summary>A measurement beside its baseline from the same run, and the most that their ratio may be.</summary>
internal sealed record Figure(string What, double Ours, double Baseline, string Unit, double? MostRatio = null)
{
    public bool Holds => MostRatio is null || Ours / Baseline <= MostRatio;

    public override string ToString() =>
        $"| {What} | {Ours:0.##} {Unit} | {Baseline:0.##} {Unit} | {Ours / Baseline:0.00} | {(MostRatio is null ? "" : $"at most {MostRatio}")}{(Holds ? "" : ": MISSED")} |";
}
