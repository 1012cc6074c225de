using PagingSim.Checker.Running;

namespace PagingSim.Checker.Building;

/// <summary>JobLimiter the user's words into the compiler's. A source that it would misread is copied, with the headers beside it.</summary>
internal sealed class SourceArguments
{
    private const int LargestFile = 16 * Limits.Mebibyte;
    private const int MostHeaders = 100;

    private readonly string folder;
    private readonly Workspace workspace;
    private readonly List<string> words = [];

    public SourceArguments(string[] typed, string folder, Workspace workspace)
    {
        (this.folder, this.workspace) = (folder, workspace);
        foreach (var (index, word) in typed.Index())
        {
            bool isValue = index > 0 && typed[index - 1] is "-include" or "-D" or "-o";
            bool isOption = index > 0 && word.StartsWith('-') && !File.Exists(Path.Combine(folder, word));
            if (!isValue && !isOption && SourceText.LanguageOf(word) is { } language)
            {
                Add(word, language);
            }
            else if (isValue || isOption || !SourceText.IsHeader(word))
            {
                words.Add(word);
            }
        }
    }

    public List<SourceCopy> Copies { get; } = [];

    public List<Warning> Warnings { get; } = [];

    public bool HasCpp => Warnings.Exists(warning => warning.Kind == WarningKind.Cpp);

    /// <summary>The sources and the user's flags, and then the libraries. The judge links the maths library too.</summary>
    public string[] Words => [.. words, "-lm", .. HasCpp ? ["-lstdc++"] : Array.Empty<string>()];

    public string[] WithRealFolder(IEnumerable<string> arguments) =>
        [.. arguments.Select(word => word.Replace(ReplayRecipe.CopyFolder, workspace.Root, StringComparison.Ordinal))];

    /// <summary>Puts the user's names back in what a tool printed.</summary>
    public string Restore(string text) =>
        Copies
            .OrderByDescending(copy => copy.To.Length)
            .Aggregate(text, (all, copy) =>
                all.Replace($"{workspace.Root}/{copy.To}", copy.From, StringComparison.Ordinal)
            )
            .Replace(workspace.Root + Path.DirectorySeparatorChar, "", StringComparison.Ordinal);

    private void Add(string source, string language)
    {
        string home = Path.GetDirectoryName(source) ?? "";
        var files = ReadWithHeaders(source, home);
        if (language != "c")
        {
            Warnings.Add(new Warning(WarningKind.Cpp, new Place(source)));
        }

        // Even as ./@a.c, gcc hands the bare name on, and its next stage reads options from a.c.
        string path = source[0] is '-' or '@' ? $"./{source}" : source;
        if (
            Path.GetFileName(source).StartsWith('@')
            || files.Values.Any(contents => SourceText.WideEncoding(contents) is not null)
        )
        {
            string copies = $"{words.Count}";
            string NameOfCopy(string name) =>
                $"{copies}/{(name == Path.GetFileName(source) ? name.Replace('@', '_') : name)}";
            foreach (var (name, contents) in files)
            {
                AddCopy(
                    new SourceCopy(Path.Join(home, name), NameOfCopy(name), SourceText.WideEncoding(contents)),
                    contents
                );
            }

            words.AddRange(["-iquote", home is "" ? "." : Path.GetDirectoryName(path) ?? "."]);
            path = $"{ReplayRecipe.CopyFolder}/{NameOfCopy(Path.GetFileName(source))}";
        }

        words.AddRange(Path.GetExtension(path) is ".c" or ".cpp" ? [path] : ["-x", language, path, "-x", "none"]);
    }

    private void AddCopy(SourceCopy copy, byte[] contents)
    {
        Copies.Add(copy);
        workspace.Add(copy.To, SourceText.Narrow(contents));
        if (copy.Encoding is not null)
        {
            Warnings.Add(new Warning(WarningKind.Utf16, new Place(copy.From)));
        }
    }

    // This runs outside any sandbox, so it reads nothing above the source's own folder.
    private Dictionary<string, byte[]> ReadWithHeaders(string source, string home)
    {
        Dictionary<string, byte[]> files = [];
        Visit(Path.GetFileName(source));
        return files;

        void Visit(string name)
        {
            files[name] = Read(Path.Join(home, name));
            foreach (
                string header in SourceText
                    .Includes(files[name])
                    .Where(header => !Path.IsPathRooted(header) && !header.Contains("..", StringComparison.Ordinal))
            )
            {
                string next = Path.Join(Path.GetDirectoryName(name), header);
                if (
                    files.Count <= MostHeaders
                    && !files.ContainsKey(next)
                    && File.Exists(Path.Combine(folder, home, next))
                )
                {
                    Visit(next);
                }
            }
        }
    }

    private byte[] Read(string name)
    {
        var file = new FileInfo(Path.Combine(folder, name));
        try
        {
            // A pipe or a device has no length, and is left to the compiler and its limits.
            return !file.Exists
                    ? throw new RefusalException(
                        Directory.Exists(file.FullName) ? Refusal.Folder : Refusal.NoSuchFile,
                        name
                    )
                : (file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file).Length is 0 or > LargestFile
                    ? []
                : File.ReadAllBytes(file.FullName);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new RefusalException(Refusal.Unreadable, name, error.Message);
        }
    }
}
