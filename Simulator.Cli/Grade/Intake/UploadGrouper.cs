using PagingSim.Checker.Building;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Gathers the entries at the top of a class's sections into one upload for each submission.</summary>
internal static class UploadGrouper
{
    public static (List<Upload> Uploads, List<string> Ignored) Group(List<List<Entry>> sections, Site site)
    {
        List<(SiteName Name, Entry Entry)> ofTheSite = [];
        List<Upload> uploads = [];
        List<string> ignored = [];
        foreach (var section in sections)
        {
            List<Entry> plain = [];
            foreach (var entry in section)
            {
                if (SiteName.Parse(entry.Path[0], site) is { } name)
                {
                    ofTheSite.Add((name, entry));
                }
                else
                {
                    plain.Add(entry);
                }
            }

            GroupPlain(plain, uploads, ignored);
        }

        foreach (var user in ofTheSite.GroupBy(item => item.Name.User))
        {
            var entries = user.Select(item => AsGiven(item.Entry, item.Name)).ToList();
            uploads.Add(new Upload(NameOf([.. user.Select(item => item.Entry)]), entries, user.Key));
        }

        return (uploads, ignored);
    }

    // Moodle's folder has no name of the student's choosing.
    private static Entry AsGiven(Entry entry, SiteName name) =>
        entry with
        {
            Path = entry.Path.SetItem(0, name.Given == "" ? name.User.Person : name.Given),
        };

    private static string NameOf(List<Entry> entries)
    {
        var work = entries.FindAll(DownloadShape.IsWork);
        var tops = (work.Count > 0 ? work : entries).Select(entry => entry.Path[0]).Distinct();
        return string.Join(Upload.BetweenNames, tops.Order(StringComparer.Ordinal));
    }

    private static void GroupPlain(List<Entry> entries, List<Upload> uploads, List<string> ignored)
    {
        // A loose list.h has no student number, so every loose source may include it.
        var shared = entries.FindAll(entry =>
            DownloadShape.IsLoose(entry) && SourceText.IsHeader(entry.Name) && NumberIn(entry.Name) is null
        );
        var containers = DownloadShape.ContainersOf(entries);
        foreach (var group in entries.Except(shared).GroupBy(entry => OwnerOf(entry, containers)))
        {
            List<Entry> own = [.. group];
            if (!own.Exists(entry => DownloadShape.MayHoldWork(entry) || NumberIn(entry.Name) is not null))
            {
                ignored.Add(NameOf(own));
                continue;
            }

            bool hasLooseSources = own.Exists(entry => DownloadShape.IsWork(entry) && DownloadShape.IsLoose(entry));
            uploads.Add(new Upload(NameOf(own), hasLooseSources ? [.. own, .. shared] : own, User: null));
        }
    }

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
        if (!DownloadShape.IsLoose(entry))
        {
            return KeyOfContainer(name);
        }

        if (NumberIn(name) is not { } number)
        {
            return $"name {FileNames.WithoutPart(name)}";
        }

        // A report may lie beside its student's zip.
        var theirs = containers.Where(container => StudentNumbers.In(container).Contains(number));
        var keys = theirs.Select(KeyOfContainer).Distinct().ToList();
        return !DownloadShape.IsWork(entry) && keys is [var only] ? only : $"number {number}";
    }

    // 209900001_3-1.zip and 209900001_3-2.zip are one submission.
    private static string KeyOfContainer(string name) =>
        FileNames.PartIn(name) is not null && StudentNumbers.Likely(name).Any()
            ? $"parts {FileNames.WithoutPart(name)}"
            : $"container {name}";
}
