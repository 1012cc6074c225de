using System.Text.RegularExpressions;
using CsCheck;
using PagingSim.Tests.Properties;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>Random weeks of an untidy class. The rule is judged only by the files that staff see.</summary>
public partial class ApprovalProperties
{
    // The last has no work on the site.
    private const int Students = 3;

    private static readonly string[] Programs = ["wrong", "broken", "right always", "right by luck"];

    private static readonly Gen<Step> Steps = Gen.Select(
        Gen.Enum<Kind>(),
        Gen.Int[1, Students],
        Gen.Int[0, 11],
        Gen.Enum<Part>(),
        Gen.Int[0, Programs.Length - 1],
        (kind, student, row, part, program) => new Step(kind, student, row, part, Programs[program])
    );

    private enum Kind
    {
        Site,
        SiteWithASecondCopy,
        MailWithAnyNumber,
        MailWithoutANumber,
        Letter,
        Repair,
        Move,
        Join,
        Undo,
        Ok,
        OkAll,
        Recheck,
        RecheckWithAnotherRoster,
        TypeMarks,
    }

    [Test]
    public void Each_row_is_plain_flagged_or_exactly_as_it_was_approved_and_every_typed_cell_is_in_some_file() =>
        Steps
            .List[8, 16]
            .ForAll(MadeUpClass.Histories(sample: 5, full: 150), steps =>
            {
                using var scratch = new Scratch();
                var term = new Term(new MadeUpClass(scratch));
                foreach (var step in steps)
                {
                    term.Take(step);
                    term.AssertTheRule();
                    term.AssertNoMarkIsLost();
                }
            });

    [GeneratedRegex("""<tr( class="look")?><td class="student">(?:<a href="feedback/([^"]*)\.txt">)?""")]
    private static partial Regex RowOfThePage();

    [GeneratedRegex("<(site|mail|second) [^>]*>")]
    private static partial Regex Tag();

    private sealed record Step(Kind Kind, int Student, int Row, Part Part, string Program)
    {
        public string Number => $"20990000{Student}";

        public string FileEnd => Part == Part.Flat ? "3-1" : "3-2";
    }

    /// <summary>A row as staff see it.</summary>
    /// <param name="Handle">Its name for <c>settle</c>.</param>
    /// <param name="IsFlagged">Whether the page shades it.</param>
    /// <param name="Tags">Every source that is handed in has a tag of its own, which tells how it came.</param>
    /// <param name="Cells">Its line of the sheet.</param>
    /// <param name="State">All that an approval is of.</param>
    private sealed record SeenRow(
        string Handle,
        bool IsFlagged,
        List<string> Tags,
        Dictionary<string, string> Cells,
        string State
    );

    private sealed class Term
    {
        private const string WholeRoster = "209900001,Name1\n209900002,Name2\n209900003,Name3\n";

        private readonly MadeUpClass course;
        private readonly HashSet<string> decidedTags = [];
        private readonly HashSet<string> approvedStates = [];
        private readonly List<string> typedCells = [];
        private List<SeenRow> rows;
        private int turn;

        public Term(MadeUpClass course)
        {
            this.course = course;
            course.Roster = WholeRoster;
            course.Grade(
                "first",
                ("Name1_101_assignsubmission_file/209900001-3-1.c", "wrong <site 1 at 0>"),
                ("Name2_102_assignsubmission_file/209900002-3-1.c", "right by luck <site 2 at 0>")
            );
            TypeMarks();
            rows = Look();

            // So that every history has an approval to outgrow.
            Approve(rows[1]);
        }

        public void Take(Step step)
        {
            turn++;
            Act(step, rows[step.Row % rows.Count]);
            rows = Look();
        }

        public void AssertTheRule()
        {
            var unseen = rows.Where(row => !IsPlain(row) && !row.IsFlagged && !approvedStates.Contains(row.State));
            Assert.That(unseen.Select(row => row.State), Is.Empty);
        }

        public void AssertNoMarkIsLost()
        {
            var sheets = course.Files.Where(file => file.Key.EndsWith(".csv", StringComparison.Ordinal));
            Assert.That(typedCells, Is.All.Matches<string>(string.Concat(sheets.Select(file => file.Value)).Contains));

            // An old copy would hide a later loss. So each step has to keep, by itself, all that the sheet had before it.
            Array.ForEach(Directory.GetFiles(course.Folder, "grades.kept-*"), File.Delete);
            string sheet = File.ReadAllText(Path.Join(course.Folder, "grades.csv"));
            typedCells.RemoveAll(cell => !sheet.Contains(cell, StringComparison.Ordinal));
        }

        private bool IsPlain(SeenRow row)
        {
            var senders = row.Tags.Select(tag => tag.Split(" at ")[0]).Distinct().ToList();
            int letters = row.Cells["report"] == "other" ? 1 : 0;
            bool hasASecondCopy = row.Tags.Exists(tag => tag.StartsWith("<second", StringComparison.Ordinal));
            return senders.Count + letters <= 1 && !hasASecondCopy && !decidedTags.Overlaps(row.Tags);
        }

        private void Act(Step step, SeenRow row)
        {
            string download = $"week{turn}";
            int user = Math.Min(step.Student, Students - 1);
            string onTheSite = $"Name{user}_10{user}_assignsubmission_file/20990000{user}-{step.FileEnd}";
            string fromTheSite = $"{step.Program} <site {user} at {turn}>";
            string mailed = $"{step.Program} <mail {turn}>";
            switch (step.Kind)
            {
                case Kind.Site:
                    course.Grade(download, ($"{onTheSite}.c", fromTheSite));
                    break;
                case Kind.SiteWithASecondCopy:
                    course.Grade(download, ($"{onTheSite}.c", fromTheSite), ($"{onTheSite} (1).c", $"<second {turn}>"));
                    break;
                case Kind.MailWithAnyNumber:
                    course.Grade(download, ($"{step.Number}-{step.FileEnd}.c", mailed));
                    break;
                case Kind.MailWithoutANumber:
                    course.Grade(download, ($"mail{turn}/os{step.FileEnd}.c", mailed));
                    break;
                case Kind.Letter:
                    course.Grade(download, ($"{step.Number}/사유서.hwp", $"letter {turn}"));
                    break;
                case Kind.Recheck:
                    course.IsStrict = !course.IsStrict;
                    course.Recheck();
                    break;
                case Kind.RecheckWithAnotherRoster:
                    course.Roster = WholeRoster.Replace($"{step.Number},Name{step.Student}\n", "");
                    course.Recheck();
                    break;
                case Kind.TypeMarks:
                    TypeMarks();
                    break;
                case Kind.Ok:
                    Approve(row);
                    break;
                case Kind.OkAll:
                    rows.FindAll(other => other.IsFlagged).ForEach(Approve);
                    break;
                case Kind.Undo:
                    course.Settle(row.Handle, "--undo");
                    decidedTags.ExceptWith(row.Tags);
                    approvedStates.Remove(row.State);
                    break;
                default:
                    Decide(step, row);
                    break;
            }
        }

        private void Decide(Step step, SeenRow row)
        {
            var move = Regex.Match(course.Settle(row.Handle), @"--from (\w+)");
            if (step.Kind == Kind.Repair)
            {
                course.Use(row.Handle, step.Part, $"{step.Program}, repaired in week {turn}");
            }
            else if (step.Kind == Kind.Move && move.Success)
            {
                course.Settle(row.Handle, "--student", step.Number, "--from", move.Groups[1].Value);
            }
            else
            {
                course.Settle(row.Handle, "--student", step.Number);
            }

            decidedTags.UnionWith(row.Tags);
        }

        private void Approve(SeenRow row)
        {
            course.Settle(row.Handle, "--ok");
            decidedTags.UnionWith(row.Tags);
            approvedStates.Add(row.State);
            Assert.That(Look().Single(now => now.Handle == row.Handle).IsFlagged, Is.False);
        }

        private void TypeMarks()
        {
            string[] marks = [.. course.Rows.Select((_, line) => $"[{turn}.{line}]")];
            course.TypeColumn($"mark{turn}", marks);
            typedCells.AddRange(marks);
        }

        private List<SeenRow> Look()
        {
            var (files, lines) = (course.Files, course.Rows);
            List<SeenRow> seen = [];
            foreach (var (cells, shown) in lines.Zip(RowOfThePage().Matches(files["index.html"])))
            {
                string id = shown.Groups[2].Value;
                if (id == "")
                {
                    continue;
                }

                string TextIn(string folders) =>
                    string.Concat(
                        files
                            .Where(file => Regex.IsMatch(file.Key, $"^sources/{folders}/{id}/"))
                            .Select(file => file.Value)
                    );
                List<string> tags = [.. Tag().Matches(TextIn("[^/]+")).Select(tag => tag.Value).Distinct().Order()];
                string facts = cells.Cells(
                    "student",
                    "result_3_1",
                    "result_3_2",
                    "download_3_1",
                    "download_3_2",
                    "report",
                    "download_report"
                );
                bool isShared = lines.Count(line => line["student"] == id) > 1;
                string state = $"{facts} {string.Concat(tags)} {TextIn("3-[12]")}";
                seen.Add(new SeenRow(isShared ? $"{id}~1" : id, shown.Groups[1].Success, tags, cells, state));
            }

            return seen;
        }
    }
}
