namespace PagingSim;

/// <summary>Reads a listing. A PID and length stand on a line of their own, which is how a wrong count shows.</summary>
internal sealed class ListingReader(string listing)
{
    private readonly Queue<ListingLine> lines = new(ListingLine.Split(listing));
    private readonly PidSet pids = new();
    private int lineNumber;
    private Message? previousCount;

    public static Workload Read(string listing)
    {
        var reader = new ListingReader(listing);
        try
        {
            return reader.ReadWorkload();
        }
        catch (WorkloadException error)
        {
            throw error.AtLine(reader.lineNumber);
        }
    }

    private Workload ReadWorkload()
    {
        var header = ReadHeader();
        List<ProcessInput> processes = [];
        while (lines.Count > 0)
        {
            processes.Add(ReadProcess(header ?? Geometry.Standard));
        }

        return new Workload(processes, header);
    }

    private Geometry? ReadHeader()
    {
        if (!lines.TryPeek(out var line) || line.Words is not [var pageSize, var frames, var pages])
        {
            return null;
        }

        NextLine();
        var name = new Message("listed-header", $"three numbers make a geometry, whose page size");
        return new Geometry(
            ListingLine.Parse(pageSize, Field.PageSize with { Name = name }),
            ListingLine.Parse(frames, Field.Frames),
            ListingLine.Parse(pages, Field.Pages)
        );
    }

    private ProcessInput ReadProcess(Geometry geometry)
    {
        var line = NextLine();
        if (line.Words is not [var pidWord, var lengthWord])
        {
            var problem = new Message("record", $"found {line.Quote()}; allowed here: a PID and a length");
            throw previousCount is null
                ? new WorkloadException(problem)
                : new WorkloadException("check-count", $"{problem} ({previousCount}: check that count)");
        }

        int pid = pids.Claim(ListingLine.Parse(pidWord, Field.Pid));
        int length = ListingLine.Parse(lengthWord, Field.Length);
        var count = new Message("count", $"line {line.Number} gives PID {pid} a length of {length}");
        previousCount = count;
        return new ProcessInput(pid, ReadPages(length, Field.Page(geometry), count));
    }

    private ImmutableArray<byte> ReadPages(int length, Field field, Message count)
    {
        List<byte> pages = [];
        while (pages.Count < length)
        {
            int before = pages.Count;
            if (lines.Count == 0)
            {
                throw new WorkloadException(
                    "too-few-pages",
                    $"{count}, but the listing ends after {before} of those pages"
                );
            }

            pages.AddRange(NextLine().Words.Select(word => (byte)ListingLine.Parse(word, field)));
            if (pages.Count > length)
            {
                throw new WorkloadException(
                    "too-many-pages",
                    $"{count}, but its pages number {before} before this line and {pages.Count} with it"
                );
            }
        }

        return [.. pages];
    }

    private ListingLine NextLine()
    {
        var line = lines.Dequeue();
        lineNumber = line.Number;
        return line.Words.Any(word => word.Contains('\uFFFD')) ? throw TextDetector.NotUtf8() : line;
    }
}
