using System.Text.RegularExpressions;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>What made the names in a download.</summary>
internal enum Site
{
    Plain,
    Moodle,
    Canvas,
}

/// <summary>A user of the course's site. Unlike a student number, nobody typed this.</summary>
/// <param name="Site">The site.</param>
/// <param name="Id">Canvas's is the same in every assignment. Moodle's belongs to one assignment, and is unique on the site.</param>
/// <param name="Person">The user's name on the site, which may hold their student number. It can change between downloads.</param>
internal sealed record SiteUser(Site Site, string Id, string Person)
{
    /// <summary>Under anonymous marking, Canvas shows no name, and Moodle shows the same word for everyone.</summary>
    public bool HasAName() => Person is not ("" or "Participant" or "참가자" or "참여자");

    public bool IsTheSameAs(SiteUser? other) => other is not null && (Site, Id) == (other.Site, other.Id);
}

/// <summary>A name that Moodle or Canvas made for an upload.</summary>
/// <param name="User">Whose it is.</param>
/// <param name="FileId">Canvas's id of the file, or empty.</param>
/// <param name="Given">The name that the student gave the file. It is empty for a folder of Moodle's.</param>
internal sealed partial record SiteName(SiteUser User, string FileId, string Given)
{
    /// <summary>Null when the name is not one that this site makes.</summary>
    public static SiteName? Parse(string name, Site site)
    {
        var match = site switch
        {
            Site.Moodle => Moodle().Match(name),
            Site.Canvas => Canvas().Match(name),
            _ => Match.Empty,
        };
        if (!match.Success)
        {
            return null;
        }

        var user = new SiteUser(site, match.Groups["user"].Value, match.Groups["person"].Value);
        return new SiteName(user, match.Groups["file"].Value, name[match.Length..]);
    }

    /// <summary>One name alone cannot show that it is a site's, but a name of this form is never that of a whole class.</summary>
    public static bool MayBeOne(string name) => Moodle().IsMatch(name) || Canvas().IsMatch(name);

    [GeneratedRegex(@"^(?<person>.*)_(?<user>[0-9]+)_assignsubmission_[a-z]+_?")]
    private static partial Regex Moodle();

    // Anonymous grading hides the name, and gives an id with letters. A typed answer or a link has no file id.
    [GeneratedRegex(
        """
            ^(?: (?:LATE_)? anon_ (?:LATE_)? (?<user>[A-Za-z0-9]{5}) | (?<person>.+?)_ (?:LATE_|late_)? (?<user>[0-9]+) )
            _ (?: (?<file>[0-9]{5,})_ | (?=(?:text|link)\.html$) )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Canvas();
}
