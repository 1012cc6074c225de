namespace PagingSim.Checker.Building;

/// <summary>Rewrites a compiler's command so that it means the same from another folder.</summary>
internal static class WholePaths
{
    private static readonly string[] OptionsWithAPath = ["-iquote", "-isystem", "-include", "-I", "-L", "@"];

    /// <param name="command">The compiler and its arguments.</param>
    /// <param name="folder">The folder that its relative names start from.</param>
    public static string[] In(string[] command, string folder)
    {
        // A bare name such as cc is found on the PATH, also where the user has a file of that name.
        bool isBare = Path.GetFileName(command[0]) == command[0];
        List<string> words = [isBare ? command[0] : Path.Combine(folder, command[0])];
        foreach (var (previous, word) in command.Zip(command[1..]))
        {
            string option = Array.Find(OptionsWithAPath, name => word.StartsWith(name, StringComparison.Ordinal)) ?? "";
            string path = word[option.Length..];
            bool mayBeAPath = path != "" && path[0] != '-' && previous is not ("-x" or "-D" or "-U" or "-l");
            words.Add(
                mayBeAPath && Path.Exists(Path.Combine(folder, path)) ? option + Path.Combine(folder, path) : word
            );
        }

        return [.. words];
    }
}
