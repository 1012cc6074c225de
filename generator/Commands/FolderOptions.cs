using System.CommandLine;
using PagingSim.Generator.Fixtures;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;

namespace PagingSim.Generator.Commands;

/// <summary>How <c>fixtures</c> and <c>review</c> are told a folder of fixtures, and some of those in it.</summary>
internal sealed class FolderOptions(string namesDescription)
{
    public Argument<string[]> Names { get; } = new("NAME") { Description = namesDescription };

    public Option<string?> Folder { get; } = FolderOption();

    public static Option<string?> FolderOption() =>
        Options.Path(
            "--dir",
            "DIR",
            "The folder with manifest.json. Default: the nearest fixtures/ at or above this folder."
        );

    public string Locate(ParseResult args) => args.GetValue(Folder) ?? FixtureFolder.Locate();

    public FixtureFolder OpenFolder(ParseResult args) => new(Locate(args));

    public string[] ReadNames(ParseResult args)
    {
        string[] names = args.GetValue(Names) ?? [];
        if (Array.Find(names, name => name.StartsWith('-')) is { } stray)
        {
            throw new UserError($"found \"{stray}\", which is not an option here (see --help)");
        }

        return names;
    }
}
