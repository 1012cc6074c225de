using System.Text.RegularExpressions;
using PagingSim.Generator.Model;
using static PagingSim.Tests.Generator.RawSnapshot;

namespace PagingSim.Tests.Generator;

/// <summary>Reads one change's screen from the top. A line that it does not know is false.</summary>
internal sealed class ScreenReader(List<RawPair> pairs)
{
    private List<(RawPair Pair, string Old, string New)> counted = [];
    private RawPair example;
    private bool isFirstAccess;
    private int oldLine;
    private int newLine;
    private string role;

    public (string Pattern, Func<Match, bool> IsTrue)[] Checks =>
        [
            (
                @"^Change \d+ of \d+: (changed runs)?.* in (\d+ snapshots|3-./\w+)(?:, (\d+) with another outcome)?$",
                Title
            ),
            (@"^(\d+) runs? that (.+) now (.+): (.*)", found =>
                Endings(found, found.Groups[2].Value, found.Groups[3].Value)
            ),
            (@"^(\d+) runs? (still) (.+): (.*)", found => Endings(found, found.Groups[3].Value, found.Groups[3].Value)),
            (@"^3-./case.*", found => AreNamed(found.Value, pairs)),
            (
                @"^@@ (\S+), (?:old line (\d+))?(?:, )?(?:new line (\d+))?(?:line (\d+))?(: the first access.*)?$",
                Example
            ),
            (@"^([-+]) (.*)", DiffLine),
            (@"^The .* changes by (?:amounts from (\S+) to )?(\S+): in the total of (\d+) runs?$", Total),
            (@"^(.*): (?:(\d+) (?:(\w+) )?lines? in (\d+) snapshots?|in the same lines?)$", Kind),
            (@"^All are (.*)\.$", found => Regex.Split(found.Groups[1].Value, ", (?:and )?").All(IsShared)),
            (@"^.~. becomes nothing: in the total of (\d+) ", found =>
                Number(found.Groups[1].Value) == pairs.Count(pair => pair.Old.Lines[^2].EndsWith('~'))
            ),
            (@"^The totals stay the same", _ => pairs.All(pair => pair.Old.Total.SequenceEqual(pair.New.Total))),
            (@"^Together, these reports had (\d+) .* have (\d+)", found =>
                Number(found.Groups[1].Value) == pairs.Sum(pair => pair.Old.ReportLines)
                && Number(found.Groups[2].Value) == pairs.Sum(pair => pair.New.ReportLines)
            ),
            (@"^In these runs, only", _ => StartTheWords()),
            (@"^(Counting only|Later lines|  )", _ => true),
        ];

    public IEnumerable<string> FindFalse(string[] screen, HashSet<string> tried)
    {
        foreach (string line in screen)
        {
            var (pattern, isTrue) = Array.Find(Checks, check => Regex.IsMatch(line, check.Pattern));
            tried.Add(pattern);
            if (pattern is null || !isTrue(Regex.Match(line, pattern)))
            {
                yield return line;
            }
        }

        foreach (string word in new[] { MadeUpEdit.OldWord, MadeUpEdit.OldLine })
        {
            if (pairs.Exists(pair => pair.OldText.Contains(word)) && !screen.Any(line => line.Contains(word)))
            {
                yield return $"{word} is hidden";
            }
        }
    }

    private static bool AreNamed(string list, List<RawPair> meant)
    {
        var names = Regex.Matches(list, @"3-./\w+").Select(name => name.Value).ToList();
        int more = Regex.Match(list, @"(\d+) more") is { Success: true } found ? Number(found.Groups[1].Value) : 0;
        return names.Count + more == meant.Count && names.All(name => meant.Exists(pair => pair.Case.Name == name));
    }

    private bool Title(Match found) =>
        pairs.All(pair => pair.IsSameRun != found.Groups[1].Success)
        && found.Groups[2].Value == (pairs is [var only] ? only.Case.Name : $"{pairs.Count} snapshots")
        && Number("0" + found.Groups[3].Value) == pairs.Count(pair => pair.EndOf(pair.Old) != pair.EndOf(pair.New));

    private bool Endings(Match found, string before, string after)
    {
        var meant = pairs.FindAll(pair =>
            before.Contains(pair.EndOf(pair.Old)) && after.Contains(pair.EndOf(pair.New))
        );
        return Number(found.Groups[1].Value) == meant.Count && AreNamed(found.Groups[4].Value, meant);
    }

    private bool StartTheWords()
    {
        example = null;
        return true;
    }

    private bool Example(Match found)
    {
        example = pairs.Single(pair => pair.Case.Name == found.Groups[1].Value);
        oldLine = Number("0" + found.Groups[2].Value + found.Groups[4].Value);
        newLine = Number("0" + found.Groups[3].Value + found.Groups[4].Value);
        isFirstAccess = found.Groups[5].Success;
        return true;
    }

    private bool DiffLine(Match found)
    {
        bool isOld = found.Groups[1].Value == "-";
        string line = found.Groups[2].Value;
        RawSnapshot Side(RawPair pair, bool old) => old ? pair.Old : pair.New;
        if (example is null)
        {
            string Words(string text) => Regex.Replace(text, @"\b\d+\b", "");
            return pairs.Exists(pair => Side(pair, isOld).Lines.Contains(line))
                && !pairs.Exists(pair => Side(pair, !isOld).Lines.Select(Words).Contains(Words(line)));
        }

        var text = Side(example, isOld);
        int number = isOld ? oldLine++ : newLine++;
        return text.Lines.ElementAtOrDefault(number - 1) == line
            && (!isFirstAccess || text.Accesses[example.SameAccesses] == line);
    }

    private bool Total(Match found)
    {
        int index =
            found.Value.Contains("second") ? 2
            : found.Value.Contains(ReportLabels.Frames) ? 0
            : 1;
        var moves = pairs.Select(pair => pair.New.Total[index] - pair.Old.Total[index]).Where(move => move != 0);
        return moves.Count() == Number(found.Groups[3].Value)
            && moves.Min() == Number(found.Groups[found.Groups[1].Success ? 1 : 2].Value)
            && moves.Max() == Number(found.Groups[2].Value);
    }

    private bool Kind(Match found)
    {
        bool isInTheSameLines = !found.Groups[2].Success;
        role = isInTheSameLines ? role : found.Groups[3].Value;
        var lines = pairs
            .SelectMany(pair => pair.Lines, (pair, line) => (Pair: pair, line.Old, line.New))
            .Where(line => RoleOf(line.Old) == role && HasEdit(found.Groups[1].Value, line.Old, line.New))
            .ToList();
        bool isTrue = isInTheSameLines
            ? lines.SequenceEqual(counted)
            : lines.Count == Number(found.Groups[2].Value)
                && lines.DistinctBy(line => line.Pair).Count() == Number(found.Groups[4].Value);
        counted = lines;
        return isTrue;
    }

    private static string RoleOf(string line) =>
        line switch
        {
            ['[', ..] => "access",
            _ when line.Contains(ReportLabels.Process) => "process",
            _ when line.Contains(ReportLabels.Total) => "total",
            _ => "",
        };

    private static bool HasEdit(string edit, string old, string now)
    {
        if (now is null)
        {
            return edit == "A line is removed";
        }

        if (Regex.Match(edit, @"^The second number .* changes by (\S+)$") is { Success: true } amount)
        {
            return Numbers(now)[^1] - Numbers(old)[^1] == Number(amount.Groups[1].Value);
        }

        string lastWord = Regex.Match(now, "[A-Za-z]*$").Value;
        return old.EndsWith('~')
            && edit == $"\"{lastWord}~\" becomes {(lastWord == "" ? "nothing" : $"\"{lastWord}\"")}";
    }

    private bool IsShared(string trait) =>
        counted.All(line =>
            Holds(trait, line.Pair, line.Pair.Old, line.Old) && Holds(trait, line.Pair, line.Pair.New, line.Old)
        );

    private static bool Holds(string trait, RawPair pair, RawSnapshot text, string line)
    {
        int pid = Numbers(line).FirstOrDefault();
        return trait switch
        {
            "in the first process" => pid == text.Pids[0],
            "in the last process" => pid == text.Pids[^1],
            "in the process that found no frame" => text.IsFull && pid == Numbers(text.Accesses[^1])[0],
            "in runs that finish" => pair.EndOf(text) == "finish",
            "in runs that are out of memory" => text.IsFull,
            "in inputs with a header" => true,
            _ => trait == $"in process {pid}"
                || trait == $"in part {pair.Case.Part.Name()}"
                || trait == $"in cases whose manifest ending is {pair.Case.Fixture.FlatEnding.Name()}",
        };
    }
}
