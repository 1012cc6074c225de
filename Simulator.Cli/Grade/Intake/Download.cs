using PagingSim.Checker.Building;
using PagingSim.Cli.Wording;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>What one student handed in, not yet unpacked.</summary>
internal sealed record Upload(string Name, List<Entry> Entries);

/// <summary>A folder or zip of a whole class, divided into submissions.</summary>
internal sealed class Download : IDisposable
{
    private const int MostWrappers = 8;

    private readonly ZipOpener zips = new();

    public Download(string source)
    {
        try
        {
            var entries = UserError.About(source, () => List(source));
            for (int depth = 0; depth < MostWrappers && Unwrap(entries) is { } inner; depth++)
            {
                entries = inner;
            }

            Divide(entries);
            if (Uploads.Count == 0)
            {
                throw new UserError($"{source}: found no submission here; each is a folder, a zip or a loose .c file");
            }
        }
        catch
        {
            zips.Dispose();
            throw;
        }
    }

    public List<Upload> Uploads { get; } = [];

    /// <summary>Loose files that are no one's submission, such as a roster.</summary>
    public List<string> Strays { get; } = [];

    public void Dispose() => zips.Dispose();

    private static bool IsContainer(Entry entry) =>
        entry.Path.Length > 1 || entry.Kind != EntryKind.File || FileNames.IsArchive(entry.Path[0]);

    private static bool IsWork(Entry entry) => FileNames.IsSource(entry.Name) || FileNames.IsArchive(entry.Name);

    // One student's folder has sources, or a folder for each part. A class's has several students' work.
    private static bool LooksLikeAClass(string name, List<Entry> inside)
    {
        var work = inside.FindAll(IsWork);
        var containers = work.Where(IsContainer).Select(entry => entry.Path[0]).Distinct().ToList();
        int students = work.Select(entry => FileNames.StudentIn(entry.Name) ?? FileNames.StudentIn(entry.Path[0]))
            .OfType<string>()
            .Distinct()
            .Count();
        bool isOneStudents =
            work.Exists(entry => !IsContainer(entry))
            || containers.TrueForAll(container => FileNames.PartIn(container) is not null);
        return !FileNames.IsUpload(name)
            && (students > 1 || containers.Exists(FileNames.IsUpload) || (containers.Count > 1 && !isOneStudents));
    }

    private List<Entry> List(string source)
    {
        if (Directory.Exists(source))
        {
            return [.. Entries.Of(new DirectoryInfo(source), [])];
        }

        var file = new FileInfo(FileIdentity.FollowLinks(source));
        try
        {
            return file.Exists
                ? [.. Entries.Of(zips.Open(Entries.Of(file, []) with { Path = [source] }, long.MaxValue), [])]
                : throw new UserError($"{source}: no such file or folder");
        }
        catch (UnreadableException error)
        {
            throw new UserError(error.Why.Say(Phrasebook.English));
        }
    }

    /// <summary>The contents of the one folder or zip that wraps all the submissions, if there is one.</summary>
    private List<Entry>? Unwrap(List<Entry> entries, int depth = 0)
    {
        if (
            depth > MostWrappers
            || entries.Where(entry => IsContainer(entry) || IsWork(entry)).GroupBy(entry => entry.Path[0]).ToList()
                is not [var only]
        )
        {
            return null;
        }

        try
        {
            List<Entry> inside = only.ToList() is [{ Path.Length: 1, Kind: EntryKind.File } file]
                ? FileNames.IsZip(file.Name)
                    ? [.. Entries.Of(zips.Open(file, file.Checksum is null ? long.MaxValue : Unpacker.LargestZip), [])]
                    : []
                :
                [
                    .. only.Where(entry => entry.Path.Length > 1)
                        .Select(entry => entry with { Path = entry.Path[1..] }),
                ];
            return
                (
                    LooksLikeAClass(only.Key, inside) ? inside
                    : FileNames.IsUpload(only.Key) ? null
                    : Unwrap(inside, depth + 1)
                )
                    is { } found
                ? [.. found, .. entries.Where(entry => entry.Path[0] != only.Key)]
                : null;
        }
        catch (UnreadableException)
        {
            // It gets a row that says why.
            return null;
        }
    }

    private void Divide(List<Entry> entries)
    {
        Uploads.AddRange(
            entries
                .Where(IsContainer)
                .GroupBy(entry => entry.Path[0])
                .Select(group => new Upload(group.Key, [.. group]))
        );
        var owners = Uploads
            .SelectMany(upload => new[] { FileNames.Owner(upload.Name), FileNames.StudentIn(upload.Name) })
            .ToHashSet();
        var loose = entries.FindAll(entry => !IsContainer(entry));

        // A header with no one's name on it is offered to all the loose sources.
        var headers = loose.FindAll(entry =>
            SourceText.IsHeader(entry.Name)
            && FileNames.StudentIn(entry.Name) is null
            && !FileNames.IsUpload(entry.Name)
        );
        foreach (var group in loose.Except(headers).GroupBy(entry => FileNames.Owner(entry.Name)))
        {
            string name = string.Join(
                " + ",
                (group.Any(IsWork) ? group.Where(IsWork) : group)
                    .Select(entry => entry.Name)
                    .Order(StringComparer.Ordinal)
            );
            bool isSomeones =
                group.Any(entry => FileNames.IsUpload(entry.Name) || FileNames.StudentIn(entry.Name) is not null)
                && !owners.Contains(group.Key);
            if (group.Any(IsWork) || isSomeones)
            {
                Uploads.Add(new Upload(name, [.. group, .. headers]));
            }
            else
            {
                Strays.Add(name);
            }
        }

        Uploads.Sort((one, other) => string.CompareOrdinal(one.Name, other.Name));
        Strays.Sort(StringComparer.Ordinal);
    }
}
