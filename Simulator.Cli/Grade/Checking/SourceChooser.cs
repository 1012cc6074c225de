using System.Text.RegularExpressions;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Generator.Model;

namespace PagingSim.Cli.Grade.Checking;

/// <summary>What running a source has shown: the part whose report it prints, and how it does in that part.</summary>
internal sealed record Behaviour(Part Part, bool PassesTheCoursesFiles);

/// <summary>The best sources for a part. Several are ambiguous.</summary>
internal sealed record SourceChoice(List<SourceFile> Best, params IReadOnlyList<Remark> Remarks)
{
    /// <summary>The other sources for the part, which a remark names.</summary>
    public List<SourceFile> PassedOver { get; init; } = [];
}

/// <summary>The one place that decides which source is which part.</summary>
internal sealed partial class SourceChooser(List<SourceFile> files)
{
    private const int MostSourcesTried = 6;

    /// <summary>Why a source is taken for a part, the best reason first.</summary>
    private enum Reason
    {
        HandoutsName,
        Name,
        PairedNames,
        PassesTheCoursesFiles,
        Closest,
        Backup,
    }

    /// <summary>The sources whose behaviour is needed, since their names leave a part without a source.</summary>
    public List<SourceFile> ToTry
    {
        get
        {
            var named = Programs
                .Select(ByName)
                .Where(claim => claim is { Reason: not Reason.Backup })
                .Select(claim => claim?.Part);
            var unnamed = Programs.Where(file => file.HasMain && ByName(file) is null).OrderBy(IsABackup);
            return named.Distinct().Count() == 2
                ? []
                : [.. unnamed.DistinctBy(file => file.Text).Take(MostSourcesTried)];
        }
    }

    // A source without main counts only when its part has no other, so that the compiler can say what it lacks.
    private List<SourceFile> Programs => field ??= FindPrograms();

    /// <param name="part">The part to find a source for.</param>
    /// <param name="tried">What each of <see cref="ToTry"/> did, or null if it printed no report.</param>
    public SourceChoice Choose(Part part, IReadOnlyDictionary<SourceFile, Behaviour?> tried)
    {
        var claims =
            from file in Programs
            let claim = ByName(file) ?? (tried.TryGetValue(file, out var shown) ? ByBehaviour(file, shown) : null)
            where claim?.Part == part
            orderby claim.Reason
            select (File: file, claim.Reason);
        var candidates = claims.DistinctBy(candidate => candidate.File.Text).ToList();
        if (candidates is not [var (first, reason), ..])
        {
            return new SourceChoice([]);
        }

        var best = candidates
            .Where(candidate => candidate.Reason == reason)
            .Select(candidate => candidate.File)
            .ToList();
        if (best.Count > 1)
        {
            return new SourceChoice(best, new Remark("ambiguous", part.Name(), List(best)));
        }

        List<Remark> remarks = [.. Explain(first, reason, part)];
        var passedOver = candidates.Skip(1).Select(candidate => candidate.File).ToList();
        if (passedOver.Count > 0)
        {
            string others = List(passedOver);
            remarks.Add(
                reason == Reason.HandoutsName
                    ? Remark.Routine("handouts-name", part.Name(), first.FullName, others)
                    : new Remark("preferred", part.Name(), first.FullName, others)
                    {
                        IsRoutine = candidates[1].Reason == Reason.Backup,
                    }
            );
        }

        return new SourceChoice(best, remarks) { PassedOver = passedOver };
    }

    private static string List(IEnumerable<SourceFile> some) => string.Join(", ", some.Select(file => file.FullName));

    private static IEnumerable<Remark> Explain(SourceFile file, Reason reason, Part part) =>
        reason switch
        {
            Reason.HandoutsName => [],
            Reason.PassesTheCoursesFiles => [Remark.Routine("by-behaviour", part.Name(), file.FullName)],
            Reason.Closest => [new Remark("closest", part.Name(), file.FullName)],
            Reason.Backup => [new Remark("only-backup", part.Name(), file.FullName)],
            _ => [Remark.Routine("odd-name", part.Name(), file.Name)],
        };

    /// <summary>The part that a folder's name or a lone digit suggests. Alone it is weak: Canvas ends a second upload with -1.</summary>
    private static Part? Hint(SourceFile file)
    {
        var names = file.Origin.Reverse().ToList();
        return names
            .Append(file.Wrapper)
            .Select(FileNames.PartIn)
            .Concat(names.Select(FileNames.PartSuggestedBy))
            .FirstOrDefault(part => part is not null);
    }

    private List<SourceFile> FindPrograms()
    {
        var sources = files.FindAll(file => !file.IsHeader);
        var programs = sources.FindAll(file => file.HasMain);
        bool IsTheOnlyOfItsPart(SourceFile file) =>
            FileNames.PartIn(file.Name) is { } part
            && !programs.Exists(other => FileNames.PartIn(other.Name) != part.Other());
        return [.. programs, .. sources.Except(programs).Where(IsTheOnlyOfItsPart)];
    }

    private Claim? ByName(SourceFile file)
    {
        if (FileNames.PartIn(file.Name) is { } part)
        {
            var reason = FileNames.IsHandouts(file.Name) ? Reason.HandoutsName : UnlessABackup(file, Reason.Name);
            return new Claim(part, reason);
        }

        bool HasAPartner(Part hinted) =>
            Programs.Exists(other =>
                !IsABackup(other) && FileNames.PartIn(other.Name) is null && Hint(other) == hinted.Other()
            );
        return !IsABackup(file) && Hint(file) is { } hint && HasAPartner(hint)
            ? new Claim(hint, Reason.PairedNames)
            : null;
    }

    private Claim ByBehaviour(SourceFile file, Behaviour? behaviour)
    {
        bool printsTables = file.Code.Contains(ReportLabels.RootEntry.Trim('(', ')'), StringComparison.Ordinal);
        var part = behaviour?.Part ?? Hint(file) ?? (printsTables ? Part.TwoLevel : Part.Flat);
        var reason = behaviour is { PassesTheCoursesFiles: true } ? Reason.PassesTheCoursesFiles : Reason.Closest;
        return new Claim(part, UnlessABackup(file, reason));
    }

    private Reason UnlessABackup(SourceFile file, Reason reason) => IsABackup(file) ? Reason.Backup : reason;

    // os3-1.c and old/os3-1.c are equally good, so a person has to choose.
    private bool IsABackup(SourceFile file) =>
        BackupWord().IsMatch(file.FullName)
        && !Programs.Exists(other => other.Name == file.Name && !BackupWord().IsMatch(other.FullName));

    [GeneratedRegex(
        @"(?<![a-z])(backups?|bak|old|steps?|copy|draft)(?![a-z])|백업|복사본|단계",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex BackupWord();

    private sealed record Claim(Part Part, Reason Reason);
}
