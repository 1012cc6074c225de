using PagingSim.Checker.Building;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Running;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Results;

/// <summary>The command that shows a failure again, with the same flags, fills and pipe, for a POSIX shell.</summary>
internal static class Replay
{
    private const int MostBytesToSpell = 40;
    private const int Kibibyte = 1024;

    /// <param name="witness">The failure.</param>
    /// <param name="limits">Those that it ran under.</param>
    /// <param name="saved">The file that holds its input, if one does.</param>
    public static string Command(Witness witness, Limits limits, string? saved)
    {
        var (recipe, conditions) = (witness.ReplayRecipe, witness.Conditions);
        string input =
            saved is not null ? ShellWords.Join("cat", saved)
            : witness.Input.Length <= MostBytesToSpell
                ? $"printf '{string.Concat(witness.Input.Select(value => $"\\{System.Convert.ToString(value, 8)}"))}'"
            : $"echo {System.Convert.ToBase64String(witness.Input)} | base64 -d";
        string program =
            (Conditions.CanFillHeap && conditions.HeapValue is { } fill ? $"{Conditions.HeapVariable}={fill} " : "")
            + ShellWords.Join(recipe.Run);
        program =
            witness.Verdict.Ruling == Ruling.MemoryLimit ? $"(ulimit -v {limits.Memory / Kibibyte}; {program})"
            : witness.UsesLargeStack ? $"(ulimit -s {limits.Memory / Kibibyte}; {program})"
            : program;
        string run = conditions.InputIsFile
            ? $"f=$(mktemp) && {input} >\"$f\" && {program} <\"$f\""
            : $"{input} | {program}";
        return string.Join(
            " && ",
            [.. Copies(recipe.Copies), .. recipe.Build is { } build ? [Join(build)] : Array.Empty<string>(), run]
        );
    }

    private static string Join(params IEnumerable<string> words) =>
        string.Join(
            ' ',
            words.Select(
                (word, position) =>
                    word.StartsWith(ReplayRecipe.CopyFolder, StringComparison.Ordinal)
                        ? $"\"$d\"{ShellWords.Join(word[ReplayRecipe.CopyFolder.Length..])}"
                    : position == 0 ? ShellWords.Join(word)
                    : ShellWords.Join("x", word)["x ".Length..]
            )
        );

    private static IEnumerable<string> Copies(IReadOnlyList<SourceCopy> copies) =>
        copies.Count == 0
            ? []
            :
            [
                "d=$(mktemp -d)",
                Join([
                    "mkdir",
                    "-p",
                    .. copies.Select(copy => $"{ReplayRecipe.CopyFolder}/{Path.GetDirectoryName(copy.To)}").Distinct(),
                ]),
                .. copies.Select(copy =>
                    $"{(copy.Encoding is null ? "cat" : $"iconv -f {copy.Encoding} -t UTF-8")} <{Join(copy.From)} >{Join($"{ReplayRecipe.CopyFolder}/{copy.To}")}"
                ),
            ];
}
