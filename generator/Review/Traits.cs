using PagingSim.Generator.Model;

namespace PagingSim.Generator.Review;

/// <summary>
/// What can be said of a changed line besides its edit. A count that grows in the process that failed, and one that
/// wrongly grows in the first process, are the same edit: only their traits tell them apart.
/// </summary>
internal static class Traits
{
    // Any two lines share something by chance.
    private const int FewestLinesToCompare = 3;

    /// <summary>What is true of every one of these lines, in words that follow "All are".</summary>
    public static List<string> SharedBy(List<Occurrence> kind)
    {
        if (kind.Count < FewestLinesToCompare)
        {
            return [];
        }

        var shared = Of(kind[0]);
        if (kind.TrueForAll(occurrence => occurrence.Snapshot == kind[0].Snapshot))
        {
            shared.RemoveAll(OfTheRun(kind[0]).Contains);
        }

        foreach (var occurrence in kind.TakeWhile(_ => shared.Count > 0))
        {
            shared = [.. shared.Intersect(Of(occurrence))];
        }

        // "in runs that finish (ending: exact)" already says "in runs that finish".
        return shared.FindAll(trait =>
            !shared.Exists(other => other.StartsWith($"{trait} (", StringComparison.Ordinal))
        );
    }

    /// <summary>Adds to the examples, each time the line that is least like all that were chosen.</summary>
    public static List<Occurrence> AddUnlikeExamples(List<Occurrence> examples, List<Occurrence> kind, int most)
    {
        // A rewording has thousands of lines, and a few of each process in each snapshot are enough to choose from.
        var candidates = kind.ExceptBy(examples.Select(example => example.Place), occurrence => occurrence.Place)
            .GroupBy(occurrence => (occurrence.Snapshot, occurrence.Line.Identity?.Pid, ShapeOf(occurrence)))
            .SelectMany(ofOneProcess => ofOneProcess.Take(most))
            .ToDictionary(occurrence => occurrence, WithItsFixtureAndShape);

        List<Occurrence> chosen = [.. examples];
        while (chosen.Count < most && candidates.Count > 0)
        {
            var chosenTraits = chosen.ConvertAll(WithItsFixtureAndShape);
            var furthest = candidates
                .MaxBy(candidate => chosenTraits.Min(other => Distance(candidate.Value, other)))
                .Key;
            candidates.Remove(furthest);
            chosen.Add(furthest);
        }

        return chosen;
    }

    private static int Distance(List<string> traits, List<string> others) =>
        traits.Count(trait => !others.Contains(trait)) + others.Count(trait => !traits.Contains(trait));

    private static List<string> WithItsFixtureAndShape(Occurrence occurrence) =>
        [occurrence.Snapshot.Case.Fixture.Name, ShapeOf(occurrence), .. Of(occurrence)];

    private static string ShapeOf(Occurrence occurrence) =>
        LineShape.Of(occurrence.Line.After ?? occurrence.Line.Before ?? "");

    private static List<string> Of(Occurrence occurrence) =>
        [.. OfTheProcess(occurrence), .. OfTheRun(occurrence), .. OfTheNumbers(occurrence.Line)];

    private static IEnumerable<string> OfTheProcess(Occurrence occurrence)
    {
        if (occurrence.Line.Identity?.Pid is not long pid)
        {
            yield break;
        }

        yield return $"in process {pid}";
        if (occurrence.Run is not { Result.Processes: [var first, ..] processes } run)
        {
            yield break;
        }

        if (pid == first.Pid)
        {
            yield return "in the first process";
        }

        if (pid == processes[^1].Pid)
        {
            yield return "in the last process";
        }

        if (run is { Result.IsOutOfMemory: true, Accesses: [.., var failed] } && pid == failed.Pid)
        {
            yield return "in the process that found no frame";
        }
    }

    private static IEnumerable<string> OfTheRun(Occurrence occurrence)
    {
        yield return $"in part {occurrence.Snapshot.Case.Part.Name()}";
        if (occurrence.Run is not { } run)
        {
            yield break;
        }

        string runs = run.Result.IsOutOfMemory ? "in runs that are out of memory" : "in runs that finish";
        yield return runs;
        yield return $"{runs} (ending: {run.Result.Ending.Name()})";
        if (run.Workload.Header is not null)
        {
            yield return "in inputs with a header";
        }
    }

    private static IEnumerable<string> OfTheNumbers(LineChange line)
    {
        string text = line.After ?? line.Before ?? "";
        var numbers = LineShape.NamesOfNumbers(text).Zip(LineShape.Numbers(text));

        // The PID is a trait already.
        bool startsWithThePid = line.Identity is { Role: LineRole.Access or LineRole.Process };
        return numbers
            .Skip(startsWithThePid ? 1 : 0)
            .Select(number => $"in lines whose {number.First} is {number.Second}");
    }
}
