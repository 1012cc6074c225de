using PagingSim.Checker.Building;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Results;

/// <summary>The replay command for cmd.exe. It has no printf, so the tool itself turns a listing into bytes.</summary>
internal static class WindowsReplay
{
    private const string Listing = @"""%TEMP%\pagingsim-input.txt""";

    private static string Tool =>
        Environment.ProcessPath is { } path && Path.GetFileNameWithoutExtension(path) != "dotnet" ? path : "pagingsim";

    public static string Command(Replay replay)
    {
        var (witness, recipe) = (replay.Witness, replay.Recipe);
        List<string> steps = [.. recipe.Copies.Select(copy => $"{Print(copy)} >{AmongTheCopies(copy.To)}")];
        if (recipe.Build is { } build)
        {
            steps.Add($"echo {recipe.Prelude} | {Join(build)}");
        }

        if (replay.Saved is null)
        {
            var lines = witness
                .Workload.ToListing()
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .DefaultIfEmpty("#");
            steps.AddRange(lines.Select((line, index) => $"echo {line} {(index == 0 ? ">" : ">>")}{Listing}"));
        }

        string input = replay.Saved is null ? Listing : Join(replay.Saved);
        string form = witness.Theory.InputIsListing ? "listing" : "binary";
        steps.Add($"{Join(Tool)} convert {input} --to {form} | {Join(recipe.Run)}");

        var folders = recipe.Copies.Select(copy => Path.GetDirectoryName(copy.To)).Distinct();
        return string.Concat(folders.Select(folder => $"mkdir {AmongTheCopies(folder)} 2>nul & "))
            + string.Join(" && ", steps);
    }

    private static string Print(SourceCopy copy) => copy.Text is { } text ? $"echo {text}" : $"type {Join(copy.From)}";

    private static string AmongTheCopies(string? name) => Join($"{ReplayRecipe.CopyFolder}/{name}");

    private static string Join(params string[] words)
    {
        string line = ShellWords.JoinForCmd(words.Select(WithBackslashes));
        return line.Replace(ReplayRecipe.CopyFolder, @"%TEMP%\pagingsim-copies", StringComparison.Ordinal);
    }

    // In a program's name, cmd.exe takes a slash for the start of an option.
    private static string WithBackslashes(string word, int position) =>
        position == 0 || word.StartsWith(ReplayRecipe.CopyFolder, StringComparison.Ordinal)
            ? word.Replace('/', '\\')
            : word;
}
