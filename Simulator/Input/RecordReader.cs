using System.Buffers.Binary;

namespace PagingSim;

/// <summary>Reads the course's binary format.</summary>
internal ref struct RecordReader(ReadOnlySpan<byte> contents)
{
    private readonly ReadOnlySpan<byte> contents = contents;
    private int next;
    private int fieldStart;

    public static Workload Read(ReadOnlySpan<byte> contents)
    {
        var reader = new RecordReader(contents);
        try
        {
            return reader.ReadWorkload();
        }
        catch (WorkloadException error)
        {
            throw error.AtByte(reader.fieldStart);
        }
    }

    private Workload ReadWorkload()
    {
        var header = ReadHeader();
        var pids = new PidSet();
        List<ProcessInput> processes = [];
        while (next < contents.Length)
        {
            int pid = pids.Claim(ReadInt32(Field.Pid));
            int length = ReadInt32(Field.Length);
            processes.Add(new ProcessInput(pid, ReadPages(length, header ?? Geometry.Standard)));
        }

        return new Workload(processes, header);
    }

    private Geometry? ReadHeader()
    {
        if (!BinaryPrimitives.TryReadInt32LittleEndian(contents, out int first) || first <= ProcessInput.MaxPid)
        {
            return null;
        }

        var name = new Message("binary-header", $"the first number is not a PID (0 to 9), so the page size");
        var pageSize = Field.PageSize with { Name = name };
        return new Geometry(ReadInt32(pageSize), ReadInt32(Field.Frames), ReadInt32(Field.Pages));
    }

    private int ReadInt32(Field field) =>
        field.Check(BinaryPrimitives.ReadInt32LittleEndian(Take(sizeof(int), field.Name)));

    private ImmutableArray<byte> ReadPages(int length, Geometry geometry)
    {
        var field = Field.Page(geometry);
        var pages = Take(length, new Message("sequence", $"the sequence of pages"));
        if (field.FindRefused(pages) is >= 0 and int position)
        {
            fieldStart += position;
            field.Check(pages[position]);
        }

        return [.. pages];
    }

    private ReadOnlySpan<byte> Take(int count, Message what)
    {
        fieldStart = next;
        int left = contents.Length - next;
        if (left < count)
        {
            throw new WorkloadException(
                "cut-short",
                $"{what} is cut short: the input ends after {left} of its {count} bytes"
            );
        }

        next += count;
        return contents[fieldStart..next];
    }
}
