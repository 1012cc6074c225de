namespace PagingSim.Cli.Grade.Intake;

/// <summary>The names that may tell whose a submission is.</summary>
/// <param name="Submission">Its name in the download.</param>
/// <param name="Wrappers">The names of its folders and zips, the outermost first.</param>
/// <param name="Sources">The names of its sources.</param>
/// <param name="Reports">The names of its reports, which count only when no other name has a number.</param>
internal sealed record SubmissionNames(
    string Submission,
    List<string> Wrappers,
    List<string> Sources,
    List<string> Reports
);

/// <summary>Whose a submission is.</summary>
/// <param name="Student">The student's number, or else the submission's name.</param>
/// <param name="Remarks">What was chosen, and what is in doubt.</param>
internal sealed record Identity(string Student, params IReadOnlyList<Remark> Remarks)
{
    public bool IsSure => Remarks.All(remark => remark.IsRoutine);

    /// <summary>Every number in its names, of which an earlier run may have taken another.</summary>
    public IReadOnlyList<string> Numbers { get; init; } = [];
}

/// <summary>The one place that decides whose a submission is. A mark under the wrong student is the worst result.</summary>
internal static class StudentIdentifier
{
    public static Identity Identify(SubmissionNames names, Roster roster)
    {
        var all = names.Wrappers.Concat(names.Sources).SelectMany(StudentNumbers.In).Distinct().ToList();
        var real = all.FindAll(number => number != StudentNumbers.Example || roster.Has(number));
        var identity = real.Count > 0 ? ChooseAmong(real, names, roster) : Guess(names, roster);
        if (real.Count < all.Count)
        {
            var example =
                real.Count > 0
                    ? new Remark("example-number", StudentNumbers.Example)
                    : new Remark("only-example", StudentNumbers.Example);
            identity = identity with { Remarks = [example, .. identity.Remarks] };
        }

        return identity with
        {
            Numbers = all,
        };
    }

    private static Identity ChooseAmong(List<string> numbers, SubmissionNames names, Roster roster)
    {
        bool IsADate(string number) => StudentNumbers.ReadsAsADate(number) && !roster.Has(number);

        // A file that is named as the handout asks vouches for its number, even if that could be a date.
        var vouched = numbers.FindAll(number =>
            names.Sources.Exists(source => FileNames.IsHandouts(source) && StudentNumbers.In(source).Contains(number))
        );
        var left =
            numbers.TrueForAll(IsADate) && vouched.Count > 0 ? vouched : numbers.FindAll(number => !IsADate(number));
        if (left is [var only])
        {
            return new Identity(only);
        }

        if (left.Count == 0)
        {
            return new Identity(numbers[0], new Remark("only-dates", string.Join(", ", numbers)));
        }

        if (left.FindAll(roster.Has) is [var listed])
        {
            return new Identity(listed, new Remark("roster-settles", string.Join(", ", left), listed));
        }

        // The outermost name is the site's, or the one that the student chose last.
        string best = left.Find(roster.Has) ?? left[0];
        return new Identity(best, new Remark("several-students", string.Join(", ", left), best));
    }

    /// <summary>For a submission whose folders, zips and sources have no student's number.</summary>
    private static Identity Guess(SubmissionNames names, Roster roster)
    {
        var sites = names.Wrappers.Concat(names.Sources).Select(SiteName.Parse).OfType<SiteName>().ToList();
        var inReports = names.Reports.SelectMany(StudentNumbers.Likely).Distinct().ToList();
        if (inReports is [var fromReport])
        {
            return new Identity(fromReport, new Remark("number-of-report", fromReport));
        }

        var doubtfulIds = sites.Select(site => site.DoubtfulId).OfType<string>();
        if (doubtfulIds.FirstOrDefault(StudentNumbers.IsOne) is { } doubtful)
        {
            // Only the roster can tell a student's number from Canvas's.
            return roster.Has(doubtful)
                ? new Identity(doubtful)
                : new Identity(names.Submission, new Remark("maybe-number", doubtful));
        }

        string person = sites is [var site, ..] ? site.Person : Path.GetFileNameWithoutExtension(names.Submission);
        return roster.NumberOf(person) is { } byName
            ? new Identity(byName, new Remark("by-name", person, byName))
            : new Identity(names.Submission);
    }
}
