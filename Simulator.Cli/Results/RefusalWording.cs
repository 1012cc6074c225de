using PagingSim.Checker.Running;
using PagingSim.Cli.Wording;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Results;

/// <summary>Words the reasons for which a program cannot be checked.</summary>
internal static class RefusalWording
{
    private const int MostLines = 20;

    public static UserError Describe(RefusalException refusal, Phrasebook book) =>
        new(
            book.Say(
                Phrasebook.Key("refusal", refusal.Reason),
                refusal.Subject,
                refusal.Detail,
                book.Say(
                    OperatingSystem.IsWindows() ? "install.windows"
                    : OperatingSystem.IsMacOS() ? "install.mac"
                    : "install.linux"
                )
            ),
            [
                .. book.AtMost(
                    MostLines,
                    [.. FromTheFirstError(refusal.Lines).Select(line => Columns.Clip(line, 3 * Columns.Screen))],
                    "more.lines"
                ),
            ]
        );

    // Pages of warnings may come first.
    private static IEnumerable<string> FromTheFirstError(IReadOnlyList<string> lines) =>
        lines.Count <= MostLines
            ? lines
            : lines.Skip(lines.ToList().FindIndex(line => line.Contains("error", StringComparison.Ordinal)) - 1);
}
