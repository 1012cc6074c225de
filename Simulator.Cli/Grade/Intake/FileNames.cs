using System.Text;
using System.Text.RegularExpressions;
using PagingSim.Checker.Building;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>What a file's name tells of its kind and its part, and how it is made safe.</summary>
internal static partial class FileNames
{
    private const int LongestName = 60;

    private static readonly string[] Litter =
    [
        "__MACOSX",
        ".DS_Store",
        "Thumbs.db",
        "desktop.ini",
        ".git",
        ".vs",
        ".vscode",
        ".idea",
        ".ipynb_checkpoints",
        "CMakeFiles",
    ];
    private static readonly string[] OtherArchives =
    [
        ".7z",
        ".rar",
        ".egg",
        ".alz",
        ".tar",
        ".gz",
        ".tgz",
        ".bz2",
        ".xz",
        ".zipx",
    ];

    public static bool IsLitter(string name) =>
        name.StartsWith("._", StringComparison.Ordinal) || Litter.Contains(name, StringComparer.OrdinalIgnoreCase);

    public static bool IsZip(string name) => name.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);

    public static string? OtherArchive(string name) =>
        Array.Find(OtherArchives, extension => name.EndsWith(extension, StringComparison.OrdinalIgnoreCase));

    public static bool IsArchive(string name) => IsZip(name) || OtherArchive(name) is not null;

    public static bool IsTheCoursesGenerator(string name) => CourseGenerator().IsMatch(name);

    public static bool IsPdf(string name) => name.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase);

    public static bool IsReport(string name) =>
        IsPdf(name) || (Document().IsMatch(name) && SourceText.LanguageOf(name) is null);

    public static bool MayBeAReport(string name) =>
        IsPdf(name)
        || name.Contains("report", StringComparison.OrdinalIgnoreCase)
        || name.Contains("보고서", StringComparison.Ordinal);

    /// <summary>Whether it is named as the handout asks: the student's number, and the part.</summary>
    public static bool IsHandouts(string name) => HandoutsName().IsMatch(name);

    /// <summary>The part that a name spells out, as in os3-1.c or hw3_2.</summary>
    public static Part? PartIn(string name) => OnlyPart(PartTag().Matches(name));

    /// <summary>The part that a lone 1 or 2 at its end suggests, as in 209900001-1.c or part2.</summary>
    public static Part? PartSuggestedBy(string name) => PartIn(name) ?? OnlyPart(LoneDigit().Matches(name));

    /// <summary>What the names of a student's two parts have in common.</summary>
    public static string WithoutPart(string name)
    {
        string stem = WithoutExtension(name);
        return (PartTag().IsMatch(stem) ? PartTag() : LoneDigit()).Replace(stem, "").Trim('-', '_', ' ');
    }

    /// <summary>What stays of a submission's name when it is handed in again: kim for kim.zip, kim/ and kim-3-2.c.</summary>
    public static string Stem(string name) => PartTag().Replace(WithoutExtension(name), "").Trim('-', '_', ' ');

    /// <summary>A name that is one harmless piece of a path on every system, and keeps its end.</summary>
    public static string Safe(string name)
    {
        string safe = string.Concat(name.EnumerateRunes().TakeLast(LongestName).Select(SafeLetter)).TrimEnd('.', ' ');
        return safe is "" or ['.' or '-' or ' ', ..] || WindowsDevice().IsMatch(safe) ? $"_{safe}" : safe;
    }

    /// <summary>The name itself where this system can store it, so that a student can paste the commands that we print.</summary>
    public static string Storable(string name)
    {
        bool canStay =
            !OperatingSystem.IsWindows()
            && name.Length <= LongestName
            && SafeText.Escape(name) == name
            && !name.Contains('|');
        return canStay ? name : Safe(name);
    }

    /// <summary>The compiler and JPlag know a source only by its name.</summary>
    public static string AsASource(string name) =>
        SourceText.LanguageOf(name) is not null || SourceText.IsHeader(name)
            ? name
            : $"{SourceText.WithoutTxt(name)}.c";

    /// <summary>Takes a name, or the first free one with a number added.</summary>
    public static string Claim(this HashSet<string> taken, string name, string extension = "")
    {
        string free = name + extension;
        for (int number = 2; !taken.Add(free); number++)
        {
            free = $"{name}~{number}{extension}";
        }

        return free;
    }

    private static string WithoutExtension(string name) =>
        SourceText.LanguageOf(name) is not null || IsArchive(name)
            ? Path.GetFileNameWithoutExtension(SourceText.WithoutTxt(name))
            : SourceText.WithoutTxt(name);

    private static string SafeLetter(Rune letter) =>
        Rune.IsLetterOrDigit(letter) || "-_.() +".Contains($"{letter}", StringComparison.Ordinal) ? $"{letter}" : "_";

    private static Part? OnlyPart(MatchCollection matches) =>
        matches.Select(match => match.Groups[1].Value).Distinct().ToList() switch
        {
            ["1"] => Part.Flat,
            ["2"] => Part.TwoLevel,
            _ => null,
        };

    [GeneratedRegex(@"^[0-9]{6,10}-3-[12]\.c$")]
    private static partial Regex HandoutsName();

    [GeneratedRegex(@"(?<![0-9])0?3 ?[-_.–] ?([12])(?![0-9])")]
    private static partial Regex PartTag();

    // Not the (2) that a browser adds to a second download.
    [GeneratedRegex(@"(?<![0-9(])0?([12])(?=(\.[A-Za-z+]+)*$)")]
    private static partial Regex LoneDigit();

    [GeneratedRegex(@"\.(hwpx?|docx?|odt|rtf|pages|pptx?)$|(report|보고서).*\.(md|txt|html)$", RegexOptions.IgnoreCase)]
    private static partial Regex Document();

    [GeneratedRegex(@"os3[-_ ]?gen", RegexOptions.IgnoreCase)]
    private static partial Regex CourseGenerator();

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|COM[0-9]|LPT[0-9])(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex WindowsDevice();
}
