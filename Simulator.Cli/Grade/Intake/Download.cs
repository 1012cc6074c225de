using PagingSim.Cli.Wording;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>What one student handed in, not yet unpacked.</summary>
/// <param name="Name">Its name in the download.</param>
/// <param name="Entries">Its files, under the names that the student gave them. The site's own ids are in none.</param>
/// <param name="User">Null when it did not come through a site.</param>
internal sealed record Upload(string Name, List<Entry> Entries, SiteUser? User)
{
    /// <summary>Joins the names of an upload that is several files.</summary>
    public const string BetweenNames = " + ";
}

/// <summary>A folder or zip of a whole class, divided into submissions. It looks into wrappers and sections.</summary>
internal sealed class Download : IDisposable
{
    private const int MostWrappers = 8;

    private readonly List<ZipOpener> openZips = [];
    private readonly List<List<Entry>> sections = [];
    private readonly SiteDetector detector;

    public Download(string source, SiteDetector detector)
    {
        this.detector = detector;
        Name = HangulComposer.Compose(Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(source))));
        try
        {
            var (entries, isOneSource) = UserError.About(source, () => List(source));
            if (isOneSource)
            {
                sections.Add(entries);
            }
            else if (DownloadShape.IsOneStudents(Name, entries, detector))
            {
                sections.Add(entries.ConvertAll(entry => entry with { Path = [Name, .. entry.Path] }));
            }
            else
            {
                Divide(entries, depth: 0);
            }

            var names = sections.SelectMany(section => section).Where(DownloadShape.MayBeAnUpload);
            Site = detector.Chosen ?? detector.Detect(names.Select(entry => entry.Path[0]));
            (Uploads, Ignored) = UploadGrouper.Group(sections, Site);
            RequireSubmissions(source);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public string Name { get; }

    public Site Site { get; }

    public List<Upload> Uploads { get; }

    /// <summary>Loose files that are no one's submission, such as a roster.</summary>
    public List<string> Ignored { get; }

    public void Dispose() => openZips.ForEach(zips => zips.Dispose());

    private (List<Entry> Entries, bool IsOneSource) List(string source)
    {
        if (Directory.Exists(source))
        {
            return (EntryLister.List(new DirectoryInfo(source), []), false);
        }

        var file = new FileInfo(FileIdentity.FollowLinks(source));
        if (!file.Exists)
        {
            throw new UserError($"{source}: no such file or folder");
        }

        var entry = EntryLister.Describe(file, []) with { Path = [Name] };
        if (entry.IsASource())
        {
            return ([entry], true);
        }

        // A workbook or a .docx is a zip too.
        if (FileNames.IsReport(Name) || Path.GetExtension(Name).ToUpperInvariant() is ".H" or ".XLSX")
        {
            throw new UserError(
                $"{source}: a download is a zip, a folder or one source; give a roster with --roster, and put a student's file in a folder such as mail/20123456, and give mail"
            );
        }

        try
        {
            openZips.Add(new ZipOpener());
            return (EntryLister.List(openZips[^1].Open(entry with { Path = [source] }, long.MaxValue), []), false);
        }
        catch (UnreadableException error)
        {
            throw new UserError(error.Why.Say(Phrasebook.English));
        }
    }

    private void RequireSubmissions(string source)
    {
        // Two names in CP949 may both be read as "???", so two students could share a row.
        var tops = Uploads.SelectMany(upload => upload.Entries).Where(entry => entry.Path.Length == 1);
        var obstacles = tops.Select(entry => entry.Obstacle);
        if (obstacles.FirstOrDefault(obstacle => obstacle?.Key == EntryLister.BadNameKey) is { } badName)
        {
            throw new UserError($"{source}: {badName.Say(Phrasebook.English)}");
        }

        if (Uploads.Count == 0)
        {
            throw new UserError($"{source}: found no submission here; each is a folder, a zip or a loose .c file");
        }

        Uploads.Sort((one, other) => string.CompareOrdinal(one.Name, other.Name));
        Ignored.Sort(StringComparer.Ordinal);
    }

    private void Divide(List<Entry> entries, int depth)
    {
        var tops = entries.GroupBy(entry => entry.Path[0]).Select(top => top.ToList()).ToList();
        bool hasOneTop = tops.Count(top => top.Exists(DownloadShape.MayHoldWork)) == 1;
        List<Entry> students = [];
        foreach (var top in tops)
        {
            if (FindClassIn(top, hasOneTop, depth) is { } inside)
            {
                Divide(inside, depth + 1);
            }
            else
            {
                students.AddRange(top);
            }
        }

        sections.Add(students);
    }

    /// <summary>The contents of a folder or zip, if it holds a class or a section and not one student's work.</summary>
    private List<Entry>? FindClassIn(List<Entry> top, bool isAlone, int depth)
    {
        string name = top[0].Path[0];
        bool namesAStudent =
            FileNames.IsZip(name)
            && !isAlone
            && StudentNumbers.Likely(name).Any(number => name.StartsWith(number, StringComparison.Ordinal));
        if (depth > MostWrappers || SiteName.MayBeOne(name) || namesAStudent)
        {
            return null;
        }

        var zips = new ZipOpener();
        openZips.Add(zips);
        var inside = Open(top, zips);
        var inner = inside.GroupBy(entry => entry.Path[0]).Where(next => next.Any(DownloadShape.MayHoldWork)).ToList();
        bool WrapsAClass() => inner is [var only] && FindClassIn([.. only], isAlone, depth + 1) is not null;
        if (DownloadShape.IsAClass(name, inside, isAlone, detector) || WrapsAClass())
        {
            return inside;
        }

        zips.Dispose();
        return null;
    }

    private static List<Entry> Open(List<Entry> top, ZipOpener zips)
    {
        if (top is not [{ Path.Length: 1, Kind: EntryKind.File } file])
        {
            var inside = top.Where(entry => entry.Path.Length > 1);
            return [.. inside.Select(entry => entry with { Path = entry.Path[1..] })];
        }

        try
        {
            // A section's zip may be large, but then it is hardly compressed any further, as a bomb would be.
            long limit = Math.Max(Unpacker.LargestZip, 2 * file.StoredLength);
            return FileNames.IsZip(file.Name) ? EntryLister.List(zips.Open(file, limit), []) : [];
        }
        catch (UnreadableException)
        {
            // It gets a row that says why.
            return [];
        }
    }
}
