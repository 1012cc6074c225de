using CsCheck;
using PagingSim.Checker.Running;
using PagingSim.Tests.Properties;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>Random weeks of a class, compared after each step with what the manual's model says.</summary>
public class HistoryProperties
{
    private const int Students = 2;

    // Few, so that students often go back to one. The last passes until a recheck has harder cases.
    private static readonly string[] Versions = ["wrong", "also wrong", "right always", "right by luck"];

    private static readonly Gen<Step> Steps = Gen.Select(
        Gen.Enum<Kind>(),
        Gen.Int[1, Students],
        Gen.Enum<Part>(),
        Gen.Int[0, Versions.Length - 1],
        (kind, student, part, version) => new Step(kind, student, part, Versions[version])
    );

    private enum Kind
    {
        Site,
        SecondAssignment,
        Mail,
        MailWithoutANumber,
        OldDownload,
        OldDownloadWithOtherLimits,
        Recheck,
        Use,
        Ok,
        Undo,
    }

    [Test]
    public void Old_work_never_comes_back_no_decision_is_undone_and_what_gets_worse_is_flagged() =>
        Steps
            .List[1, 10]
            .ForAll(MadeUpClass.Histories(sample: 12, full: 80), steps =>
            {
                using var scratch = new Scratch();
                var term = new Term(new MadeUpClass(scratch));
                steps.ForEach(term.Take);
            });

    private sealed record Step(Kind Kind, int Student, Part Part, string Version)
    {
        public string Number => $"20990000{Student}";

        public string PartName => Part == Part.Flat ? "3-1" : "3-2";

        public string Words => $"{Version} <{Number} {PartName}>";

        public string Column(string name) => $"{name}_{PartName.Replace('-', '_')}";
    }

    /// <summary>One part of one student, by the model.</summary>
    private sealed class Expected
    {
        public List<(string Words, string Download)> HandedIn { get; } = [];

        public (string Words, string Download)? Chosen { get; set; }

        public (string Words, string Download) Counting => Chosen ?? HandedIn[^1];
    }

    private sealed class Term
    {
        private readonly MadeUpClass course;
        private readonly List<Step> starts =
        [
            .. from student in Enumerable.Range(1, Students)
            from part in Enum.GetValues<Part>()
            select new Step(Kind.Site, student, part, Versions[student == 1 ? 0 : 3]),
        ];
        private readonly Dictionary<(int, Part), Expected> expected = [];
        private readonly Dictionary<(Kind, int, Part), Step> onTheSite = [];
        private readonly HashSet<int> joined = [];
        private readonly List<string> downloads = [];
        private int turn;

        public Term(MadeUpClass course)
        {
            this.course = course;
            starts.ForEach(step => expected[(step.Student, step.Part)] = new Expected());
            starts.ForEach(step => onTheSite[(Kind.Site, step.Student, step.Part)] = step);
            Download(starts);
            course.TypeMarks("7", "8");
        }

        public void Take(Step step)
        {
            var before = course.Rows;
            Act(step);

            var (rows, files, listing) = (course.Rows, course.Files, course.Settle());
            Assert.That(rows.Select(row => row.Cells("student", "mark")), Is.EqualTo(["209900001|7", "209900002|8"]));
            foreach (var of in starts)
            {
                var model = expected[(of.Student, of.Part)];
                var (row, counting) = (rows[of.Student - 1], model.Counting);
                bool passes = counting.Words.Contains(
                    course.IsStrict ? "right always" : "right",
                    StringComparison.Ordinal
                );
                Assert.That(
                    TextUnder($"sources/{of.PartName}/{of.Number}/"),
                    Is.EqualTo(MadeUpClass.Source(counting.Words))
                );
                Assert.That(row[of.Column("result")], Is.EqualTo(passes ? "pass" : "fail"));
                Assert.That(row[of.Column("download")], Is.EqualTo(counting.Download));
                Assert.That(
                    model.HandedIn.Select(version => version.Words),
                    Is.All.Matches<string>(TextUnder("sources/").Contains)
                );

                bool gotWorse = before[of.Student - 1][of.Column("result")] == "pass" && !passes;
                if (gotWorse && step.Kind is not (Kind.Use or Kind.Undo))
                {
                    Assert.That(listing, Does.Contain($"{of.Number} --ok"));
                }
            }

            string TextUnder(string folder) =>
                string.Concat(
                    files
                        .Where(file =>
                            file.Key.StartsWith(folder, StringComparison.Ordinal)
                            && file.Key.EndsWith(".c", StringComparison.Ordinal)
                        )
                        .Select(file => file.Value)
                );
        }

        private static string PathOf(Step step, int turn) =>
            step.Kind switch
            {
                Kind.Site =>
                    $"Name{step.Student}_10{step.Student}_assignsubmission_file/{step.Number}-{step.PartName}.c",
                Kind.SecondAssignment =>
                    $"Name{step.Student}_50{step.Student}_assignsubmission_file/{step.Number}-{step.PartName}.c",
                Kind.Mail => $"{step.Number}-{step.PartName}.c",
                _ => $"mail{turn}/os{step.PartName}.c",
            };

        private void Act(Step step)
        {
            var model = expected[(step.Student, step.Part)];
            string old = downloads[Array.IndexOf(Versions, step.Version) % downloads.Count];
            switch (step.Kind)
            {
                case Kind.Site or Kind.SecondAssignment:
                    onTheSite[(step.Kind, step.Student, step.Part)] = step;
                    Download([.. onTheSite.Values.Where(upload => upload.Kind == step.Kind)]);
                    break;
                case Kind.Mail:
                    Download([step]);
                    break;
                case Kind.MailWithoutANumber:
                    Download([step]);
                    course.Settle($"mail{turn}", "--student", step.Number);
                    joined.Add(step.Student);
                    break;
                case Kind.OldDownload:
                    course.Grade(old);
                    break;
                case Kind.OldDownloadWithOtherLimits:
                    course.Grade(old, site: null, Limits.Default with { Time = TimeSpan.FromSeconds(9) });
                    break;
                case Kind.Recheck:
                    course.IsStrict = !course.IsStrict;
                    course.Recheck();
                    break;
                case Kind.Use:
                    course.Use(step.Number, step.Part, step.Words);
                    string known = model.HandedIn.Find(version => version.Words == step.Words).Download;
                    model.Chosen = (step.Words, known ?? model.Counting.Download);
                    break;
                case Kind.Ok:
                    course.Settle(step.Number, "--ok");
                    break;
                case Kind.Undo when !joined.Contains(step.Student):
                    course.Settle(step.Number, "--undo");
                    Array.ForEach(Enum.GetValues<Part>(), part => expected[(step.Student, part)].Chosen = null);
                    break;
            }
        }

        private void Download(List<Step> uploads)
        {
            string name = $"week{++turn}";
            string summary = course.Grade(name, [.. uploads.Select(step => (PathOf(step, turn), (object)step.Words))]);
            Assert.That(summary, Does.Not.Contain("not carried over"));
            downloads.Add(name);
            foreach (var step in uploads)
            {
                var model = expected[(step.Student, step.Part)];
                if (!model.HandedIn.Exists(version => version.Words == step.Words))
                {
                    model.HandedIn.Add((step.Words, name));
                }
            }
        }
    }
}
