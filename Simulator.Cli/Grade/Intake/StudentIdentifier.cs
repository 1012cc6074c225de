namespace PagingSim.Cli.Grade.Intake;

/// <summary>The names that may tell whose a submission is.</summary>
/// <param name="Submission">Its name in the download.</param>
/// <param name="Wrappers">The names of its folders and zips, the outermost first.</param>
/// <param name="Sources">The names of its sources.</param>
/// <param name="Reports">The names of its reports, which count only when no other name has a number.</param>
internal sealed record UploadNames(string Submission, List<string> Wrappers, List<string> Sources, List<string> Reports)
{
    /// <summary>The user's name on the site, if it came through one.</summary>
    public string? Person { get; init; }
}

/// <summary>The student number that a submission carries, if any, with remarks on what was chosen or is in doubt.</summary>
internal sealed record Identity(string? Number, params IReadOnlyList<Remark> Remarks);

/// <summary>Reads a student number from a submission's names. The student typed it, so it alone never decides on a row.</summary>
internal static class StudentIdentifier
{
    public static Identity Identify(UploadNames names, Roster roster)
    {
        string[] outermostFirst = [names.Person ?? "", .. names.Wrappers, .. names.Sources];
        var all = outermostFirst.SelectMany(StudentNumbers.In).Distinct().ToList();
        var real = all.FindAll(number => number != StudentNumbers.Example || roster.Has(number));
        var identity = real.Count > 0 ? ChooseAmong(real, names, roster) : Guess(names, roster);
        if (real.Count == all.Count)
        {
            return identity;
        }

        var example = identity.Number is null
            ? new Remark("only-example", StudentNumbers.Example)
            : Remark.Routine("example-number", StudentNumbers.Example);
        return identity with { Remarks = [example, .. identity.Remarks] };
    }

    private static Identity ChooseAmong(List<string> numbers, UploadNames names, Roster roster)
    {
        bool IsADate(string number) => StudentNumbers.ReadsAsADate(number) && !roster.Has(number);

        // 20240607-3-1.c has the handout's form, so its number is a student's although it could be a date.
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
            return new Identity(listed, Remark.Routine("roster-settles", string.Join(", ", left), listed));
        }

        // In 209900002.zip/209900020-3-1.c the zip's number wins: the site gave that name, or the student typed it last.
        string best = left.Find(roster.Has) ?? left[0];
        return new Identity(best, new Remark("several-students", string.Join(", ", left), best));
    }

    /// <summary>For a submission whose folders, zips and sources have no student's number.</summary>
    private static Identity Guess(UploadNames names, Roster roster)
    {
        var inReports = names.Reports.SelectMany(StudentNumbers.Likely).Distinct().ToList();
        if (inReports is [var fromReport])
        {
            var remark = new Remark("number-of-report", fromReport) { IsRoutine = roster.Has(fromReport) };
            return new Identity(fromReport, remark);
        }

        string person = names.Person ?? FileNames.Stem(names.Submission);
        return roster.NumbersOf(person) is [var byName]
            ? new Identity(byName, Remark.Routine("by-name", person, byName))
            : new Identity(Number: null);
    }
}
