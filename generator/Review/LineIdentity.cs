using System.Text.RegularExpressions;

namespace PagingSim.Generator.Review;

internal enum LineRole
{
    Access,
    Process,
    Table,
    Page,
    Total,
}

/// <summary>What a line of a snapshot is about, such as page 26 of process 1. An edit of the line leaves this as it is.</summary>
/// <param name="Role">The kind of line.</param>
/// <param name="Pid">The process that the line belongs to, or null for the total.</param>
/// <param name="Number">The page, or the index of a second-level table.</param>
internal sealed partial record LineIdentity(LineRole Role, long? Pid = null, long? Number = null)
{
    public bool IsInTheReport => Role != LineRole.Access;

    /// <summary>
    /// Null for a line such as "Start() end". An older snapshot may have other words than today's labels, so a line is
    /// also known by its marks and by how many numbers it has.
    /// </summary>
    /// <param name="line">The text.</param>
    /// <param name="owner">The process whose report the line stands in, if any.</param>
    public static LineIdentity? Of(string line, long? owner)
    {
        bool Has(string label) => line.Contains(label, StringComparison.Ordinal);

        long[] numbers = LineShape.Values(line);
        if ((line.StartsWith('[') || Has("Page access")) && numbers is [long pid, _, long page, ..])
        {
            return new(LineRole.Access, pid, page);
        }

        if (FaultsAndReferences().IsMatch(line) || Has(ReportLabels.Frames))
        {
            bool isTotal = Has(ReportLabels.Total) || (numbers.Length <= 3 && !Has(ReportLabels.Process));
            return isTotal ? new(LineRole.Total) : new(LineRole.Process, numbers.FirstOrDefault());
        }

        if (owner is null || numbers.Length < 2)
        {
            return null;
        }

        bool isPage = Has(ReportLabels.LeafEntry) || (numbers.Length > 2 && !Has(ReportLabels.RootEntry));
        return new(isPage ? LineRole.Page : LineRole.Table, owner, numbers[0]);
    }

    [GeneratedRegex("[0-9]/[0-9]")]
    private static partial Regex FaultsAndReferences();
}
