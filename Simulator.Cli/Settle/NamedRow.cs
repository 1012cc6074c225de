using PagingSim.Cli.Grade.Rows;
using PagingSim.Shell.Errors;

namespace PagingSim.Cli.Settle;

/// <summary>The row that a person means by a name: its student, its handle, or a handle that it had before a decision.</summary>
internal sealed record NamedRow(string Name, Row Row)
{
    /// <summary>The name is that of a row which has since been joined to another, whose work the person has not seen.</summary>
    public bool IsOnlyAPart =>
        Name != Row.Handle
        && Name != Row.Student
        && Row.Work?.Histories.Exists(history => history.Handles?.Contains(Name) != true) == true;

    /// <exception cref="UserError">A name is not that of exactly one row.</exception>
    public static List<NamedRow> FindAll(IEnumerable<string> names, ClassTable table, string folder)
    {
        ILookup<string, Row> RowsBy(Func<Row, IEnumerable<string>> namesOf) =>
            table
                .Rows.SelectMany(row => namesOf(row).Distinct(), (row, name) => (row, name))
                .ToLookup(item => item.name, item => item.row);
        var byName = RowsBy(row => [row.Handle, row.Student]);
        var byFormerName = RowsBy(row => row.Work?.Handles ?? []);
        NamedRow Find(string name)
        {
            bool wasRenamed = byFormerName.Contains(name) && byName[name].All(row => row.Work is null);
            return new NamedRow(name, OnlyOne([.. (wasRenamed ? byFormerName : byName)[name]], name, folder));
        }

        return [.. names.Select(Find)];
    }

    private static Row OnlyOne(List<Row> rows, string name, string folder) =>
        rows switch
        {
            [var only] => only,
            [] => throw new UserError($"{folder} has no row \"{name}\"; give a row's student, as grades.csv shows it"),
            _ => throw new UserError(
                $"{rows.Count} rows have the student {name}; give one of: {string.Join(", ", rows.Select(other => $"{other.Handle} ({other.Submission})"))}"
            ),
        };
}
