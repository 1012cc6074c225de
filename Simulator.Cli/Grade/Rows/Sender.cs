using PagingSim.Cli.Grade.Intake;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>What is known of who handed something in.</summary>
/// <param name="Submission">Its name in the download.</param>
/// <param name="User">Null when it did not come through a site.</param>
/// <param name="Number">The student number in its names, if there is one.</param>
/// <param name="Notes">How that number was chosen, and what is in doubt.</param>
internal sealed record Sender(string Submission, SiteUser? User, string? Number, IReadOnlyList<RowNote> Notes)
{
    public bool HasASureNumber() => Number is not null && Notes.All(note => note.IsRoutine);

    /// <summary>Within one row: the same user of the same assignment, or both from outside the site.</summary>
    public bool CameTheSameWayAs(Sender other) => User is null ? other.User is null : User.IsTheSameAs(other.User);

    /// <summary>Outside a site, the name is all that there is beside the number.</summary>
    public string Stem() => FileNames.Stem(Submission.Split(Upload.BetweenNames)[0]);
}
