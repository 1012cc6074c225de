using PagingSim.Generator.Model;

namespace PagingSim.Generator.Review;

internal enum RunEnd
{
    Finishes,
    OutOfMemory,

    /// <summary>Only a wrong simulator ends before the last reference while it has frames.</summary>
    StopsEarly,
}

/// <summary>What a snapshot says of its run. The simulator that wrote it may be gone, so all is read from the text.</summary>
internal sealed class SnapshotText
{
    public SnapshotText(string text)
    {
        Text = text;
        long? owner = null;
        foreach (string line in text.Split('\n'))
        {
            var identity = LineIdentity.Of(line, owner);
            owner = identity is { IsInTheReport: true } ? identity.Pid : owner;
            Lines.Add(new TextLine(Lines.Count + 1, line, identity));
        }

        Accesses = Lines.FindAll(line => line.Identity?.Role == LineRole.Access);
        Report = [.. Lines.Select(line => line.Identity).OfType<LineIdentity>().Where(line => line.IsInTheReport)];
        Total = Lines.FindLast(line => line.Identity?.Role == LineRole.Total);
        Input = ReadInput();
        StarvedPid = FindStarvedPid();
        End = FindEnd(saysOutOfMemory: text.Contains(ReportLabels.OutOfMemory, StringComparison.Ordinal));
    }

    public string Text { get; }

    public List<TextLine> Lines { get; } = [];

    public List<TextLine> Accesses { get; }

    /// <summary>The processes, tables and pages that the report lists, and its total.</summary>
    public List<LineIdentity> Report { get; }

    public TextLine? Total { get; }

    /// <summary>Null when the lines that have only numbers are not the listing of a workload.</summary>
    public Workload? Input { get; }

    public int? References => Input?.Processes.Sum(process => process.Pages.Length);

    /// <summary>The process whose access found no frame, if one did.</summary>
    public long? StarvedPid { get; }

    /// <summary>Null when an edit has left nothing by which to know the total or the accesses.</summary>
    public RunEnd? End { get; }

    public bool Lists(Workload input) => Input is not null && Input.IsTheSameAs(input);

    private Workload? ReadInput()
    {
        var listing = Text.Split('\n').Where(line => line.All(letter => char.IsAsciiDigit(letter) || letter == ' '));
        try
        {
            return Workload.ParseListing(string.Join('\n', listing));
        }
        catch (WorkloadException)
        {
            return null;
        }
    }

    // Either sign alone could come from an edit of the text: a word after the frame, or a report that omits a page.
    private long? FindStarvedPid()
    {
        if (Accesses is not [.., { Identity: { } access } last] || char.IsAsciiDigit(last.Text.TrimEnd()[^1]))
        {
            return null;
        }

        return Report.Contains(access with { Role = LineRole.Page }) ? null : access.Pid;
    }

    private RunEnd? FindEnd(bool saysOutOfMemory)
    {
        if (Total is null || (Accesses.Count == 0 && Report.Exists(line => line.Role == LineRole.Page)))
        {
            return null;
        }

        if (saysOutOfMemory || StarvedPid is not null)
        {
            return RunEnd.OutOfMemory;
        }

        return Accesses.Count < References ? RunEnd.StopsEarly : RunEnd.Finishes;
    }
}
