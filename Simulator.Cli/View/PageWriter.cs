using System.Net;
using PagingSim.Cli.Wording;

namespace PagingSim.Cli.View;

/// <summary>Folds the files of <c>View/Page</c> and a recording into one HTML file.</summary>
internal static class PageWriter
{
    /// <param name="recording">JSON in which every &lt; is escaped, so that it cannot close its element.</param>
    /// <param name="book">Fills each <c>{{key}}</c> of the page.</param>
    public static string Write(string recording, Phrasebook book) =>
        string.Join('\n', PageTemplate.Read("page.html").Split('\n').Select(line => Expand(line, recording, book)));

    private static string Expand(string line, string recording, Phrasebook book) =>
        line.Trim().Split('"') switch
        {
            ["<link rel=", "stylesheet", " href=", var name, ">"] => $"<style>\n{PageTemplate.Read(name)}</style>",
            ["<script src=", var name, "></script>"] => $"<script>\n{PageTemplate.Read(name)}</script>",
            ["<script id=", "recording", ..] => line.Replace("{}", recording, StringComparison.Ordinal),
            _ => PageTemplate.Fill(line, key =>
                key == "language" ? book.Language : WebUtility.HtmlEncode(book.Say(key))
            ),
        };
}
