using System.Text.RegularExpressions;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>What one cell of a roster is, in Korean or in English.</summary>
internal static partial class RosterCells
{
    /// <summary>Without spaces, marks and digits, and in lower case.</summary>
    public static string Heading(string cell) =>
        string.Concat(cell.Split('(')[0].Where(char.IsLetter)).ToLowerInvariant();

    /// <summary>Takes off what spreadsheets put round a number: quotes, a formula, separators of thousands, decimals.</summary>
    public static string? NumberIn(string cell)
    {
        string plain = ZeroDecimals().Replace(cell.Trim('=', '"', '\'', ' '), "");
        plain = Grouped().IsMatch(plain) ? string.Concat(plain.Where(char.IsDigit)) : plain;

        // 2.09900001E+08 has all its digits, and 2.099E+08 has lost some.
        if (plain.Split("E+") is [[char first, '.', .. var rest], var exponent] && exponent == $"{rest.Length:00}")
        {
            plain = first + rest;
        }

        string ascii = string.Concat(
            plain.Select(letter => char.IsDigit(letter) ? (char)('0' + char.GetNumericValue(letter)) : letter)
        );
        return StudentNumbers.IsOne(ascii) ? ascii : null;
    }

    /// <summary>A student number, or a damaged one. A footer has words, or a short count.</summary>
    public static bool LooksNumeric(string cell) =>
        NumberIn(cell) is not null || (cell.Count(char.IsDigit) >= 4 && cell.Count(char.IsLetter) <= 1);

    /// <summary>It marks a row that is not a student's: a total, a section, the teacher, or a row that Canvas adds.</summary>
    public static bool IsALabel(string cell) => Total().IsMatch(cell) || Label().IsMatch(cell);

    [GeneratedRegex(@"[.,]0{1,2}$")]
    private static partial Regex ZeroDecimals();

    [GeneratedRegex(@"^\d{1,3}([,.'\s]\d{3})+$")]
    private static partial Regex Grouped();

    [GeneratedRegex(
        @"^((합|총|소)? ?계|총원|인원|평균|총 ?\d+ ?명|(grand |sub)?totals?|sum|average|count)\b[\s\d:명]*$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Total();

    [GeneratedRegex(
        @"^(\w{0,3} ?분반|section \w+|담당.*|교수|조교|instructor|points possible|student, test|test student|학생, 테스트|테스트 학생):?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Label();
}
