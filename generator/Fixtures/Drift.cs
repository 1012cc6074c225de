namespace PagingSim.Generator.Fixtures;

/// <summary>A file of the fixture folder that is not what the manifest says.</summary>
/// <remarks><see cref="Wanted"/> is null when the manifest does not list the file.</remarks>
internal sealed record Drift(string Path, byte[]? Wanted, bool Exists)
{
    public string Problem =>
        this switch
        {
            { Wanted: null } => $"{Path} is not in the manifest: add an entry for it, or delete it",
            { Exists: true } => $"{Path} differs from its manifest entry",
            _ => $"{Path} is missing",
        };

    public string AfterRepair => Wanted is null ? Problem : $"{(Exists ? "updated" : "created")} {Path}";
}
