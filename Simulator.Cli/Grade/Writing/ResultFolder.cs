using System.Text;
using PagingSim.Checker.Running;
using PagingSim.Generator.Model;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Cli.Grade.Writing;

/// <summary>The folder of results. Files gather in a hidden folder inside it, and replace the earlier ones only when all are ready.</summary>
internal sealed class ResultFolder : IDisposable
{
    public const string Sheet = "grades.csv";
    public const string Index = "index.html";
    public const string Feedback = "feedback";
    public const string Sources = "sources";

    private const string DraftPrefix = ".pagingsim-draft-";

    // What the last run wrote, so that the next removes that and nothing else.
    private const string Inventory = $"{Sources}/written.txt";

    private static readonly string[] Names = [Sheet, Index, Feedback, Sources];

    private readonly string folder;
    private readonly string draft;
    private readonly bool wasThere;

    public ResultFolder(string folder)
    {
        (this.folder, wasThere) = (folder, Directory.Exists(folder));
        draft = UserError.About(folder, () =>
            Directory.CreateDirectory(Path.Join(folder, DraftPrefix + Path.GetRandomFileName())).FullName
        );
    }

    public static void RequireUsable(string folder, string source, bool mayReplace)
    {
        string? problem = UserError.About(folder, () => File.Exists(folder) ? "this is a file; a folder is needed"
            : FileIdentity.IsWithin(folder, source)
                ? $"this is inside {source}, which is never changed; name another folder"
            : Names.Any(name => FileIdentity.IsWithin(source, Path.Join(folder, name)))
                ? $"the results would replace {source}; name another folder"
            : !mayReplace && Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any()
                ? "this folder is not empty; add --force to replace the results in it"
            : Names.FirstOrDefault(name => IsInTheWay(Path.Join(folder, name), isFolder: name is Feedback or Sources))
                is { } obstacle
                ? $"{obstacle} is in the way of the results; move it"
            : null);
        if (problem is not null)
        {
            throw new UserError($"{folder}: {problem}");
        }
    }

    public void Add(string name, byte[] contents) =>
        UserError.About(folder, () => File.WriteAllBytes(WithFolder(Path.Join(draft, name)), contents));

    public void Publish() => UserError.About(folder, () =>
        {
            var names = Directory
                .GetFiles(draft, "*", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(draft, path).Replace('\\', '/'))
                .Order(StringComparer.Ordinal)
                .ToList();
            if (names.Find(name => !IsOurs(name) || Directory.Exists(Path.Join(folder, name))) is { } obstacle)
            {
                throw new UserError($"{folder}: {obstacle} is in the way of the results; move it");
            }

            Add(Inventory, Encoding.UTF8.GetBytes(string.Concat(names.Select(name => name + "\n"))));
            string earlier = Path.Join(folder, Inventory);
            var stale = File.Exists(earlier) ? File.ReadAllLines(earlier).Except(names).Where(IsOurs).ToList() : [];
            names
                .Append(Inventory)
                .ToList()
                .ForEach(name =>
                    File.Move(Path.Join(draft, name), WithFolder(Path.Join(folder, name)), overwrite: true)
                );
            stale.Select(name => Path.Join(folder, name)).Where(File.Exists).ToList().ForEach(Delete);
            Array.ForEach(Enum.GetValues<Part>(), part =>
                Directory.CreateDirectory(Path.Join(folder, Sources, part.Name()))
            );
        });

    public void Dispose()
    {
        Workspace.Remove(draft);
        if (!wasThere && !Directory.EnumerateFileSystemEntries(folder).Any())
        {
            Directory.Delete(folder);
        }
    }

    private static bool IsInTheWay(string path, bool isFolder) =>
        new FileInfo(path).LinkTarget is not null || (isFolder ? File.Exists(path) : Directory.Exists(path));

    private static string WithFolder(string path)
    {
        new FileInfo(path).Directory?.Create();
        return path;
    }

    // JPlag would take an empty folder for a submission.
    private static void Delete(string path)
    {
        File.Delete(path);
        if (new FileInfo(path).Directory is { } home && !home.EnumerateFileSystemInfos().Any())
        {
            home.Delete();
        }
    }

    // Neither an edited inventory nor a link may lead us out of our own folders.
    private bool IsOurs(string name) =>
        Names.Contains(name.Split('/')[0])
        && !name.Split('/', '\\').Contains("..")
        && FileIdentity.Resolve(Path.Join(folder, name))
            == Path.GetFullPath(Path.Join(FileIdentity.Resolve(folder), name));
}
