using PagingSim.Tests.Checker.Diagnosing.Mistakes;
using PagingSim.Tests.Snapshots;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker.Diagnosing;

/// <summary>The approved account of every made-up program, as the sections of one file that reads from top to bottom.</summary>
internal static class Accounts
{
    private static readonly SemaphoreSlim Gate = new(1);
    private static readonly Lazy<Dictionary<string, string>> Sections = new(Read);

    public static string Folder => Repository.PathOf("Simulator.Cli.Tests", "Checker", "Diagnosing");

    private static string PathOfFile => Path.Join(Folder, "accounts.verified.txt");

    public static async Task AssertMatches(string name, string account)
    {
        account = account.Replace("text-input.mode", "text-input.bytes");
        await Gate.WaitAsync();
        try
        {
            string approved = Sections.Value.GetValueOrDefault(name, "");
            if (approved != account && Approval.FromEnvironment.IsGranted)
            {
                Sections.Value[name] = account;
                var inOrder = WrongPrograms
                    .All.Select(row => Sections.Value.GetValueOrDefault(row.Name))
                    .OfType<string>();
                await File.WriteAllTextAsync(PathOfFile, string.Join('\n', inOrder));
                Rewrites.OfThisRun.Add(PathOfFile);
            }
            else if (approved != account)
            {
                Mismatch.Fail(
                    $"{PathOfFile} does not match.\n{Mismatch.Diff(approved, account)}\nIf that is right, approve it with: {Approval.Command}"
                );
            }
        }
        finally
        {
            Gate.Release();
        }
    }

    private static Dictionary<string, string> Read()
    {
        string text = File.Exists(PathOfFile) ? File.ReadAllText(PathOfFile) : "";
        var sections = text.Split("\n\n", StringSplitOptions.RemoveEmptyEntries)
            .Select(section => section.TrimEnd('\n') + "\n");
        return sections.ToDictionary(section => section["# ".Length..section.IndexOf('\n')]);
    }
}
