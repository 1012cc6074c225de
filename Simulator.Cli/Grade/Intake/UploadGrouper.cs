using PagingSim.Checker.Building;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Gathers the entries at the top of a class's download into one upload for each submission.</summary>
internal static class UploadGrouper
{
    public static (List<Upload> Uploads, List<string> Ignored) Group(List<Entry> entries)
    {
        // A header with no one's name on it is offered to all the loose sources.
        var shared = entries.FindAll(entry =>
            DownloadShape.IsLoose(entry) && SourceText.IsHeader(entry.Name) && !IsSomeones(entry)
        );
        var containers = entries
            .Where(entry => !DownloadShape.IsLoose(entry))
            .Select(entry => entry.Path[0])
            .Distinct()
            .ToList();
        List<Upload> uploads = [];
        List<string> ignored = [];
        foreach (var group in entries.Except(shared).GroupBy(entry => OwnerOf(entry, containers)))
        {
            var work = group.Where(DownloadShape.IsWork).ToList();
            var tops = (work.Count > 0 ? work : [.. group]).Select(entry => entry.Path[0]).Distinct();
            string name = string.Join(" + ", tops.Order(StringComparer.Ordinal));
            if (group.Any(entry => DownloadShape.MayHoldWork(entry) || IsSomeones(entry)))
            {
                uploads.Add(new Upload(name, work.Exists(DownloadShape.IsLoose) ? [.. group, .. shared] : [.. group]));
            }
            else
            {
                ignored.Add(name);
            }
        }

        return (uploads, ignored);
    }

    private static bool IsSomeones(Entry entry) =>
        SiteName.Parse(entry.Name) is not null || NumberIn(entry.Name) is not null;

    // Loose files have only their names to tell students apart, so the handout's example will do when it is the only number.
    private static string? NumberIn(string name)
    {
        bool IsItsOwn(string number) =>
            FileNames.IsHandouts(name) || name.StartsWith($"{number}.", StringComparison.Ordinal);
        return StudentNumbers.Likely(name).FirstOrDefault() ?? StudentNumbers.In(name).FirstOrDefault(IsItsOwn);
    }

    /// <summary>A key that one submission's entries share, and no other's.</summary>
    private static string OwnerOf(Entry entry, List<string> containers)
    {
        string name = entry.Path[0];
        if (SiteName.Parse(name) is { } site)
        {
            return $"user {site.Owner}";
        }

        if (!DownloadShape.IsLoose(entry))
        {
            return $"container {name}";
        }

        if (NumberIn(name) is not { } number)
        {
            return $"name {FileNames.WithoutPart(name)}";
        }

        // A report may lie beside its student's zip.
        var theirs = containers.FindAll(container =>
            StudentNumbers.In(container).Contains(number) && SiteName.Parse(container) is null
        );
        return !DownloadShape.IsWork(entry) && theirs is [var only] ? $"container {only}" : $"number {number}";
    }
}
