using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;
using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Cli.Inputs;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Fixtures;

namespace PagingSim.Cli.Grade.OldFormats;

/// <summary>
/// Opens results of format 1, which release 1.0 wrote, and which have no record. Their page has the settings and the
/// whole table, and unlike the sheet it is not typed into.
/// </summary>
internal static partial class FirstFormat
{
    /// <summary>Lists the files that a run wrote. Formats 2 to 5 have it too.</summary>
    public const string Inventory = "sources/written.txt";

    private const string Fixtures = "fixtures-1.0.json";
    private const int ColumnsOfAPart = 6;

    // This format has no checksums. The sheet follows from the page, and the other files are older than the inventory.
    // A file that has changed gets an empty one, which no contents have.
    public static (RunRecord? Record, Dictionary<string, string> Checksums) Open(ResultFolder results)
    {
        var inventory = new FileInfo(Path.Join(results.Folder, Inventory));
        Dictionary<string, string> checksums = [];
        if (!inventory.Exists)
        {
            return (null, checksums);
        }

        foreach (string name in File.ReadAllLines(inventory.FullName))
        {
            if (results.Read(name) is { } contents)
            {
                bool isUnchanged =
                    File.GetLastWriteTimeUtc(Path.Join(results.Folder, name)) <= inventory.LastWriteTimeUtc;
                checksums[name] = isUnchanged ? Checksum.Of(contents) : "";
            }
        }

        string page = Encoding.UTF8.GetString(results.Read(ResultNames.Index) ?? []);
        var record = Read(page, new OldRows(results, checksums));
        checksums[ResultNames.Sheet] = record is null ? "" : Checksum.Of(SheetOf(page));
        return (record, checksums);
    }

    /// <summary>This format did not store its cases, so those of a tool with the staff's own fixtures are lost, also after an upgrade.</summary>
    public static bool AreItsCasesKnown(RunRecord record)
    {
        int count = record.Exam.Cases[Part.Flat].Count + record.Exam.Added.ForEveryProgram().Count;
        var versions = record
            .Histories.SelectMany(history => history.Versions)
            .Where(version => version.Part == Part.Flat);
        return versions.All(version => version.Result.IsOutdated || (version.Result.Score.Cases ?? count) == count);
    }

    /// <summary>Null when the page is not one that release 1.0 wrote.</summary>
    private static RunRecord? Read(string page, OldRows oldRows)
    {
        var rows = TableRow().Matches(page).Select(ReadRow).OfType<OldRow>().ToList();
        if (Facts().Match(page) is not { Success: true } facts || rows.Count != Number(facts.Groups["rows"].Value))
        {
            return null;
        }

        uint seed = uint.TryParse(facts.Groups["seed"].Value, out uint given) ? given : 0;
        var added = new AddedCases(Number(facts.Groups["random"].Value), seed, ConfirmsAPass: false);
        bool hasHeader = facts.Value.Contains("--header", StringComparison.Ordinal);
        int? count = rows.SelectMany(row => row.Marks).Max(score => score.Cases) - (added.Asked ?? 0);
        return oldRows.AddTo(new RunRecord(FindExam(hasHeader, added, count)), rows);
    }

    /// <summary>The sheet as release 1.0 wrote it for this page.</summary>
    private static byte[] SheetOf(string page) =>
        GradeSheet.Write([
            OldRecord.ColumnsOf(format: 1),
            .. TableRow().Matches(page).Select(row => Cells(row).Select(GradeSheet.AsText)),
        ]);

    /// <summary>The cases that the release came with, unless the number shows that staff had added their own.</summary>
    private static Exam FindExam(bool hasHeader, AddedCases added, int? count)
    {
        var fixtures = Manifest.Parse(Fixtures, EmbeddedFile.Read<Exam>(Fixtures)).Fixtures;
        var cases = Exam.ForEachPart(part => BuiltInCases.From(fixtures, new Variant(part, hasHeader)));
        if (count is null || count == cases[Part.Flat].Count)
        {
            return new Exam(cases, hasHeader, added, Limits.Default) { Fingerprint = CaseFingerprint.Of(fixtures) };
        }

        return Exam.BuiltIn(hasHeader, added, Limits.Default);
    }

    private static List<string> Cells(Match row) =>
        [.. row.Groups["cell"].Captures.Select(cell => WebUtility.HtmlDecode(Tag().Replace(cell.Value, "")))];

    private static OldRow? ReadRow(Match row)
    {
        if (Cells(row) is not [var student, var submission, .. { Count: 2 * ColumnsOfAPart } marks, var notes])
        {
            return null;
        }

        // Whether a student has two rows is found out anew.
        notes = string.Join(
            "; ",
            notes.Split("; ").Where(note => !note.StartsWith("the same student number is in", StringComparison.Ordinal))
        );
        string id = Uri.UnescapeDataString(FeedbackLink().Match(row.Value).Groups[1].Value);
        RowNote[] kept = notes == "" ? [] : [new RowNote(notes, notes, IsRoutine: !row.Groups["look"].Success)];
        var parts = marks.Chunk(ColumnsOfAPart).Select(ReadScore).ToList();
        return new OldRow(id, student, submission, parts, kept, Report: null);
    }

    private static Score ReadScore(string[] cells) =>
        new(Array.Find(Enum.GetValues<Standing>(), standing => Phrasebook.Name(standing) == cells[0]))
        {
            Passed = Number(cells[1]),
            Cases = Number(cells[2]),
            CoursePassed = Number(cells[3]),
            Leaks = Number(cells[4]),
            Causes = cells[5].Split(' ', StringSplitOptions.RemoveEmptyEntries),
        };

    private static int? Number(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int number) ? number : null;

    [GeneratedRegex(
        @"<p>(?<rows>[0-9]+) submissions? [^<]*?(--random (?<random>[0-9]+) --seed (?<seed>[0-9]+)[^<]*)?</p>"
    )]
    private static partial Regex Facts();

    [GeneratedRegex(
        """^<tr(?<look> class="look")?>(?=<td><a href="feedback/)(?:<td[^>]*>(?<cell>.*?)</td>)+</tr>""",
        RegexOptions.Multiline
    )]
    private static partial Regex TableRow();

    [GeneratedRegex("""href="feedback/([^"]*)\.txt["]""")]
    private static partial Regex FeedbackLink();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();
}
