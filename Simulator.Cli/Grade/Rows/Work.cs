using PagingSim.Cli.Grade.Checking;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>
/// One student's work, which is one row. This file is the model:
/// <list type="number">
/// <item>What was handed in (a <see cref="Submission"/>) is one thing, and what checking gave (a <see cref="Result"/>) is another.</item>
/// <item>A row keeps each version of each part, and of the report, with the download that it first came in.</item>
/// <item>A version that the row has had before is never new. Checking again replaces its result, and nothing else.</item>
/// <item>The version that counts is the one that a person chose, or else the one that first came last.</item>
/// </list>
/// So if Kim hands in A, then B, and then A again, the row has two versions and B counts, until a person chooses A.
/// <see cref="PlainRule"/> says when a person has to look at the row.
/// </summary>
internal sealed class Work
{
    private Work(IReadOnlyList<History> all, List<int> places)
    {
        Places = places;
        Histories = places.ConvertAll(place => all[place]);
        Submissions = [.. Histories.SelectMany(history => history.Submissions).OrderBy(submission => submission.Turn)];
    }

    /// <summary>Where its histories are in the class's record. It has several only when a person has joined them.</summary>
    public List<int> Places { get; }

    public List<History> Histories { get; }

    /// <summary>In the order in which they came, repeats included.</summary>
    public List<Submission> Submissions { get; }

    /// <summary>Each upload once, where it first came. So week 1's download, given again in week 3, is not the latest.</summary>
    public List<Submission> FirstSubmissions =>
        field ??= [.. Submissions.DistinctBy(submission => submission.Fingerprint)];

    /// <summary>Names its files, and no other row's.</summary>
    public string Id => Histories[0].Id;

    public IEnumerable<string> Handles => Histories.SelectMany(history => history.Handles ?? []);

    public string? ChosenStudent => Histories[0].Decisions.Student;

    public bool HasDecisions => Histories.Exists(history => !history.Decisions.AreNone());

    /// <summary>Then a source that is left over is only a backup, as the handout recommends.</summary>
    public bool PassesBothParts =>
        Enum.GetValues<Part>().All(part => Counting(part)?.Result.Score.Standing == Standing.Pass);

    public Approval? Approval => Histories.Find(history => history.Decisions.Approval is not null)?.Decisions.Approval;

    /// <summary>Also the staff's copies that were taken back.</summary>
    public IEnumerable<PartVersion> AllVersions => Histories.SelectMany(history => history.Versions);

    /// <summary>The numbers in its uploads' names, the first first.</summary>
    public List<string> Numbers =>
        [.. Submissions.Select(submission => submission.Sender.Number).OfType<string>().Distinct()];

    /// <summary>
    /// The number that a person gave it, or else the first one that was not in doubt. When Lee types 209900001 in week 1
    /// and 209900002 in week 2, the row stays 209900001's and is flagged, since no rule can know which is the typo.
    /// </summary>
    public string? Number =>
        ChosenStudent
        ?? Submissions.Find(submission => submission.Sender.HasASureNumber())?.Sender.Number
        ?? Numbers.FirstOrDefault();

    public string Student => Number ?? Submissions[0].Sender.Submission;

    /// <summary>The user's latest name on the site, as far as it shows one.</summary>
    public string Person =>
        Submissions.FindLast(submission => submission.Sender.User?.HasAName() == true)?.Sender.User?.Person ?? "";

    /// <summary>In the order in which they first came.</summary>
    public List<ReportVersion> Reports =>
        [
            .. Histories
                .SelectMany(history => history.Reports)
                .OrderBy(report => report.Turn)
                .DistinctBy(report => report.Checksum),
        ];

    /// <summary>The report that counts, or null when none was handed in.</summary>
    public ReportVersion? Report => Reports.LastOrDefault();

    /// <summary>A row for each history, but one for all that a person has given to the same student.</summary>
    public static List<Work> In(IReadOnlyList<History> histories) =>
        [
            .. Enumerable
                .Range(0, histories.Count)
                .GroupBy(place => histories[place].Decisions.Student is { } student ? $"of {student}" : $"at {place}")
                .Select(places => new Work(histories, [.. places])),
        ];

    /// <summary>In the order in which they first came.</summary>
    public List<PartVersion> VersionsOf(Part part) =>
        [
            .. AllVersions
                .Where(version => version.Part == part && (!version.IsFromTheStaff || IsChosen(version)))
                .OrderBy(version => version.Turn)
                .DistinctBy(version => version.Checksum),
        ];

    public PartVersion? Find(Part part, string? checksum) =>
        VersionsOf(part).Find(version => version.Checksum == checksum);

    /// <summary>The upload that a version first came in, or null when it is the staff's.</summary>
    public Submission? FirstWith(PartVersion version) =>
        FirstSubmissions.Find(submission => submission.Turn >= version.Turn && submission.Has(version));

    /// <summary>The upload that a file first came in, for whichever part, or null when it was never handed in.</summary>
    public Submission? FirstWith(StoredSource source) =>
        FirstSubmissions.Find(upload => SourcesOf(upload).Any(other => other.Checksum == source.Checksum));

    public IEnumerable<StoredSource> SourcesOf(Submission upload) =>
        upload.Ungraded.Concat(AllVersions.Where(upload.Has).SelectMany(version => version.Sources));

    public Choice? ChoiceOf(Part part) =>
        Histories
            .SelectMany(history => history.Decisions.Choices)
            .Where(choice => choice.Part == part && Histories.Exists(history => history.Has(choice)))
            .MaxBy(choice => choice.Turn);

    /// <summary>Null when no source of the part was ever read.</summary>
    public PartVersion? Counting(Part part) => Find(part, ChoiceOf(part)?.Checksum) ?? VersionsOf(part).LastOrDefault();

    // The staff's copy is a version only while the choice that brought it stands. So after --undo, a wrong file is forgotten.
    private bool IsChosen(PartVersion copy) => ChoiceOf(copy.Part) is { } choice && choice.Turn == copy.Turn;
}
