using PagingSim.Checker;
using PagingSim.Cli.Results;
using PagingSim.Cli.Wording;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Cli.Check;

/// <summary>The files that <c>check</c> was asked to write.</summary>
internal sealed record CheckOutputs(string? Save, string? JUnit, string? Json)
{
    public void RequireSafe(IReadOnlyList<string> inputs)
    {
        List<(string Option, string Path)> earlier = [];
        foreach (var (option, path) in new[] { ("--save", Save), ("--junit", JUnit), ("--json", Json) })
        {
            if (path is null)
            {
                continue;
            }

            Overwriting.RequireSafe(path, inputs);
            if (earlier.Find(other => FileIdentity.AreSame(path, other.Path)).Option is { } rival)
            {
                throw new UserError(
                    path,
                    new Message("same-output", $"{rival} and {option} each need a file of their own")
                );
            }

            earlier.Add((option, path));
        }
    }

    public void Write(CheckResult check, Phrasebook book) => OutputFile.WriteAll(Files(check, book));

    private IEnumerable<(string Path, byte[] Contents)> Files(CheckResult check, Phrasebook book)
    {
        if (Save is not null && check.Bugs is [var first, ..])
        {
            yield return (Save, first.Witness.Input);
        }

        if (JUnit is not null)
        {
            yield return (JUnit, new JUnitReport(check).Write());
        }

        if (Json is not null)
        {
            yield return (Json, JsonReport.Write(check, book));
        }
    }
}
