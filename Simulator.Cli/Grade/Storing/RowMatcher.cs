using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>Finds the row that a line of the sheet was written from, however the sheet was sorted or saved.</summary>
internal sealed class RowMatcher(List<Row> rows)
{
    private readonly ILookup<string, Row> byStudent = rows.ToLookup(row => KeyOf(SafeText.Escape(row.Student)));
    private readonly ILookup<string, Row> bySubmission = rows.ToLookup(row => KeyOf(SafeText.Escape(row.Submission)));

    /// <summary>Whether a cell still has our text, as far as CP949 has its letters.</summary>
    public static bool ReadsAs(string ours, string cell) =>
        GradeSheet.Bare(cell) == GradeSheet.Bare(ours) || GradeSheet.Bare(cell) == KeyOf(ours);

    /// <summary>Either cell may have been corrected by hand, or turned into a date by Excel. One alone must fit just one row.</summary>
    public Row? Find(string student, string submission)
    {
        bool HasTheSubmission(Row row) => row.Submission != "" && ReadsAs(SafeText.Escape(row.Submission), submission);
        var ofTheStudent = byStudent[KeyOf(student)]
            .Where(row => ReadsAs(SafeText.Escape(row.Student), student))
            .ToList();
        var ofTheSubmission = submission == "" ? [] : bySubmission[KeyOf(submission)].Where(HasTheSubmission);
        if (ofTheStudent.Count == 0)
        {
            return OnlyOne(ofTheSubmission);
        }

        return OnlyOne(ofTheSubmission.Any() ? ofTheStudent.Where(HasTheSubmission) : ofTheStudent);
    }

    private static Row? OnlyOne(IEnumerable<Row> fitting) => fitting.Take(2).ToList() is [var only] ? only : null;

    private static string KeyOf(string cell) => KoreanText.AsSavedInCp949(GradeSheet.Bare(cell));
}
