using System.Collections.Concurrent;
using System.Text;
using PagingSim.Checker.Running;
using PagingSim.Generator.Model;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>The folder of results. Files gather in a hidden folder inside it, and replace the earlier ones all at once.</summary>
internal sealed class ResultFolder : IDisposable
{
    public const string Sheet = "grades.csv";
    public const string Index = "index.html";
    public const string Feedback = "feedback";
    public const string Sources = "sources";
    public const string Record = $"{Sources}/record.json";

    /// <summary>Lists what the last run wrote. Release 1.0 reads it to remove that and nothing else.</summary>
    public const string Inventory = $"{Sources}/written.txt";

    private const string DraftPrefix = ".pagingsim-draft-";

    private static readonly string[] Names = [Sheet, Index, Feedback, Sources];

    private readonly ConcurrentDictionary<string, string> drafted = [];
    private readonly string folder;
    private readonly string draft;
    private readonly bool wasThere;

    public ResultFolder(string folder)
    {
        this.folder = folder;
        wasThere = Directory.Exists(folder);
        draft = UserError.About(folder, () =>
            Directory.CreateDirectory(Path.Join(folder, DraftPrefix + Path.GetRandomFileName())).FullName
        );
    }

    public static void RequireUsable(string folder, string source, bool mayHoldResults)
    {
        if (UserError.About(folder, () => FindObstacle(folder, source, mayHoldResults)) is { } problem)
        {
            throw new UserError($"{folder}: {problem}");
        }
    }

    /// <summary>Neither an edited record nor a link may lead us out of our own folders.</summary>
    public static bool IsOurs(string folder, string name)
    {
        if (!Names.Contains(name.Split('/')[0]) || name.Split('/', '\\').Contains(".."))
        {
            return false;
        }

        string withoutLinks = Path.GetFullPath(Path.Join(FileIdentity.Resolve(folder), name));
        return FileIdentity.Resolve(Path.Join(folder, name)) == withoutLinks;
    }

    public void Add(string name, byte[] contents)
    {
        Draft(name, contents);
        drafted[name] = EarlierResults.ChecksumOf(contents);
    }

    /// <summary>Puts the new files in place, whole or not at all.</summary>
    /// <param name="record">What the next run needs to know.</param>
    /// <param name="earlier">What the folder holds now.</param>
    /// <param name="stays">Tells the earlier files that belong to the new results too.</param>
    /// <returns>The files that were not ours to replace, each with the name that it has now.</returns>
    public List<(string Name, string KeptAs)> Publish(RunRecord record, EarlierResults earlier, Predicate<string> stays)
    {
        SortedDictionary<string, string> checksums = new(drafted, StringComparer.Ordinal);
        var old = earlier
            .Checksums.Where(file => !drafted.ContainsKey(file.Key) && IsOurs(folder, file.Key))
            .ToLookup(file => stays(file.Key));
        foreach (var (name, checksum) in old[true])
        {
            checksums[name] = checksum;
        }

        Draft(Record, (record with { Checksums = checksums }).Write());
        Draft(
            Inventory,
            Encoding.UTF8.GetBytes(string.Concat(checksums.Keys.Append(Record).Select(name => name + "\n")))
        );
        List<string> incoming = [.. drafted.Keys.Order(StringComparer.Ordinal), Inventory, Record];
        if (incoming.Find(name => !IsOurs(folder, name) || Directory.Exists(Path.Join(folder, name))) is { } obstacle)
        {
            throw new UserError($"{folder}: {obstacle} is in the way of the results; move it");
        }

        return UserError.About(folder, () => Swap(incoming, [.. old[false].Select(file => file.Key)], earlier));
    }

    public void Dispose()
    {
        Workspace.Remove(draft);
        if (!wasThere && Directory.Exists(folder) && !Directory.EnumerateFileSystemEntries(folder).Any())
        {
            Directory.Delete(folder);
        }
    }

    private static string? FindObstacle(string folder, string source, bool mayHoldResults)
    {
        if (File.Exists(folder))
        {
            return $"{FileProblems.IsNoFolder}";
        }

        if (FileIdentity.IsWithin(folder, source))
        {
            return $"this is inside {source}, which is never changed; name another folder";
        }

        if (Names.Any(name => FileIdentity.IsWithin(source, Path.Join(folder, name))))
        {
            return $"the results would replace {source}; name another folder";
        }

        if (!mayHoldResults && Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any())
        {
            return "this folder is not empty; add --force to replace the results in it, or --update to add to them";
        }

        string? obstacle = Array.Find(Names, name =>
            IsInTheWay(Path.Join(folder, name), isFolder: name is Feedback or Sources)
        );
        return obstacle is null ? null : $"{obstacle} is in the way of the results; move it";
    }

    private static bool IsInTheWay(string path, bool isFolder) =>
        new FileInfo(path).LinkTarget is not null || (isFolder ? File.Exists(path) : Directory.Exists(path));

    private void Draft(string name, byte[] contents) => UserError.About(folder, () =>
        {
            var file = new FileInfo(Path.Join(draft, "new", name));
            file.Directory?.Create();
            File.WriteAllBytes(file.FullName, contents);
        });

    private List<(string Name, string KeptAs)> Swap(List<string> incoming, List<string> stale, EarlierResults earlier)
    {
        List<(string, string)> kept = [];
        using var moves = new UndoableMoves();
        foreach (string name in stale.Concat(incoming).Where(name => File.Exists(Path.Join(folder, name))))
        {
            string checksum = EarlierResults.ChecksumOf(File.ReadAllBytes(Path.Join(folder, name)));
            bool isReplaceable =
                name is Record or Inventory
                || checksum == earlier.Checksums.GetValueOrDefault(name)
                || checksum == drafted.GetValueOrDefault(name);
            if (isReplaceable)
            {
                moves.Move(Path.Join(folder, name), Path.Join(draft, "old", name));
            }
            else
            {
                string keptAs = NameToKeep(name);
                moves.Move(Path.Join(folder, name), Path.Join(folder, keptAs));
                kept.Add((name, keptAs));
            }
        }

        incoming.ForEach(name => moves.Move(Path.Join(draft, "new", name), Path.Join(folder, name)));
        Array.ForEach(Enum.GetValues<Part>(), part =>
            Directory.CreateDirectory(Path.Join(folder, Sources, part.Name()))
        );
        moves.Commit();
        RemoveEmptyFolders(stale);
        return kept;
    }

    // A kept source loses its extension, or JPlag would compare it too.
    private string NameToKeep(string name)
    {
        string extension = name.StartsWith(Sources, StringComparison.Ordinal) ? "" : Path.GetExtension(name);
        string stem = name[..^extension.Length];
        var choices = Enumerable.Range(1, int.MaxValue).Select(number => $"{stem}.kept-{number}{extension}");
        return choices.First(choice => !Path.Exists(Path.Join(folder, choice)) && !drafted.ContainsKey(choice));
    }

    // JPlag would take an empty folder for a submission.
    private void RemoveEmptyFolders(List<string> removed)
    {
        foreach (string name in removed.Where(name => name.Count('/') > 2))
        {
            var home = new FileInfo(Path.Join(folder, name)).Directory;
            if (home is { Exists: true } && !home.EnumerateFileSystemInfos().Any())
            {
                Workspace.Remove(home.FullName);
            }
        }
    }
}
