using PagingSim.Cli.Grade.Intake;
using PagingSim.Generator.Model;

namespace PagingSim.Cli.Grade.Checking;

/// <summary>What running a source has shown: the part whose report it prints, and how it does in that part.</summary>
internal sealed record Behaviour(Part Part, bool PassesTheCoursesFiles);

/// <summary>The source that is taken for a part, and the remark on that choice if one is needed.</summary>
internal sealed record SourceChoice(SourceFile File, Remark? Remark);

/// <summary>
/// The one place that decides which source is which part. Among rivals, it takes one only for a provisional result:
/// the others are left over, which is a flag unless both parts pass.
/// </summary>
internal sealed class SourceChooser(List<SourceFile> files)
{
    private const int MostSourcesTried = 6;

    /// <summary>The sources whose behaviour is needed, since their names leave a part without a source.</summary>
    public List<SourceFile> ToTry =>
        Programs.Select(NamedPart).OfType<Part>().Distinct().Count() == 2
            ? []
            : [.. Programs.Where(file => NamedPart(file) is null).DistinctBy(file => file.Text).Take(MostSourcesTried)];

    // A backup usually lies deeper than its original, or has a longer name.
    private List<SourceFile> Programs =>
        field ??= [
            .. FindPrograms()
                .OrderByDescending(file => FileNames.IsHandouts(file.Name))
                .ThenBy(file => file.Origin.Length)
                .ThenBy(file => file.Name.Length),
        ];

    /// <param name="part">The part to find a source for.</param>
    /// <param name="tried">What each of <see cref="ToTry"/> did, or null if it printed no report.</param>
    public SourceChoice? Choose(Part part, IReadOnlyDictionary<SourceFile, Behaviour?> tried)
    {
        if (Programs.Find(file => NamedPart(file) == part) is { } named)
        {
            return new SourceChoice(
                named,
                FileNames.IsHandouts(named.Name) ? null : Remark.Routine("odd-name", part.Name(), named.Name)
            );
        }

        bool Passes(SourceFile file) => tried[file] is { PassesTheCoursesFiles: true };
        var candidates = Programs.Where(file =>
            tried.TryGetValue(file, out var shown) && (shown?.Part ?? LikeliestPart(file)) == part
        );
        if (candidates.OrderByDescending(Passes).FirstOrDefault() is not { } best)
        {
            return null;
        }

        if (Passes(best))
        {
            return new SourceChoice(best, Remark.Routine("by-behaviour", part.Name(), best.FullName));
        }

        bool isSure = tried[best] is not null && SuggestedPart(best) == part;
        return new SourceChoice(best, new Remark("closest", part.Name(), best.FullName) { IsRoutine = isSure });
    }

    /// <summary>The part that its name spells out, or else the nearest of its folders.</summary>
    private static Part? NamedPart(SourceFile file) =>
        file.Origin.Reverse().Append(file.Wrapper).Select(FileNames.PartIn).FirstOrDefault(part => part is not null);

    // This is weak: Canvas ends a name that is handed in again with -1 or -2.
    private static Part? SuggestedPart(SourceFile file) =>
        file.Origin.Reverse().Select(FileNames.PartSuggestedBy).FirstOrDefault(part => part is not null);

    private static Part LikeliestPart(SourceFile file)
    {
        bool printsTables = file.Code.Contains(ReportLabels.RootEntry.Trim('(', ')'), StringComparison.Ordinal);
        return SuggestedPart(file) ?? (printsTables ? Part.TwoLevel : Part.Flat);
    }

    // A source without main counts only when its part has no other, so that the compiler can say what it lacks.
    private List<SourceFile> FindPrograms()
    {
        var sources = files.FindAll(file => !file.IsHeader);
        var programs = sources.FindAll(file => file.HasMain);
        bool IsTheOnlyOfItsPart(SourceFile file) =>
            FileNames.PartIn(file.Name) is { } part && !programs.Exists(other => NamedPart(other) != part.Other());
        return [.. programs, .. sources.Except(programs).Where(IsTheOnlyOfItsPart)];
    }
}
