using PagingSim.Checker.Building;
using PagingSim.Cli.Grade;
using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Cli.Settle;

/// <summary>Reads the files of <c>--use</c> as one version of a part.</summary>
internal static class GivenFiles
{
    /// <returns>The source with <c>main</c> first, then its helpers, and the headers that they include.</returns>
    public static List<SourceFile> Read(IReadOnlyList<string> names, Part part, Work work, EarlierResults earlier)
    {
        string PathOf(StoredProgram program) => Path.Join(earlier.Results.Folder, program.Path);

        // The results keep a version's files side by side, and only the record knows which folder each came from.
        bool IsNamed(StoredProgram program) =>
            names is [var name] && (name == program.Id || Path.GetFullPath(name) == Path.GetFullPath(PathOf(program)));
        if (StoredProgram.AllOf(work).FirstOrDefault(IsNamed) is not { } named)
        {
            return ReadFromDisk(names, part);
        }

        var files = earlier.Sources().Restore(named.Sources, editsIn: named.Folder)
            ?? throw new UserError($"{PathOf(named)}: this or one of its files is gone; give a copy from elsewhere");
        return PartSources.Of(files[0], part, files);
    }

    private static List<SourceFile> ReadFromDisk(IReadOnlyList<string> paths, Part part)
    {
        var files = paths
            .Select(path => ToSource(path, InputFile.ReadRegular(path)))
            .DistinctBy(file => (file.Name, file.Text))
            .ToList();
        if (files.GroupBy(file => file.Name).FirstOrDefault(namesakes => namesakes.Count() > 1) is { } twice)
        {
            throw new UserError($"--use: two different files are named {twice.Key}; give one of them");
        }

        var sources = files.FindAll(file => !file.IsHeader);
        var programs = sources.FindAll(file => file.HasMain);
        if (programs.Count > 1 || sources.Count == 0)
        {
            throw new UserError("--use needs one source that has main, and perhaps its helpers and headers");
        }

        // As a compiler would, it takes an included header that lies beside a given file. A link there may lead anywhere.
        var neighbours = paths
            .Select(path => Path.GetDirectoryName(Path.GetFullPath(path)) ?? "")
            .Distinct()
            .SelectMany(folder => new DirectoryInfo(folder).GetFiles())
            .Where(file => file.LinkTarget is null && SourceText.IsHeader(file.Name))
            .ToList();
        FileInfo? FindMissingHeader() =>
            neighbours.Find(header =>
                !files.Exists(file => file.Name == header.Name)
                && files.SelectMany(PartSources.IncludesOf).Select(Path.GetFileName).Contains(header.Name)
            );
        while (FindMissingHeader() is { } header)
        {
            files.Add(ToSource(header.FullName, header.Length == 0 ? [] : InputFile.Read(header.FullName)));
            neighbours.Remove(header);
        }

        return PartSources.PutWhereIncluded(PartSources.Of(programs.Concat(sources).First(), part, files));
    }

    private static SourceFile ToSource(string path, byte[] contents)
    {
        string name = HangulComposer.Compose(Path.GetFileName(path));
        var file = new SourceFile([name], FileNames.AsASource(FileNames.Storable(name)), contents);
        return SourceText.LanguageOf(name) is not null || file.IsHeader || file.IsAStudentsProgram
            ? file
            : throw new UserError($"{path}: this is neither a C source nor a header");
    }
}
