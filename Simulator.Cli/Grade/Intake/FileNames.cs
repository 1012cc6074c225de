using System.Text;
using System.Text.RegularExpressions;
using PagingSim.Checker.Building;
using PagingSim.Generator.Model;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>What a file's name tells: its kind, its student and its part.</summary>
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

    public static bool IsSource(string name) =>
        SourceText.LanguageOf(name) is not null && !CourseGenerator().IsMatch(name);

    public static bool IsHandouts(string name, Part part) =>
        StudentIn(name) is { } student && AsUploaded(name) == $"{student}-{part.Name()}.c";

    /// <summary>Whether Moodle or Canvas made this name for an upload.</summary>
    public static bool IsUpload(string name) => Moodle().IsMatch(name) || Canvas().IsMatch(name);

    /// <summary>The site's own numbers may be as long as a student's, and are left out.</summary>
    public static string? StudentIn(string name) =>
        StudentNumber().Match(AsUploaded(name)) is { Success: true } match ? match.Value : null;

    /// <summary>What the loose files of one student have in common.</summary>
    public static string Owner(string name) =>
        Moodle().Match(name) is { Success: true } moodle ? moodle.Groups[1].Value
        : Canvas().Match(name) is { Success: true } canvas ? canvas.Groups[1].Value
        : StudentIn(name)
            ?? (PartTag().Match(name) is { Success: true } tag ? name[..tag.Index] : name).Trim('-', '_', ' ');

    public static Part? PartIn(string name) =>
        PartTag().Matches(AsUploaded(name)).Select(match => match.Groups[1].Value).Distinct().ToList() switch
        {
            ["1"] => Part.Flat,
            ["2"] => Part.TwoLevel,
            _ => null,
        };

    /// <summary>A name that is one harmless piece of a path on every system, and keeps its end.</summary>
    public static string Safe(string name)
    {
        var letters = name.EnumerateRunes()
            .TakeLast(LongestName)
            .Select(letter =>
                Rune.IsLetterOrDigit(letter) || "-_.() +".Contains($"{letter}", StringComparison.Ordinal)
                    ? $"{letter}"
                    : "_"
            );
        string safe = string.Concat(letters).TrimEnd('.', ' ');
        return safe is "" or ['.' or '-' or ' ', ..] || WindowsDevice().IsMatch(safe) ? $"_{safe}" : safe;
    }

    /// <summary>Takes a name, or the first free one with a number added.</summary>
    public static string Claim(this HashSet<string> taken, string name, string extension = "") =>
        Enumerable
            .Range(1, int.MaxValue)
            .Select(number => number == 1 ? name + extension : $"{name}~{number}{extension}")
            .First(taken.Add);

    private static string AsUploaded(string name) => Canvas().Replace(Moodle().Replace(name, "$2_"), "");

    [GeneratedRegex(@"^((.*)_[0-9]+)_assignsubmission_(?:file|onlinetext)_?")]
    private static partial Regex Moodle();

    // The name, the user's id, and the id of the file. A student's own kim_20123456_20251201_hw.zip has a date in that place.
    [GeneratedRegex(@"^([^_]+_(?:LATE_|late_)?[0-9]+)_(?!20[0-9]{6}_)[0-9]{5,}_")]
    private static partial Regex Canvas();

    [GeneratedRegex("(?<![0-9])[0-9]{6,10}(?![0-9])")]
    private static partial Regex StudentNumber();

    [GeneratedRegex(@"(?<![0-9])0?3 ?[-_.–] ?([12])(?![0-9])")]
    private static partial Regex PartTag();

    [GeneratedRegex(@"os3[-_ ]?gen", RegexOptions.IgnoreCase)]
    private static partial Regex CourseGenerator();

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|COM[0-9]|LPT[0-9])(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex WindowsDevice();
}
