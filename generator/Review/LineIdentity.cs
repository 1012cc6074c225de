using System.Globalization;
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
    /// <summary>For an access, its place in the process's sequence.</summary>
    public long? Position { get; init; }

    public bool IsInTheReport => Role != LineRole.Access;

    /// <summary>
    /// The identity of each line, or null for one such as "Start() end". An older snapshot may have other words than
    /// today's labels, so a line is also known by its marks and by how many numbers it has.
    /// </summary>
    public static LineIdentity?[] OfEach(string[] lines)
    {
        var identities = new LineIdentity?[lines.Length];
        long? owner = null;
        foreach (var (index, line) in lines.Index())
        {
            var identity = Of(line, owner);
            if (identity is { IsInTheReport: true })
            {
                owner = identity.Pid;
            }

            identities[index] = identity;
        }

        return identities;
    }

    private static LineIdentity? Of(string line, long? owner)
    {
        long[] numbers = Array.ConvertAll(LineShape.Numbers(line), text =>
            long.Parse(text, CultureInfo.InvariantCulture)
        );
        if (line.StartsWith('[') && numbers is [long pid, long position, long page, ..])
        {
            return new(LineRole.Access, pid, page) { Position = position };
        }

        if (FaultsAndReferences().IsMatch(line))
        {
            bool isTotal = Has(line, ReportLabels.Total) || (numbers.Length <= 3 && !Has(line, ReportLabels.Process));
            return isTotal ? new(LineRole.Total) : new(LineRole.Process, numbers.FirstOrDefault());
        }

        if (owner is null || numbers.Length < 2)
        {
            return null;
        }

        bool isPage = Has(line, ReportLabels.LeafEntry) || (numbers.Length > 2 && !Has(line, ReportLabels.RootEntry));
        return new(isPage ? LineRole.Page : LineRole.Table, owner, numbers[0]);
    }

    private static bool Has(string line, string label) => line.Contains(label, StringComparison.Ordinal);

    [GeneratedRegex("[0-9]/[0-9]")]
    private static partial Regex FaultsAndReferences();
}
