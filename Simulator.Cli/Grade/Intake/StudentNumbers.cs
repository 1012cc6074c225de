using System.Globalization;
using System.Text.RegularExpressions;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Finds the numbers in a name that may be a student's: 6 to 10 digits.</summary>
internal static partial class StudentNumbers
{
    /// <summary>The number in the handout's example of a file name, which students copy.</summary>
    public const string Example = "20123456";

    private static readonly string[] DateFormats =
    [
        "yyMMdd",
        "yyyyMMdd",
        "MMddyyyy",
        "ddMMyyyy",
        "yyMMddHHmm",
        "yyyyMMddHH",
    ];

    public static bool IsOne(string text) => Number().Match(text).Length == text.Length && text != "";

    /// <summary>Without the time of day that follows a date.</summary>
    public static IEnumerable<string> In(string name)
    {
        string WithoutTime(Match match) => ReadsAsADate(match.Groups[1].Value) ? match.Groups[1].Value : match.Value;
        return Number().Matches(TimeAfterADate().Replace(name, WithoutTime)).Select(match => match.Value);
    }

    public static string Without(string name) => Number().Replace(name, "");

    /// <summary>Those that are surely neither a date nor the example.</summary>
    public static IEnumerable<string> Likely(string name) =>
        In(name).Where(number => number != Example && !ReadsAsADate(number));

    public static bool ReadsAsADate(string digits)
    {
        bool isUnixTime = digits is ['1', '6' or '7' or '8', ..] and { Length: 10 };
        return isUnixTime || DateFormats.Any(format => IsRecentDate(digits, format));
    }

    private static bool IsRecentDate(string digits, string format) =>
        DateTime.TryParseExact(digits, format, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
        && date.Year is >= 2015 and < 2050;

    [GeneratedRegex("(?<![0-9])[0-9]{6,10}(?![0-9])")]
    private static partial Regex Number();

    [GeneratedRegex("(?<![0-9])([0-9]{8}|[0-9]{6})[-_T ]([01][0-9]|2[0-3])[0-5][0-9][0-5][0-9](?![0-9])")]
    private static partial Regex TimeAfterADate();
}
