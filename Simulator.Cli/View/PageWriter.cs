using PagingSim.Cli.Inputs;
using PagingSim.Shell.Files;

namespace PagingSim.Cli.View;

/// <summary>Folds the files of <c>View/Page</c> and a recording into one HTML file.</summary>
internal static class PageWriter
{
    /// <param name="recording">JSON in which every &lt; is escaped, so that it cannot close its element.</param>
    public static string Write(string recording) => string.Join('\n', Text("page.html").Split('\n').Select(line => line.Trim().Split('"') switch
    {
        ["<link rel=", "stylesheet", " href=", var name, ">"] => $"<style>\n{Text(name)}</style>",
        ["<script src=", var name, "></script>"] => $"<script>\n{Text(name)}</script>",
        ["<script id=", "recording", ..] => line.Replace("{}", recording, StringComparison.Ordinal),
        _ => line,
    }));

    private static string Text(string name) => InputFile.Decode(Embedded.Read(name));
}
