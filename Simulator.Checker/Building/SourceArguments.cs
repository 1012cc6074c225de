using PagingSim.Checker.Running;

namespace PagingSim.Checker.Building;

/// <summary>Turns the user's words into the compiler's. A source that it would misread is copied, with the headers beside it.</summary>
internal sealed class SourceArguments
{
    private const int LargestFile = 16 * Limits.Mebibyte;
    private const int MostHeaders = 100;

    private readonly string folder;
    private readonly Workspace workspace;
    private readonly List<string> words = [];
    private bool hasC;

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

    /// <summary>
    /// The compiler's own standard must decide nothing: gcc 15 reads C23, which has <c>bool</c> without its header. This C is
    /// gcc 12's, by the name that old MinGW knows too. One command for both languages can name neither's standard.
    /// </summary>
    public string[] Standard =>
        (hasC, HasCpp) switch
        {
            (true, true) => [],
            (_, true) => ["-std=gnu++17"],
            _ => ["-std=gnu11"],
        };

    /// <summary>The sources and the user's flags, and then the libraries. The judge links the maths library too.</summary>
    public string[] Words => HasCpp ? [.. words, "-lm", "-lstdc++"] : [.. words, "-lm"];

    public string[] WithRealFolder(IEnumerable<string> arguments) =>
        [.. arguments.Select(word => word.Replace(ReplayRecipe.CopyFolder, workspace.Root, StringComparison.Ordinal))];

    /// <summary>Puts the user's names back in what a tool printed.</summary>
    public string Restore(string text)
    {
        foreach (var copy in Copies.OrderByDescending(copy => copy.To.Length))
        {
            text = text.Replace($"{workspace.Root}/{copy.To}", copy.From, StringComparison.Ordinal);
        }

        return text.Replace(workspace.Root + Path.DirectorySeparatorChar, "", StringComparison.Ordinal);
    }

    private void Add(string source, string language)
    {
        string home = Path.GetDirectoryName(source) ?? "";
        var files = ReadWithHeaders(source, home);
        hasC |= language == "c";
        if (language != "c")
        {
            Warnings.Add(new Warning(WarningKind.Cpp, new Place(source)));
        }

        string path = source[0] is '-' or '@' ? $"./{source}" : source;

        // Even as ./@a.c, gcc hands the bare name on, and its next stage reads options from a.c.
        bool isMisnamed = Path.GetFileName(source).StartsWith('@');
        if (isMisnamed || files.Values.Any(SourceText.IsUtf16))
        {
            string copy = CopyAll(files, source, home);
            words.AddRange("-iquote", home is "" ? "." : Path.GetDirectoryName(path) ?? ".");
            path = copy;
        }

        if (Path.GetExtension(path) is ".c" or ".cpp")
        {
            words.Add(path);
        }
        else
        {
            words.AddRange("-x", language, path, "-x", "none");
        }
    }

    /// <summary>Copies a source and its headers into a folder of their own, and returns the source's copy.</summary>
    private string CopyAll(Dictionary<string, byte[]> files, string source, string home)
    {
        string sourceName = Path.GetFileName(source);
        string sourceCopy = $"{words.Count}/{sourceName.Replace('@', '_')}";
        foreach (var (name, contents) in files)
        {
            string target = name == sourceName ? sourceCopy : $"{words.Count}/{name}";
            var copy = new SourceCopy(Path.Join(home, name), target, SourceText.IsUtf16(contents));
            Copies.Add(copy);
            workspace.Add(target, SourceText.Narrow(contents));
            if (copy.IsUtf16)
            {
                Warnings.Add(new Warning(WarningKind.Utf16, new Place(copy.From)));
            }
        }

        return $"{ReplayRecipe.CopyFolder}/{sourceCopy}";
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
            if (files[name] is [0, not 0, ..] or [not 0, 0, ..])
            {
                throw new RefusalException(Refusal.NotText, Path.Join(home, name));
            }

            foreach (string header in SourceText.Includes(files[name]))
            {
                bool leadsOut = Path.IsPathRooted(header) || header.Contains("..", StringComparison.Ordinal);
                string next = Path.Join(Path.GetDirectoryName(name), header);
                bool isWanted = !leadsOut && files.Count <= MostHeaders && !files.ContainsKey(next);
                if (isWanted && File.Exists(Path.Combine(folder, home, next)))
                {
                    Visit(next);
                }
            }
        }
    }

    private byte[] Read(string name)
    {
        var file = new FileInfo(Path.Combine(folder, name));
        if (!file.Exists)
        {
            throw new RefusalException(Directory.Exists(file.FullName) ? Refusal.Folder : Refusal.NoSuchFile, name);
        }

        try
        {
            // A pipe or a device has no length, and is left to the compiler and its limits.
            var target = file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file;
            return target.Length is 0 or > LargestFile ? [] : File.ReadAllBytes(file.FullName);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new RefusalException(Refusal.Unreadable, name, error.Message);
        }
    }
}
