namespace PagingSim.Shell.Errors;

/// <summary>What can be wrong with a file, in words that follow its name.</summary>
internal static class FileProblems
{
    public static Message NoSuchFolder => new("no-folder", $"no such folder");

    public static Message IsNoFolder => new("file-not-folder", $"this is a file; a folder is needed");

    /// <summary>Null when the error is not about a file.</summary>
    public static Message? Describe(Exception error) =>
        error switch
        {
            FileNotFoundException => new Message("no-file", $"no such file"),
            DirectoryNotFoundException => NoSuchFolder,
            UnauthorizedAccessException => new Message("denied", $"permission denied"),
            PathTooLongException => new Message("long-name", $"the name is too long"),
            // .NET appends the path, which may be that of a temporary file.
            IOException => Message.Plain(error.Message.Split(" : '")[0]),
            WorkloadException workload => workload.Problem,
            _ => null,
        };
}
