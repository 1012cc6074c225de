using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing;

/// <summary>Makes inputs that fill the standard machine but for a few frames, and then end in a chosen way.</summary>
internal static class NearlyFull
{
    private const int Processes = 6;

    // The filling starts with the first of these, and leaves the others alone.
    private const byte MappedPage = 0;
    private const byte NewPage = 1;
    private const byte OddPage = 2;
    private const byte NewTablePage = 56;

    /// <param name="theory">Tells the part, and how many frames this program's root tables take.</param>
    /// <param name="spareFrames">How many frames the filling leaves.</param>
    /// <param name="rounds">
    /// What follows, with a letter for each process: a <c>h</c>it, a new <c>p</c>age, a page of a new <c>t</c>able,
    /// or a dot when the process has finished.
    /// </param>
    public static Workload Then(Theory theory, int spareFrames, params string[] rounds)
    {
        var sequences = Fill(theory, spareFrames);
        foreach (var (pid, letter) in rounds.SelectMany(round => round.Index()).Where(turn => turn.Item != '.'))
        {
            byte page = letter switch
            {
                'h' => MappedPage,
                'p' => NewPage,
                _ => NewTablePage,
            };
            sequences[pid].Add(page);
        }

        return WorkloadEdits.Of(sequences);
    }

    private static List<List<byte>> Fill(Theory theory, int spareFrames)
    {
        var (geometry, part) = (Geometry.Standard, theory.Variant.Part);
        int left = geometry.Frames - spareFrames - (Processes * theory.Reading.RootFramesTaken(geometry, part));
        var sequences = Enumerable.Range(0, Processes).Select(_ => new List<byte>()).ToList();

        List<byte> filled = [];
        int FramesFor(List<byte> pages) => Simulation.Run(WorkloadEdits.Of([pages]), part).Frames;

        // Every round is whole, so that the ending starts with the first process.
        void AddRound(byte page)
        {
            int cost = FramesFor([.. filled, page]) - FramesFor(filled);
            filled.Add(page);
            foreach (var sequence in sequences)
            {
                bool fits = cost <= left;
                sequence.Add(fits ? page : MappedPage);
                left -= fits ? cost : 0;
            }
        }

        foreach (byte page in StepInputs.OrdinaryPages.Except([NewPage, OddPage]).TakeWhile(_ => left > 1))
        {
            AddRound(page);
        }

        AddRound(OddPage);
        return sequences;
    }
}
