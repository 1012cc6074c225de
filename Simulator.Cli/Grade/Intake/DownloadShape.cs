using System.Text.RegularExpressions;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Tells a class's folder from one student's, by the names in it.</summary>
internal static partial class DownloadShape
{
    public static bool IsLoose(Entry entry) =>
        entry is { Path.Length: 1, Kind: EntryKind.File } && !FileNames.IsArchive(entry.Name);

    public static bool IsWork(Entry entry) => FileNames.IsArchive(entry.Name) || entry.IsASource();

    public static bool MayHoldWork(Entry entry) => !IsLoose(entry) || IsWork(entry);

    public static bool MayBeAnUpload(Entry entry) => MayHoldWork(entry) || SiteName.MayBeOne(entry.Path[0]);

    /// <summary>The names of the folders and archives at the top.</summary>
    public static List<string> ContainersOf(List<Entry> entries) =>
        [.. entries.Where(entry => !IsLoose(entry)).Select(entry => entry.Path[0]).Distinct()];

    /// <param name="name">The folder's or zip's name.</param>
    /// <param name="inside">Its contents.</param>
    /// <param name="isAlone">It is all that the download holds, so it is likelier to be a wrapper than a student's.</param>
    /// <param name="detector">Tells the names that a site made.</param>
    public static bool IsAClass(string name, List<Entry> inside, bool isAlone, SiteDetector detector)
    {
        if (HasASitesNames(inside, detector))
        {
            return true;
        }

        // In a student's own folder, a loose file with another number is a typo or a friend's file, and gets a flag.
        var work = inside.FindAll(IsWork);
        var own = StudentNumbers.Likely(name).ToList();
        bool isAWrapper = own.Count == 0 && (isAlone || SectionWord().IsMatch(name));
        var submissions = work.FindAll(entry => isAWrapper || !IsLoose(entry));
        var containers = ContainersOf(work);
        if (containers.Count > 0 && AreOneStudentsParts(containers))
        {
            return false;
        }

        bool hasSeveralStudents = submissions.Select(StudentOf).OfType<string>().Except(own).Count() > 1;
        bool hasSeveralUploads = containers.Count(container => isAWrapper || FileNames.IsArchive(container)) > 1;
        return hasSeveralStudents || (hasSeveralUploads && own.Count == 0 && !work.Exists(IsLoose));
    }

    /// <summary>Whether what was given as the download is really one student's own folder or zip.</summary>
    public static bool IsOneStudents(string name, List<Entry> inside, SiteDetector detector)
    {
        var work = inside.FindAll(IsWork);
        var containers = ContainersOf(work);
        var students = work.Select(StudentOf).OfType<string>().Distinct().ToList();
        if (work.Count == 0 || students.Count > 1 || HasASitesNames(inside, detector))
        {
            return false;
        }

        if (detector.Detect([name]) != Site.Plain || (containers.Count > 0 && AreOneStudentsParts(containers)))
        {
            return true;
        }

        // A site puts a number of its own in the name of a class's download.
        var own = StudentNumbers.Likely(name).ToList();
        bool isFlat = work.Exists(IsLoose) || (containers is [var only] && !FileNames.IsArchive(only));
        return own.Count > 0 && isFlat && (containers.Count == 0 || students.TrueForAll(own.Contains));
    }

    private static bool HasASitesNames(List<Entry> inside, SiteDetector detector) =>
        detector.Detect(inside.Where(MayBeAnUpload).Select(entry => entry.Path[0])) != Site.Plain;

    private static string? StudentOf(Entry entry) => entry.Path.SelectMany(StudentNumbers.Likely).FirstOrDefault();

    // Such as 3-1 and 3-2, or part1 and part2, but not kim_3-1 and lee_3-1, nor student1 and student2.
    private static bool AreOneStudentsParts(List<string> containers)
    {
        bool IsCalledPart(string name) =>
            FileNames.WithoutPart(name).Equals("part", StringComparison.OrdinalIgnoreCase);
        bool NamesAPart(string name) =>
            (IsCalledPart(name) ? FileNames.PartSuggestedBy(name) : FileNames.PartIn(name)) is not null;
        return containers.TrueForAll(NamesAPart) && containers.DistinctBy(FileNames.WithoutPart).Count() == 1;
    }

    [GeneratedRegex("(?<![a-z])(section|class)(?![a-z])|분반|[0-9A-Z]반", RegexOptions.IgnoreCase)]
    private static partial Regex SectionWord();
}
