using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Reads a workbook, or a CSV with whichever separator and encoding a spreadsheet gave it.</summary>
internal static partial class SavedTable
{
    static SavedTable() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>The rows of each sheet. A CSV has one.</summary>
    /// <exception cref="UserError">It cannot be read whole.</exception>
    public static List<List<string[]>> Read(string path, byte[] contents)
    {
        try
        {
            using var reader = Open(path, contents);
            List<List<string[]>> sheets = [];
            do
            {
                sheets.Add([]);
                while (reader.Read())
                {
                    sheets[^1]
                        .Add([
                            .. Enumerable.Range(0, reader.FieldCount).Select(column => TextOf(reader.GetValue(column))),
                        ]);
                }
            } while (reader.NextResult());

            return sheets;
        }
        catch (DecoderFallbackException)
        {
            throw new UserError(
                $"{path}: this has a letter that cannot be read; save it as UTF-8 (in Excel, choose File > Save As > CSV UTF-8)"
            );
        }
        catch (Exception error)
            when (error is ExcelReaderException or InvalidDataException or IOException or System.Xml.XmlException)
        {
            throw new UserError(
                $"{path}: this workbook cannot be read ({error.Message.TrimEnd('.')}); save it again as .xlsx or CSV, with no password"
            );
        }
    }

    /// <summary>A row may be shorter than the others.</summary>
    public static string Cell(this string[] row, int column) => row.ElementAtOrDefault(column) ?? "";

    private static string TextOf(object? cell) =>
        HangulComposer.Compose(string.Create(CultureInfo.InvariantCulture, $"{cell}"));

    private static IExcelDataReader Open(string path, byte[] contents)
    {
        if (contents is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, ..])
        {
            return ExcelReaderFactory.CreateReader(new MemoryStream(contents));
        }

        string text = InputFile.Decode(path, contents);
        if (text.TrimStart().StartsWith('<'))
        {
            throw new UserError($"{path}: this is a web page; open it in Excel, and save it as .xlsx");
        }

        RequireClosedQuotes(path, text);
        var settings = new ExcelReaderConfiguration
        {
            FallbackEncoding = Encoding.GetEncoding(
                949,
                EncoderFallback.ExceptionFallback,
                DecoderFallback.ExceptionFallback
            ),
            AutodetectSeparators = [',', ';', '\t', '|'],
        };
        return ExcelReaderFactory.CreateCsvReader(new MemoryStream(contents), settings);
    }

    // The reader takes all that follows such a quote for one cell, as far as the next quote in the file.
    private static void RequireClosedQuotes(string path, string text)
    {
        text = text.ReplaceLineEndings("\n");
        bool SwallowsLines(Match cell) =>
            !cell.Groups["closed"].Success || (cell.Value.Contains('\n') && !cell.Groups["ended"].Success);
        if (QuotedCell().Matches(text).FirstOrDefault(SwallowsLines) is { } open)
        {
            int line = 1 + text.AsSpan(0, open.Index).Count('\n');
            throw new UserError(
                $"{path}: line {line}: a cell starts with a quote that is never closed; close it, or delete it"
            );
        }
    }

    [GeneratedRegex(""""(?<=(?:^|[,;\t|\n]) *)"(?>[^"]+|"")*(?<closed>"(?<ended>(?= *(?:[,;\t|\n]|$)))?)?"""")]
    private static partial Regex QuotedCell();
}
