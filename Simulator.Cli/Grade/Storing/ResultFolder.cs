using System.Text.Json;
using PagingSim.Checker.Running;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Generator.Model;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>What is left to do once a draft is complete.</summary>
/// <param name="Stale">The earlier files that the new results do not have.</param>
/// <param name="Earlier">The checksums of what the earlier run wrote. A file with any other is someone's work.</param>
internal sealed record SwapPlan(IReadOnlyList<string> Stale, IReadOnlyDictionary<string, string> Earlier);

/// <summary>
/// How the results are written safely. One run at a time holds the folder's lock. Its files gather in a hidden draft, and
/// a plan is written last. Without the plan, the old results are untouched. With it, any later run can finish the swap.
/// </summary>
internal sealed class ResultFolder : IDisposable
{
    public const string DraftName = ".pagingsim-draft";

    private const string LockName = ".pagingsim-lock";

    private readonly SortedDictionary<string, string> checksums = new(StringComparer.Ordinal);
    private readonly Lock stashing = new();
    private readonly FileStream? folderLock;
    private readonly bool wasThere;

    /// <exception cref="UserError">It cannot hold results, or another run is using it.</exception>
    public ResultFolder(string folder, string? source, bool onlyReads = false)
    {
        if (UserError.About(folder, () => ResultNames.FindObstacle(folder, source)) is { } problem)
        {
            throw new UserError($"{folder}: {problem}");
        }

        Folder = folder;
        wasThere = Directory.Exists(folder);

        // A reader needs the lock only to clear up after a run that was killed.
        folderLock = onlyReads && !Directory.Exists(Draft) ? null : UserError.About(folder, TakeLock);
    }

    public string Folder { get; }

    /// <summary>The files that were not ours to replace, each with the name that it has now.</summary>
    public List<(string Name, string KeptAs)> Kept { get; } = [];

    public bool IsEmpty => Directory.EnumerateFileSystemEntries(Folder).All(path => Path.GetFileName(path) == LockName);

    private string Draft => Path.Join(Folder, DraftName);

    private string NewFiles => Path.Join(Draft, "new");

    private string Plan => Path.Join(Draft, "plan.json");

    /// <summary>Clears up after a run that was killed. Returns what to tell the user, or null when there was none.</summary>
    public string? Recover() => UserError.About(Folder, () =>
        {
            if (folderLock is null || !Directory.Exists(Draft))
            {
                return null;
            }

            if (File.Exists(Plan))
            {
                Swap(onceUndone: () => { });
                return "an interrupted run had its new results ready; they were recovered, and are now in place";
            }

            bool isEmpty = Directory.GetFileSystemEntries(Draft).Length == 0;
            Directory.Delete(Draft, recursive: true);
            return isEmpty
                ? null
                : "an interrupted run had left a draft, which was removed; the results from before that run were recovered unchanged";
        });

    /// <summary>The file's contents, or null when it is not there.</summary>
    public byte[]? Read(string name) =>
        UserError.About(Folder, () =>
            ResultNames.IsOurs(Folder, name) && File.Exists(PathOf(name)) ? File.ReadAllBytes(PathOf(name)) : null
        );

    /// <summary>Holds sources on disk until their places are known. Any thread may call this.</summary>
    public List<StoredSource> Stash(IEnumerable<SourceFile> files)
    {
        var stored = SourceLayout.ForStoring(files);
        lock (stashing)
        {
            stored.ForEach(file => Write(Path.Join(Draft, "stash", file.Source.Checksum), file.Contents));
        }

        return stored.ConvertAll(file => file.Source);
    }

    /// <summary>Null when this run has stashed nothing with that checksum.</summary>
    public byte[]? Unstash(string checksum)
    {
        string path = Path.Join(Draft, "stash", Path.GetFileName(checksum));
        return UserError.About(Folder, () => File.Exists(path) ? File.ReadAllBytes(path) : null);
    }

    /// <summary>Makes a file part of the new results.</summary>
    public void Add(string name, byte[] contents)
    {
        AddToDraft(name, contents);
        checksums[name] = Checksum.Of(contents);
    }

    /// <summary>Makes an earlier file part of the new results, and leaves it as it is, also if someone has changed it.</summary>
    public void Keep(string name, string checksum) => checksums[name] = checksum;

    /// <summary>Completes the draft. From here on, the new results will be in place after this run or the next.</summary>
    /// <param name="record">What the next run needs to know.</param>
    /// <param name="earlier">The checksums of what the earlier run wrote.</param>
    public void Commit(RunRecord record, IReadOnlyDictionary<string, string> earlier)
    {
        AddToDraft(ResultNames.Record, (record with { Checksums = checksums }).Write());
        var plan = new SwapPlan([.. earlier.Keys.Except(checksums.Keys)], earlier);
        OutputFile.Write(Plan, JsonSerializer.SerializeToUtf8Bytes(plan, RecordJson.Default.SwapPlan));
    }

    /// <summary>Puts a committed draft in place. If that fails, the earlier results are put back.</summary>
    public void Publish() => UserError.About(Folder, () => Swap(onceUndone: () => File.Delete(Plan)));

    public void Dispose()
    {
        if (folderLock is null)
        {
            return;
        }

        if (!File.Exists(Plan))
        {
            Workspace.Remove(Draft);
        }

        bool isOurEmptyFolder = !wasThere && IsEmpty;
        folderLock.Dispose();
        if (isOurEmptyFolder)
        {
            RemoveIfEmpty(Folder);
        }
    }

    private static void RemoveIfEmpty(string path)
    {
        try
        {
            Directory.Delete(path, recursive: false);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It has something in it, or is gone already.
        }
    }

    // The system releases the lock when its holder dies, however that happens.
    private FileStream TakeLock()
    {
        Directory.CreateDirectory(Folder);
        string path = PathOf(LockName);
        try
        {
            return new FileStream(
                path,
                FileMode.OpenOrCreate,
                FileAccess.Write,
                FileShare.None,
                1,
                FileOptions.DeleteOnClose
            );
        }
        catch (IOException) when (File.Exists(path))
        {
            throw new UserError(
                $"{Folder}: another run of grade or settle is using these results; wait for it to end, and try again"
            );
        }
    }

    private string PathOf(string name) => Path.Join(Folder, name);

    private void Write(string path, byte[] contents) => UserError.About(Folder, () =>
        {
            new FileInfo(path).Directory?.Create();
            File.WriteAllBytes(path, contents);
        });

    private void AddToDraft(string name, byte[] contents)
    {
        if (!ResultNames.IsOurs(Folder, name) || Directory.Exists(PathOf(name)))
        {
            throw new UserError($"{Folder}: {name} is in the way of the results; move it");
        }

        Write(Path.Join(NewFiles, name), contents);
    }

    // A file leaves the draft when it is put in place, so this can be taken up again wherever it was cut off.
    private void Swap(Action onceUndone)
    {
        var plan = JsonSerializer.Deserialize(File.ReadAllBytes(Plan), RecordJson.Default.SwapPlan)
            ?? throw new UserError($"{Plan}: this is damaged");
        var incoming = Directory
            .GetFiles(Directory.CreateDirectory(NewFiles).FullName, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(NewFiles, path).Replace('\\', '/'))
            .Order(StringComparer.Ordinal)
            .ToList();
        var stale = plan.Stale.Where(name => ResultNames.IsOurs(Folder, name)).ToList();
        var moves = new UndoableMoves();
        try
        {
            stale.ForEach(name => SetAside(name, plan, moves));
            foreach (string name in incoming)
            {
                SetAside(name, plan, moves);
                moves.Move(Path.Join(NewFiles, name), PathOf(name));
            }
        }
        catch
        {
            moves.Undo();
            onceUndone();
            throw;
        }

        // The plan is removed last, so a draft without one always means that the old results stand.
        TidyFolders(stale);
        Array.ForEach(Directory.GetDirectories(Draft), Workspace.Remove);
        File.Delete(Plan);
        Workspace.Remove(Draft);
    }

    private void SetAside(string name, SwapPlan plan, UndoableMoves moves)
    {
        if (!File.Exists(PathOf(name)))
        {
            return;
        }

        byte[] contents = File.ReadAllBytes(PathOf(name));
        string replacement = Path.Join(NewFiles, name);
        bool isReplaceable =
            name == ResultNames.Record
            || Checksum.Of(contents) == plan.Earlier.GetValueOrDefault(name)
            || (File.Exists(replacement) && File.ReadAllBytes(replacement).SequenceEqual(contents));
        if (isReplaceable)
        {
            moves.Move(PathOf(name), Path.Join(Draft, "old", Path.GetRandomFileName()));
            return;
        }

        string keptAs = NameToKeep(name);
        moves.Move(PathOf(name), PathOf(keptAs));
        Kept.Add((name, keptAs));
    }

    // A kept source loses its extension, or JPlag would compare it too.
    private string NameToKeep(string name)
    {
        string extension = name.StartsWith(ResultNames.Sources, StringComparison.Ordinal)
            ? ""
            : Path.GetExtension(name);
        string stem = name[..^extension.Length];
        var choices = Enumerable.Range(1, int.MaxValue).Select(number => $"{stem}.kept-{number}{extension}");
        return choices.First(choice => !Path.Exists(PathOf(choice)) && !Path.Exists(Path.Join(NewFiles, choice)));
    }

    // JPlag needs the folder of each part, and would take an empty folder inside for a submission.
    private void TidyFolders(List<string> removed)
    {
        foreach (string[] pieces in removed.Select(name => name.Split('/')))
        {
            for (int depth = pieces.Length - 1; depth > 1; depth--)
            {
                RemoveIfEmpty(PathOf(string.Join('/', pieces[..depth])));
            }
        }

        foreach (var part in Enum.GetValues<Part>())
        {
            Directory.CreateDirectory(PathOf($"{ResultNames.Sources}/{part.Name()}"));
        }
    }
}
