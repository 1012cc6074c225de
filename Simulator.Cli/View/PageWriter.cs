using PagingSim.Cli.Inputs;
using PagingSim.Cli.Wording;
using PagingSim.Shell.Files;

namespace PagingSim.Cli.View;

/// <summary>Folds the files of <c>View/Page</c> and a recording into one HTML file.</summary>
internal static class PageWriter
{
    /// <param name="recording">JSON in which every &lt; is escaped, so that it cannot close its element.</param>
    /// <param name="book">Fills each <c>{{key}}</c> of the page.</param>
    public static string Write(string recording, Phrasebook book) =>
        string.Join(
            '\n',
            Text("page.html")
                .Split('\n')
                .Select(line =>
                    line.Trim().Split('"') switch
                    {
                        ["<link rel=", "stylesheet", " href=", var name, ">"] => $"<style>\n{Text(name)}</style>",
                        ["<script src=", var name, "></script>"] => $"<script>\n{Text(name)}</script>",
                        ["<script id=", "recording", ..] => line.Replace("{}", recording, StringComparison.Ordinal),
                        _ => string.Concat(
                            line.Split(["{{", "}}"], StringSplitOptions.None)
                                .Select(
                                    (piece, index) =>
                                        index % 2 == 0 ? piece
                                        : piece == "language" ? book.Language
                                        : System.Net.WebUtility.HtmlEncode(book.Say(piece))
                                )
                        ),
                    }
                )
        );

    private static string Text(string name) => InputFile.Decode(Embedded.Read(name));
}
