using PagingSim.Cli.Grade.Intake;
using PagingSim.Generator.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>Who has a row, and what is in doubt about that. <see cref="ClassTable"/> adds the notes and flags.</summary>
internal static class RowList
{
    /// <summary>A row for each student's work, and for each student of the roster who has none. They are sorted.</summary>
    public static List<Row> Of(IReadOnlyList<History> histories, Roster roster)
    {
        var works = Work.In(histories);
        var rowsOfStudent = works.CountBy(work => work.Student).ToDictionary();
        var absent = roster.Names.Where(student => !rowsOfStudent.ContainsKey(student.Key));
        return
        [
            .. works
                .Select(work => ToRow(work, rowsOfStudent[work.Student], roster))
                .Concat(absent.Select(student => new Row(student.Key, Work: null) { Name = student.Value }))
                .OrderBy(row => row.Student, StringComparer.Ordinal)
                .ThenBy(row => row.Submission, StringComparer.Ordinal)
                .ThenBy(row => row.Id, StringComparer.Ordinal),
        ];
    }

    private static Row ToRow(Work work, int rowsOfItsStudent, Roster roster) =>
        new(work.Student, work)
        {
            Handle = HandleOf(work, rowsOfItsStudent),
            Name = roster.Names.GetValueOrDefault(work.Student, ""),
            SharesItsStudent = rowsOfItsStudent > 1,
            Doubts = [.. FindDoubts(work, rowsOfItsStudent, roster)],
        };

    // Two rows of 209900001 have the ids 209900001 and 209900001~2. The first needs a name that cannot mean both.
    private static string HandleOf(Work work, int rowsOfItsStudent)
    {
        if (rowsOfItsStudent > 1)
        {
            return work.Id == work.Student ? $"{work.Id}~1" : work.Id;
        }

        bool canBeTyped = SafeText.Escape(work.Student) == work.Student && work.Student is not ['-', ..];
        return canBeTyped ? work.Student : work.Id;
    }

    private static IEnumerable<Remark> FindDoubts(Work work, int rowsOfItsStudent, Roster roster)
    {
        bool isDecided = work.ChosenStudent is not null;
        if (!isDecided && work.Numbers.Count > 1)
        {
            yield return new Remark(
                "changed-number",
                string.Join(", ", Enumerable.Reverse(work.Numbers)),
                work.Student
            );
        }

        if (rowsOfItsStudent > 1)
        {
            yield return new Remark(work.Number is null ? "name-twice" : "twice", rowsOfItsStudent);
        }

        if (!isDecided && CompareNames(work, roster) is { } doubt)
        {
            yield return doubt;
        }

        if (roster.IsGiven && !roster.Has(work.Student))
        {
            yield return new Remark("not-on-roster");
        }

        // Someone edited or deleted sources/3-1/KIM/os3-1.c before a recheck.
        foreach (var part in Enum.GetValues<Part>().Where(part => work.Counting(part) is { Result.IsOutdated: true }))
        {
            yield return new Remark("not-rechecked", part.Name());
        }
    }

    /// <summary>Null when the roster confirms every name on the work, or has no name to compare with.</summary>
    private static Remark? CompareNames(Work work, Roster roster)
    {
        var namesakes = roster.NumbersOf(work.Person);
        if (namesakes.Count > 0)
        {
            return namesakes.Contains(work.Student)
                ? null
                : new Remark("other-number", work.Person, string.Join(", ", namesakes));
        }

        string listed = roster.Names.GetValueOrDefault(work.Student, "");
        var senders = work
            .Submissions.Where(upload => upload.NeedsItsNameConfirmed && listed != "")
            .Select(upload => upload.Sender);
        foreach (var sender in senders)
        {
            // A number in the site's own name for a user was not typed by that user.
            if (sender.User is { } user && user.HasAName() && !StudentNumbers.In(user.Person).Contains(work.Student))
            {
                return new Remark("unconfirmed-name", user.Person, listed);
            }

            var named = roster.NumbersNamedIn(sender.Submission);
            if (sender.User is null && named.Count > 0 && !named.Contains(work.Student))
            {
                return new Remark("other-name", sender.Submission, string.Join(", ", named));
            }
        }

        return null;
    }
}
