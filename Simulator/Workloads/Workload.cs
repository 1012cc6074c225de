namespace PagingSim;

/// <summary>The input of a run. Every instance is legal.</summary>
public sealed class Workload
{
    /// <summary>Describes a workload.</summary>
    /// <param name="processes">The processes, in file order.</param>
    /// <param name="header">The geometry header, or null for a headerless workload on the standard machine.</param>
    /// <exception cref="WorkloadException">A PID is repeated, or a page is out of range.</exception>
    public Workload(IEnumerable<ProcessInput> processes, Geometry? header = null)
    {
        Header = header;
        Processes = [.. processes];

        var pids = new PidSet();
        var pageField = Field.Page(Geometry);
        foreach (var process in Processes)
        {
            pids.Claim(process.Pid);
            if (pageField.FindRefused(process.Pages.AsSpan()) is >= 0 and int position)
            {
                pageField.Check(process.Pages[position]);
            }
        }
    }

    /// <summary>The geometry header, or null when there is none.</summary>
    public Geometry? Header { get; }

    /// <summary>The machine that it runs on.</summary>
    public Geometry Geometry => Header ?? Geometry.Standard;

    /// <summary>The processes, in file order.</summary>
    public ImmutableArray<ProcessInput> Processes { get; }

    /// <summary>Reads the contents of a workload file, binary or listing, and tells the two apart by content.</summary>
    /// <exception cref="WorkloadException">The contents are not a legal workload. The message says where and why.</exception>
    public static Workload Parse(ReadOnlySpan<byte> contents) =>
        TextDetector.Decode(contents) is { } listing ? ParseListing(listing) : RecordReader.Read(contents);

    /// <summary>Reads a listing.</summary>
    /// <exception cref="WorkloadException">The text is not a legal workload. The message says where and why.</exception>
    public static Workload ParseListing(string listing) => ListingReader.Read(listing);

    /// <summary>The workload in the course's binary format.</summary>
    public byte[] ToBinary() => RecordWriter.Write(this);

    /// <summary>The workload as the handout lists it.</summary>
    public string ToListing() => ListingWriter.Write(this);
}
