using PagingSim.Checker.Building;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Running;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Results;

/// <summary>The replay command for a POSIX shell, with the same flags, fills and pipe.</summary>
internal static class PosixReplay
{
    private const int Kibibyte = 1024;

    public static string Command(Replay replay)
    {
        List<string> steps = [.. Copies(replay.Recipe.Copies)];
        if (replay.Recipe.Build is { } build)
        {
            steps.Add(Join(build));
        }

        if (replay.Witness.Theory.Conditions.InputIsFile)
        {
            steps.AddRange("f=$(mktemp)", $"{Input(replay)} >\"$f\"", $"{Start(replay)} <\"$f\"");
        }
        else
        {
            steps.Add($"{Input(replay)} | {Start(replay)}");
        }

        return string.Join(" && ", steps);
    }

    private static string Input(Replay replay)
    {
        if (replay.Saved is { } file)
        {
            return ShellWords.Join("cat", file);
        }

        return $"printf '{string.Concat(replay.Witness.Input.Select(value => $"\\{System.Convert.ToString(value, toBase: 8)}"))}'";
    }

    private static string Start(Replay replay)
    {
        var witness = replay.Witness;
        string program = ShellWords.Join(replay.Recipe.Run);
        List<string> setUp = [];

        // A program that we built ran in an empty folder, where it found no file to read instead.
        if (replay.Recipe.Build is not null && witness.Facts.Any(fact => fact.Kind == FactKind.InputUnread))
        {
            setUp.Add("cd \"$(mktemp -d)\"");
            program = $"\"$OLDPWD\"/{Path.GetFileName(program)}";
        }

        if (Conditions.CanFillHeap && !witness.NeedsNoFill)
        {
            var variables = witness.Theory.Conditions.HeapVariables.Where(variable => variable.Value is not null);
            program = string.Concat(variables.Select(variable => $"{variable.Name}={variable.Value} ")) + program;
        }

        // macOS refuses to limit the address space, and has a low ceiling for the stack.
        long kibibytes = replay.Limits.Memory / Kibibyte;
        if (witness.Verdict.Ruling == Ruling.MemoryLimit && OperatingSystem.IsLinux())
        {
            setUp.Add($"ulimit -v {kibibytes}");
        }
        else if (witness.UsesLargeStack)
        {
            setUp.Add(OperatingSystem.IsLinux() ? $"ulimit -s {kibibytes}" : "ulimit -s \"$(ulimit -Hs)\"");
        }

        return setUp.Count == 0 ? program : $"({string.Join("; ", setUp)}; {program})";
    }

    private static IEnumerable<string> Copies(IReadOnlyList<SourceCopy> copies)
    {
        if (copies.Count == 0)
        {
            yield break;
        }

        yield return "d=$(mktemp -d)";
        var folders = copies.Select(copy => $"{ReplayRecipe.CopyFolder}/{Path.GetDirectoryName(copy.To)}");
        yield return Join(["mkdir", "-p", .. folders.Distinct()]);
        foreach (var copy in copies)
        {
            string filter = copy.IsUtf16 ? "iconv -f UTF-16 -t UTF-8" : "cat";
            string source = copy.Text is { } text ? ShellWords.Join("echo", text) : $"{filter} <{Quote(copy.From)}";
            yield return $"{source} >{Quote($"{ReplayRecipe.CopyFolder}/{copy.To}")}";
        }
    }

    private static string Join(string[] words) =>
        string.Join(' ', words[1..].Select(Quote).Prepend(ShellWords.Join(words[0])));

    private static string Quote(string argument) =>
        argument.StartsWith(ReplayRecipe.CopyFolder, StringComparison.Ordinal)
            ? $"\"$d\"{ShellWords.QuoteArgument(argument[ReplayRecipe.CopyFolder.Length..])}"
            : ShellWords.QuoteArgument(argument);
}
