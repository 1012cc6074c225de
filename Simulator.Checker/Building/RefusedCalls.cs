using System.Text;
using System.Text.RegularExpressions;

namespace PagingSim.Checker.Building;

/// <summary>Finds the calls that the judge's sandbox refuses: starting a process, writing a file, and reopening standard input.</summary>
internal static partial class RefusedCalls
{
    /// <param name="code">The source.</param>
    /// <param name="program">The optimised build, which no longer names a function that only dead code calls.</param>
    public static IEnumerable<Warning> Find(OwnCode code, byte[] program)
    {
        var calls = Call().Matches(code.Text).Where(match => match.Groups["name"].Success).ToList();
        var ownFunctions = calls
            .Where(call => call.Groups["body"].Success)
            .Select(call => call.Groups["name"].Value)
            .ToHashSet();
        foreach (var call in calls)
        {
            string name = call.Groups["name"].Value;
            bool isLinked = program.AsSpan().IndexOf(Encoding.ASCII.GetBytes(name)) >= 0;
            if (isLinked && !ownFunctions.Contains(name) && IsRefused(name, call.Groups["arguments"].Value))
            {
                yield return new Warning(WarningKind.Sandbox, code.PlaceOf(call.Index), name);
            }
        }
    }

    private static bool IsRefused(string name, string arguments) =>
        name is not ("fopen" or "open") || Writing().IsMatch(arguments);

    // The first two choices skip strings and characters.
    [GeneratedRegex(
        """
            "(\\.|[^"\\\n])*" | '(\\.|[^'\\\n])*'
            | (?<![\w.>]) (?<name>system|popen|v?fork|exec[lv]p?e?|posix_spawnp?|tmpfile|mkstemp|creat|mkdir|unlink|freopen|f?open)
              \s*\( (?=(?<arguments>[^;{]{0,500})) (?=(?<body>[^;{()]{0,500}\)\s*\{))?
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Call();

    // A mode that writes, the values of O_WRONLY, O_RDWR and O_CREAT, or standard input by name.
    [GeneratedRegex(
        """
            ,\s*"([wa]|rb?\+) | ,[\s(|0-9]*\b0(1|2|100)\b | ^\s*"/dev/stdin"
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Writing();
}
