using PagingSim.Generator.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>The command lines that would settle a row, ready to be pasted.</summary>
/// <param name="folder">The folder of results, as the user typed it.</param>
/// <param name="handle">The row's name for <c>settle</c>.</param>
/// <param name="work">The row's work.</param>
internal sealed class SettleCommands(string folder, string handle, Work work)
{
    public string Ok => Join("--ok");

    public string Student => Join("--student", "NUMBER");

    public string Undo => Join("--undo");

    public string Move(string download) => Join("--student", "NUMBER", "--from", download);

    public string Use(PartVersion version) => Use(version, version.Sources, version.Part);

    public string Use(PartVersion version, IEnumerable<StoredSource> sources, Part part)
    {
        string home = Path.Join(folder, SourceLayout.FolderOf(work, version));
        return Use(part, sources.Select(source => Path.Join(home, source.Name)));
    }

    public string Use(Part part, IEnumerable<string> files) => Join(["--part", part.Name(), "--use", .. files]);

    private string Join(params string[] options) =>
        SafeText.Escape(ShellWords.JoinHere(["pagingsim", "settle", folder, handle, .. options]));
}
