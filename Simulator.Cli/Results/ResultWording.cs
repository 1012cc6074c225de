using PagingSim.Checker;
using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Diagnosing.Causes;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using PagingSim.Cli.Inputs;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Results;

/// <summary>Picks the sentence for each thing that a check found, and fills it in. The screen and the reports share them.</summary>
internal sealed class ResultWording(CheckRequest request, Phrasebook book)
{
    private const int LongestName = 40;
    private const int LongestPath = 50;
    private const int UsualFactsOfTheReport = 3;

    public string ProgramName
    {
        get
        {
            string whole = ShellWords.JoinHere(request.Program);
            if (request.Program.Length == 1 || Columns.Of(whole) <= LongestName)
            {
                return Columns.ClipFront(whole, LongestName);
            }

            return Columns.Clip(ShellWords.JoinHere(request.Program.Select(WithoutFolders)), LongestName);
        }
    }

    public static string Show(Place place)
    {
        string file = Columns.ClipFront(place.File, LongestPath);
        return place.Line is null ? file : $"{file}:{place.Line}";
    }

    public string Summary(Verdict verdict)
    {
        string? detail = verdict.Ruling == Ruling.Crashed ? CrashNames.NameOf(verdict.ExitCode) : $"{verdict.ExitCode}";
        return book.Say(Phrasebook.Key("result", verdict.Ruling), detail);
    }

    /// <summary>What to look for in the code. It is never a solution.</summary>
    public string Explanation(Bug bug)
    {
        if (bug.Witness.Error is { IsMemoryError: true } error && IsAboutTheError(bug))
        {
            return $"{Text(error)} {book.Say(Phrasebook.Key("hint", error.Kind))}";
        }

        string key = $"cause.{bug.Advice}";
        return bug.Advice switch
        {
            Crash.Id => book.Say(CrashKey(bug.Witness.Verdict.ExitCode)),
            ExtraLines.Id when request.RequiresTrace => book.Say("cause.extra-lines.traced"),
            WrongVariant.Id when request.Variant.HasHeader && !bug.Solves.HasHeader => book.Say(
                "cause.wrong-variant.no-header",
                FlagsFor(bug.Solves)
            ),
            WrongVariant.Id => book.Say(key, FlagsFor(bug.Solves)),
            _ => book.Say(key, request.Limits.Time.TotalSeconds, request.Limits.Memory / Limits.Mebibyte),
        };
    }

    /// <summary>One fact of each kind of difference, and the most basic others. Those that quote lines are shown apart.</summary>
    public IEnumerable<string> Facts(Bug bug)
    {
        if (bug.Witness.Error is { IsMemoryError: true } error && !IsAboutTheError(bug))
        {
            yield return Text(error);
        }

        var facts = bug.Witness.Facts;
        var differences = facts.Where(fact => !fact.IsAClue).ToList();
        var oneOfEach = differences.DistinctBy(fact => fact.Group).ToList();
        var others = differences.Except(oneOfEach).Take(UsualFactsOfTheReport - oneOfEach.Count);
        var ofTheReport = oneOfEach.Concat(others).OrderBy(fact => fact.Kind);
        var clues = facts.Where(fact => fact.IsAClue && !fact.QuotesLines);
        foreach (var fact in ofTheReport.Concat(clues))
        {
            yield return Text(fact);
        }
    }

    public string Text(Warning warning)
    {
        string key = warning is { Kind: WarningKind.C99, Detail: Lint.TypeofKeyword }
            ? "warning.typeof"
            : Phrasebook.Key("warning", warning.Kind);
        return book.Say(key, warning.Detail, warning.Case);
    }

    public string Text(Note note) =>
        note == Note.MixedEditions
            ? book.Say("note.mixed-editions", FileOfACase(hasHeader: true), FileOfACase(hasHeader: false))
            : book.Say(Phrasebook.Key("note", note));

    private static bool IsAboutTheError(Bug bug) => bug.Cause is MemoryError.Id or FreedMemory.Id;

    private static string CrashKey(int exitCode) =>
        CrashNames.NameOf(exitCode) switch
        {
            _ when CrashNames.IsBadAddress(exitCode) => "cause.crash.bad-address",
            "SIGFPE" or "division by zero" => "cause.crash.division",
            "SIGABRT" or "heap corruption" => "cause.crash.abort",
            "stack overflow" => "cause.crash.stack",
            _ => "cause.crash",
        };

    private string FileOfACase(bool hasHeader)
    {
        var example = request.Cases.First(item => item.Workload.Header is not null == hasHeader);
        return Columns.ClipFront($"{example.Label.Name}.bin", LongestPath);
    }

    private string Text(SourceError error)
    {
        // The sanitizer rounds malloc(0) up to one byte.
        bool mayBeEmpty =
            error is { Kind: ErrorKind.BlockOverrun or ErrorKind.UseAfterFree or ErrorKind.DoubleFree, Detail: "1" };
        string key = Phrasebook.Key("memory", error.Kind) + (mayBeEmpty ? ".tiny" : "");
        List<string> sentences = [book.Say(key, Show(error.Place), SafeText.Escape(error.Detail))];
        if (error.Allocation is { } allocation)
        {
            sentences.Add(
                error.AllocationCaller is { } from && from != error.Caller
                    ? book.Say("memory.allocated.called", Show(allocation), Show(from))
                    : book.Say("memory.allocated", Show(allocation))
            );
        }

        if (error.Release is { } release)
        {
            sentences.Add(book.Say("memory.freed", Show(release)));
        }

        if (error.Caller is { } caller)
        {
            sentences.Add(book.Say("memory.called", Show(caller)));
        }

        return string.Join(' ', sentences);
    }

    private string Text(Fact fact)
    {
        if (fact is { Kind: FactKind.RepeatedLine, Values: [string line] })
        {
            return book.Say("fact.repeated-line", Columns.Clip(line, Columns.Screen));
        }

        string key = Phrasebook.Key("fact", fact.Kind);
        bool isOneTooMany = fact.Values is [.., long printed, long expected] && printed == expected + 1;
        if (isOneTooMany && book.Sentences.ContainsKey($"{key}.one-more"))
        {
            return $"{book.Say(key, fact.Values)} {book.Say($"{key}.one-more")}";
        }

        return fact is { Kind: FactKind.StopRepeated, Values: [2] }
            ? book.Say("fact.stop-twice")
            : book.Say(key, fact.Values);
    }

    private string FlagsFor(Variant solved)
    {
        string[] edition =
            request.Variant.HasHeader && !solved.HasHeader ? ["--no-header"] : Edition.OptionFor(solved.HasHeader);
        return string.Join(' ', ["--part", solved.Part.Name(), .. edition]);
    }

    private string WithoutFolders(string word)
    {
        string shorter = $".../{Path.GetFileName(word)}";
        return shorter.Length < word.Length && Path.Exists(Path.Combine(request.Folder, word)) ? shorter : word;
    }
}
