using System.Text.RegularExpressions;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Generator.Model;

namespace PagingSim.Cli.Grade.Checking;

/// <summary>The files that make up one version of a part.</summary>
internal static partial class PartSources
{
    /// <summary>A source, the helpers beside it, and all that those include. A header that nothing includes is left out.</summary>
    public static List<SourceFile> Of(SourceFile main, Part part, List<SourceFile> files) =>
        WithIncluded([main, .. HelpersOf(main, part, files)], files);

    public static List<SourceFile> HelpersOf(SourceFile main, Part part, List<SourceFile> files) =>
        files.FindAll(file => file != main && file.Folder == main.Folder && IsAHelper(file, part));

    public static List<SourceFile> WithIncluded(List<SourceFile> sources, List<SourceFile> files)
    {
        List<SourceFile> all = [.. sources];
        for (int index = 0; index < all.Count; index++)
        {
            var names = IncludesOf(all[index]).Select(Path.GetFileName).ToList();
            all.AddRange(files.Where(file => names.Contains(file.Name)).Except(all).ToList());
        }

        return all;
    }

    /// <summary>Gives files whose folders are not known the paths that their includes expect, such as ../include/list.h.</summary>
    public static List<SourceFile> PutWhereIncluded(List<SourceFile> files)
    {
        var includes = files.SelectMany(IncludesOf).ToList();
        string PathOf(SourceFile file) =>
            includes.Find(path => Path.GetFileName(path) == file.Name && StaysNearby().IsMatch(path)) switch
            {
                ['.', '.', '/', .. var above] => above,
                var below => $"source/{below ?? FileNames.AsASource(file.Name)}",
            };
        return files.ConvertAll(file => file with { Path = PathOf(file) });
    }

    /// <summary>As they are written, such as <c>stdio.h</c> and <c>../include/list.h</c>.</summary>
    public static IEnumerable<string> IncludesOf(SourceFile file) =>
        Include().Matches(file.Code).Select(match => match.Groups[1].Value);

    /// <summary>Equal for the same text under another name, with other line ends, or in another encoding.</summary>
    public static string ChecksumOf(IEnumerable<SourceFile> files) =>
        Checksum.Of(files.Select(file => file.Text).Distinct().Order(StringComparer.Ordinal));

    /// <summary>The lines that only one of two versions has, wherever they stand and however they are indented.</summary>
    public static int CountDifferentLines(List<SourceFile> one, List<SourceFile> other)
    {
        static IEnumerable<string> LinesOf(SourceFile file) => file.Text.Split('\n', StringSplitOptions.TrimEntries);
        var lines = one.SelectMany(LinesOf).ToHashSet();
        lines.SymmetricExceptWith(other.SelectMany(LinesOf));
        return lines.Count;
    }

    /// <summary>Canvas renames a second upload of list.h to list-1.h, and a browser to list (1).h.</summary>
    public static IEnumerable<Remark> FindRenamedHeaders(List<SourceFile> sources, List<SourceFile> files) =>
        from wanted in sources.SelectMany(IncludesOf).Select(Path.GetFileName).Distinct()
        where !files.Exists(file => file.Name == wanted)
        from header in files
        where header.IsHeader && CopyNumber().Replace(header.Name, "") == wanted
        select new Remark("renamed-header", wanted, header.Name);

    private static bool IsAHelper(SourceFile file, Part part) =>
        !file.IsHeader && !file.HasMain && FileNames.PartIn(file.Name) != part.Other();

    [GeneratedRegex("""#[ \t]*include[ \t]*["<]([^">\n\0]+)[">]""")]
    private static partial Regex Include();

    // At most one folder up, so that a student's include cannot lead out of the workspace.
    [GeneratedRegex(@"^(\.\./)?(\w[-\w]*/)*\w[-\w.]*$")]
    private static partial Regex StaysNearby();

    [GeneratedRegex(@"(-[0-9]+| ?\([0-9]+\))(?=\.\w+$)")]
    private static partial Regex CopyNumber();
}
