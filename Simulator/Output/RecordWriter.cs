namespace PagingSim;

/// <summary>Writes the course's binary format.</summary>
internal static class RecordWriter
{
    public static byte[] Write(Workload workload)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        if (workload.Header is { } header)
        {
            writer.Write(header.PageSize);
            writer.Write(header.Frames);
            writer.Write(header.Pages);
        }

        foreach (var process in workload.Processes)
        {
            writer.Write(process.Pid);
            writer.Write(process.Pages.Length);
            writer.Write(process.Pages.AsSpan());
        }

        return bytes.ToArray();
    }
}
