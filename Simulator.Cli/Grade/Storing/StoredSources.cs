using System.Text;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>Finds the sources of the earlier results by their checksums, wherever they lie in the folder.</summary>
/// <param name="results">The folder.</param>
/// <param name="places">Names in it, each with the checksum that its file should have.</param>
internal sealed class StoredSources(ResultFolder results, IEnumerable<(string Name, string Checksum)> places)
{
    private readonly ILookup<string, string> names = places.ToLookup(place => place.Checksum, place => place.Name);

    public bool WasAt(string name, string checksum) => names[checksum].Contains(name);

    /// <summary>Null when every copy has been changed or deleted.</summary>
    public byte[]? Read(string checksum) => Copies(checksum).FirstOrDefault(copy => Checksum.Of(copy) == checksum);

    /// <summary>What is there now, also if someone has edited it.</summary>
    public byte[]? ReadAsItIs(string checksum) => Read(checksum) ?? Copies(checksum).FirstOrDefault();

    /// <summary>Files as the compiler needs them, or null when one is no longer as it was handed in.</summary>
    /// <param name="sources">The files.</param>
    /// <param name="editsIn">A folder whose files are taken as they are now, since a person may have repaired them there.</param>
    public List<SourceFile>? Restore(IReadOnlyList<StoredSource> sources, string? editsIn = null)
    {
        List<SourceFile> files = [];
        foreach (var source in sources)
        {
            bool mayBeEdited = editsIn is not null && WasAt(editsIn + source.Name, source.Checksum);
            byte[]? edited = mayBeEdited ? results.Read(editsIn + source.Name) : null;

            // The record is a file that anyone can edit, and its paths must not lead out of the workspace.
            string path = source.Path ?? source.Name;
            if (
                (edited ?? Read(source.Checksum)) is not { } contents
                || Path.IsPathRooted(path)
                || path.Split('/', '\\').Contains("..")
            )
            {
                return null;
            }

            bool wasUtf16 = source.WasUtf16 && Checksum.Of(contents) == source.Checksum;
            contents = wasUtf16 ? Encoding.Unicode.GetBytes($"\uFEFF{Encoding.UTF8.GetString(contents)}") : contents;
            files.Add(new SourceFile([.. path.Split('/')], path, contents));
        }

        return files;
    }

    private IEnumerable<byte[]> Copies(string checksum) => names[checksum].Select(results.Read).OfType<byte[]>();
}
