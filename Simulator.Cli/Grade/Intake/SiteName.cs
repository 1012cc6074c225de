using System.Text.RegularExpressions;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>A name that Moodle or Canvas made for an upload. The site's own numbers are in none of its parts.</summary>
/// <param name="Owner">The same for all uploads of one user.</param>
/// <param name="Person">The user's name on the site, which may hold their student number.</param>
/// <param name="Given">The name that the student gave the file. It is empty for a folder of Moodle's.</param>
internal sealed partial record SiteName(string Owner, string Person, string Given)
{
    /// <summary>Canvas's id of the user, when the name may as well be a student's own, as kim_209900001_240607_hw3.zip is.</summary>
    public string? DoubtfulId { get; private init; }

    public static SiteName? Parse(string name)
    {
        var match = Moodle().Match(name);
        match = match.Success ? match : Canvas().Match(name);
        if (!match.Success)
        {
            return null;
        }

        var groups = match.Groups;
        return new SiteName(groups["owner"].Value, groups["person"].Value, name[match.Length..])
        {
            DoubtfulId = StudentNumbers.ReadsAsADate(groups["file"].Value) ? groups["user"].Value : null,
        };
    }

    /// <summary>The name as the student gave it.</summary>
    public static string AsGiven(string name) => Parse(name)?.Given ?? name;

    [GeneratedRegex(@"^(?<owner>(?<person>.*)_[0-9]+)_assignsubmission_[a-z]+_?")]
    private static partial Regex Moodle();

    // The owner is the user's id alone, since only some of a user's files may be late.
    [GeneratedRegex(@"^(?<person>[^_]+)_(?:LATE_|late_)?(?<owner>(?<user>[0-9]+))_(?<file>[0-9]{5,})_")]
    private static partial Regex Canvas();
}
