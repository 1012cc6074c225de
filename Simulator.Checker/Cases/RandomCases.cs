using PagingSim.Generator.Model;
using PagingSim.Generator.Port;

namespace PagingSim.Checker.Cases;

/// <summary>Random cases, made one at a time.</summary>
internal sealed record RandomCases(int Count, uint Seed)
{
    public IEnumerable<Case> For(Variant variant)
    {
        var seeds = new GlibcRandom(Seed);
        for (int number = 1; number <= Count; number++)
        {
            var workload = new RandomWorkload((uint)seeds.Next(), variant).Draw();
            var result = Simulation.Run(workload, variant.Part);
            int count = workload.Processes.Length;
            string purpose = $"{count} {(count == 1 ? "process" : "processes")}, ending: {result.Ending.Name()}";
            var label = new CaseLabel($"random-{number}", purpose, CaseGroup.Random);
            yield return new Case(label, workload, ReportWriter.Write(result));
        }
    }
}
