using PagingSim.Shell.Errors;

namespace PagingSim.Shell.Files;

/// <summary>Refuses an output that would cost the user a file, so that a command can do so before its work.</summary>
internal static class Overwriting
{
    private static readonly string[] SourceExtensions =
    [
        ".c",
        ".h",
        ".cpp",
        ".cc",
        ".cxx",
        ".c++",
        ".hpp",
        ".hh",
        ".c.txt",
        ".cpp.txt",
        ".py",
        ".java",
        ".js",
        ".rs",
        ".go",
        ".cs",
        ".sh",
    ];

    public static void RequireSafe(string output, params IEnumerable<string> inputs)
    {
        if (Directory.Exists(output) || Path.EndsInDirectorySeparator(output))
        {
            throw new UserError(output, new Message("folder-not-name", $"this is a folder; a file name is needed"));
        }

        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(output))))
        {
            throw new UserError(output, FileProblems.NoSuchFolder);
        }

        if (!File.Exists(output))
        {
            return;
        }

        if (inputs.Any(input => File.Exists(input) && FileIdentity.AreSame(output, input)))
        {
            throw new UserError(
                output,
                new Message("is-input", $"this is also the input, which would be lost; name another file")
            );
        }

        // Windows drops dots and spaces from the end of a name, and the full path shows that.
        if (IsSource(output) || IsSource(UserError.About(output, () => FileIdentity.FollowLinks(output))))
        {
            throw new UserError(
                output,
                new Message("is-source", $"this is a source file, which would be lost; name another file")
            );
        }
    }

    private static bool IsSource(string path) =>
        SourceExtensions.Any(extension => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase));
}
