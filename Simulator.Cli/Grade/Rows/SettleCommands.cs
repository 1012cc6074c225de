using PagingSim.Generator.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>The command lines that would settle a row, ready to be pasted.</summary>
/// <param name="folder">The folder of results, as the user typed it.</param>
/// <param name="handle">The row's name for <c>settle</c>.</param>
/// <param name="sandboxOptions">What a command that runs a program needs on this machine.</param>
internal sealed class SettleCommands(string folder, string handle, string[] sandboxOptions)
{
    public string Ok => Join("--ok");

    public string Student => Join("--student", "NUMBER");

    public string Undo => Join("--undo");

    public string Move(string download) => Join("--student", "NUMBER", "--from", download);

    public string Use(Part part, string source) => Join(["--part", part.Name(), "--use", source, .. sandboxOptions]);

    private string Join(params string[] options) =>
        SafeText.Escape(ShellWords.JoinHere(["pagingsim", "settle", folder, handle, .. options]));
}
