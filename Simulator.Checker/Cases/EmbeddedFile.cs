namespace PagingSim.Checker.Cases;

/// <summary>The files that a project embeds at build time.</summary>
internal static class EmbeddedFile
{
    /// <typeparam name="TNeighbour">Any type of the project that embeds the file.</typeparam>
    public static byte[] Read<TNeighbour>(string name)
    {
        using var stream = typeof(TNeighbour).Assembly.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException($"{name} is not embedded.");
        byte[] contents = new byte[stream.Length];
        stream.ReadExactly(contents);
        return contents;
    }
}
