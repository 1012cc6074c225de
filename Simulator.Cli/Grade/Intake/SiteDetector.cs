namespace PagingSim.Cli.Grade.Intake;

/// <summary>Decides for a whole download which site made its names. A student's own name can look just like Canvas's.</summary>
/// <param name="Chosen">What <c>--site</c> said, now or in an earlier run.</param>
/// <param name="Earlier">What the class's earlier downloads were.</param>
/// <param name="Roster">A number that is on it is not one of the site's ids.</param>
internal sealed record SiteDetector(Site? Chosen, Site? Earlier, Roster Roster)
{
    private const int ShortestLoneId = 5;
    private const int MostFilesOfOnePerson = 4;

    /// <summary>Plain when no name is a site's.</summary>
    public Site Detect(IEnumerable<string> names)
    {
        var distinct = names.Distinct().ToList();
        List<SiteName> ParsedAs(Site site) =>
            [.. distinct.Select(name => SiteName.Parse(name, site)).OfType<SiteName>()];
        if (Chosen is { } chosen)
        {
            return ParsedAs(chosen).Count > 0 ? chosen : Site.Plain;
        }

        if (ParsedAs(Site.Moodle).Count > 0)
        {
            return Site.Moodle;
        }

        // Canvas's ids are plain numbers, which may well look like dates.
        if (
            Earlier == Site.Canvas
            && ParsedAs(Site.Canvas).Exists(name => !Roster.Has(name.User.Id) && !Roster.Has(name.FileId))
        )
        {
            return Site.Canvas;
        }

        return AreCanvas(ParsedAs(Site.Canvas), distinct.Count) ? Site.Canvas : Site.Plain;
    }

    private bool AreCanvas(List<SiteName> parsed, int allNames)
    {
        // Work that came by e-mail may lie among the site's files.
        int believable = parsed.Count(HasBelievableIds);
        if (believable == 0 || 2 * believable < allNames)
        {
            return false;
        }

        // In kim_2026_209900001_hw3.zip and lee_2026_209900002_hw3.zip, two people would have one id.
        var users = parsed.Select(name => name.User).Distinct().ToList();
        if (users.DistinctBy(user => user.Id).Count() < users.Count)
        {
            return false;
        }

        // In os_1_209900001_kim.zip and os_2_209900002_lee.zip, one person would have handed in everything.
        bool hasSeveralPeople = users.DistinctBy(user => user.Person == "" ? user.Id : user.Person).Count() > 1;
        return hasSeveralPeople || (Earlier is null && AreOnePersonsFiles(parsed));
    }

    // One person hands in a few files, no two of one name, and Canvas's ids are longer than the number of a section.
    private static bool AreOnePersonsFiles(List<SiteName> parsed) =>
        parsed.Count <= MostFilesOfOnePerson
        && parsed.DistinctBy(name => (name.User, name.Given)).Count() == parsed.Count
        && parsed.TrueForAll(name => name.User.Id.Length >= ShortestLoneId);

    private bool HasBelievableIds(SiteName name)
    {
        bool IsTyped(string id) => StudentNumbers.ReadsAsADate(id) || Roster.Has(id);
        bool isPadded = name.User is { Id: ['0', ..], Person: not "" };
        return !isPadded && !IsTyped(name.User.Id) && !IsTyped(name.FileId);
    }
}
