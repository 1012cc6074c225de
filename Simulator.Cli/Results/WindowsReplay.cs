using PagingSim.Checker.Building;
using PagingSim.Checker.Diagnosing;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Results;

/// <summary>The replay command for cmd.exe. It has no printf, so the tool itself turns a listing into bytes.</summary>
internal static class WindowsReplay
{
    private const string Listing = @"""%TEMP%\pagingsim-input.txt""";

    public static string Command(Witness witness, string? saved)
    {
        var recipe = witness.ReplayRecipe;
        string[] lines = witness.Workload.ToListing().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        string[] tool =
            Environment.ProcessPath is { } path && Path.GetFileNameWithoutExtension(path) != "dotnet"
                ? [path]
                : ["pagingsim"];
        bool isListing = !witness.Input.SequenceEqual(witness.Workload.ToBinary());
        string input =
            $"{Join(tool)} convert {(saved is null ? Listing : Join(saved))} --to {(isListing ? "listing" : "binary")}";
        string[] steps =
        [
            .. recipe.Copies.Select(copy => $"type {Join(copy.From)} >{Join($"{ReplayRecipe.CopyFolder}/{copy.To}")}"),
            .. recipe.Build is { } build ? [$"echo {recipe.Prelude} | {Join(build)}"] : Array.Empty<string>(),
            .. saved is null
                ? lines.DefaultIfEmpty("#").Select((line, index) => $"echo {line} {(index == 0 ? ">" : ">>")}{Listing}")
                : [],
            $"{input} | {Join(recipe.Run)}",
        ];
        var folders = recipe
            .Copies.Select(copy => Path.GetDirectoryName(copy.To))
            .Distinct()
            .Select(folder => $"mkdir {Join($"{ReplayRecipe.CopyFolder}/{folder}")} 2>nul & ");
        return string.Concat(folders) + string.Join(" && ", steps);
    }

    // In a program's name, cmd.exe takes a slash for the start of an option.
    private static string Join(params string[] words) =>
        ShellWords
            .JoinForCmd(
                words.Select(
                    (word, position) =>
                        position == 0 || word.StartsWith(ReplayRecipe.CopyFolder, StringComparison.Ordinal)
                            ? word.Replace('/', '\\')
                            : word
                )
            )
            .Replace(ReplayRecipe.CopyFolder, @"%TEMP%\pagingsim-copies", StringComparison.Ordinal);
}
