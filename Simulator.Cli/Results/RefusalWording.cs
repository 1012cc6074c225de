using PagingSim.Checker.Running;
using PagingSim.Cli.Wording;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Results;

/// <summary>Words the reasons for which a program cannot be checked.</summary>
internal static class RefusalWording
{
    private const int MostLines = 20;

    private static string InstallKey
    {
        get
        {
            if (OperatingSystem.IsWindows())
            {
                return "install.windows";
            }

            return OperatingSystem.IsMacOS() ? "install.mac" : "install.linux";
        }
    }

    public static UserError Describe(RefusalException refusal, Phrasebook book)
    {
        string message = book.Say(
            Phrasebook.Key("refusal", refusal.Reason),
            refusal.Subject,
            refusal.Detail,
            book.Say(InstallKey)
        );
        var lines = FromTheFirstError([.. refusal.Lines]).Select(line => Columns.Clip(line, 3 * Columns.Screen));
        return new UserError(message) { Details = book.AtMost(MostLines, [.. lines], "more.lines") };
    }

    // Pages of warnings may come first.
    private static IEnumerable<string> FromTheFirstError(List<string> lines)
    {
        int firstError = lines.FindIndex(line => line.Contains("error", StringComparison.Ordinal));
        return lines.Count <= MostLines ? lines : lines.Skip(firstError - 1);
    }
}
