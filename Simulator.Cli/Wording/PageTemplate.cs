using System.Text;
using PagingSim.Checker.Cases;

namespace PagingSim.Cli.Wording;

/// <summary>The embedded files that our web pages are made of.</summary>
internal static class PageTemplate
{
    public static string Read(string name) => Encoding.UTF8.GetString(EmbeddedFile.Read<Phrasebook>(name));

    /// <summary>Replaces each <c>{{key}}</c>. What is put in is never searched for keys again.</summary>
    public static string Fill(string template, Func<string, string> htmlFor)
    {
        string[] pieces = template.Split(["{{", "}}"], StringSplitOptions.None);
        for (int index = 1; index < pieces.Length; index += 2)
        {
            pieces[index] = htmlFor(pieces[index]);
        }

        return string.Concat(pieces);
    }
}
