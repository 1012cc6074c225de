using PagingSim.Cli.Grade.Rows;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>The names in a folder of results, and which folders can hold them.</summary>
internal static class ResultNames
{
    public const string Sheet = "grades.csv";
    public const string Index = "index.html";
    public const string Feedback = "feedback";
    public const string Sources = SourceLayout.Root;
    public const string Record = $"{Sources}/record.json";

    private static readonly string[] Tops = [Sheet, Index, Feedback, Sources];

    /// <summary>Neither an edited record nor a link may lead us out of our own folders.</summary>
    public static bool IsOurs(string folder, string name)
    {
        if (!Tops.Contains(name.Split('/')[0]) || name.Split('/', '\\').Contains(".."))
        {
            return false;
        }

        string withoutLinks = Path.GetFullPath(Path.Join(FileIdentity.Resolve(folder), name));
        return FileIdentity.Resolve(Path.Join(folder, name)) == withoutLinks;
    }

    /// <summary>Why the results of this download cannot go into the folder, or null when they can.</summary>
    public static string? FindObstacle(string folder, string? source)
    {
        if (File.Exists(folder))
        {
            return $"{FileProblems.IsNoFolder}";
        }

        if (source is not null && FileIdentity.IsWithin(folder, source))
        {
            return $"this is inside {source}, which is never changed; name another folder";
        }

        if (source is not null && Tops.Any(name => FileIdentity.IsWithin(source, Path.Join(folder, name))))
        {
            return $"the results would replace {source}; name another folder";
        }

        string? obstacle = Array.Find(Tops, name =>
            IsInTheWay(Path.Join(folder, name), isFolder: name is Feedback or Sources)
        );
        return obstacle is null ? null : $"{obstacle} is in the way of the results; move it";
    }

    private static bool IsInTheWay(string path, bool isFolder) =>
        new FileInfo(path).LinkTarget is not null || (isFolder ? File.Exists(path) : Directory.Exists(path));
}
