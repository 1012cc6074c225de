using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;
using PagingSim.Generator.Review;

namespace PagingSim.Tests.Snapshots;

/// <summary>Reports a text that is not the approved one.</summary>
internal static class Mismatch
{
    private const int MostLines = 10;

    public static string Describe(byte[] approved, string received) =>
        $"does not match (- approved, + received).\n{Diff(Encoding.UTF8.GetString(approved), received)}";

    public static string Diff(string approved, string received)
    {
        var lines = new TextDiff(approved, received).Show().ToList();
        string more = lines.Count > MostLines ? $"\n... and {lines.Count - MostLines} more lines" : "";
        return string.Join('\n', lines.Take(MostLines)) + more;
    }

    /// <summary>Fails the test without a stack trace, which would only point at the harness.</summary>
    public static void Fail(string message) =>
        TestExecutionContext.CurrentContext.CurrentResult.RecordAssertion(
            AssertionStatus.Failed,
            ForTheRunner(message)
        );

    public static string ForTheRunner(string message) =>
        TerminalLoggerText.IsNeeded ? TerminalLoggerText.Protect(message) : message;
}
