using System.Text.RegularExpressions;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>Random uploads to one site, with single parts, broken zips, namesakes and mistyped numbers.</summary>
[Parallelizable(ParallelScope.Children)]
public partial class UploadProperties : ScratchTest
{
    private const int Users = 5;
    private const int DownloadsInAHistory = 6;

    private readonly Dictionary<int, (string Name, object Contents)> onTheSite = [];
    private readonly Dictionary<(int User, int Part), string> latest = [];
    private readonly List<string> readable = [];
    private int uploads;

    [Test]
    [Sample(6)]
    public void No_source_is_lost_no_row_is_shared_and_a_repeat_changes_nothing(
        [Values] bool isCanvas,
        [Range(1, 15)] int seed
    )
    {
        var random = new Random(seed);
        var course = new MadeUpClass(Scratch);
        for (int round = 1; round <= DownloadsInAHistory; round++)
        {
            var active = Enumerable
                .Range(1, Users)
                .Where(user => round == 1 ? user <= 2 : random.Next(2) == 0)
                .DefaultIfEmpty(1)
                .ToList();
            active.ForEach(user => onTheSite[user] = Upload(user, isCanvas, random));

            // A site's download may have everyone's latest upload, or only the new ones.
            var included = random.Next(2) == 0 ? [.. onTheSite.Keys] : active;
            string download = $"week{round}";
            course.Grade(download, [.. included.Select(user => onTheSite[user])]);

            var files = course.Files;
            Assert.That(Tags(files, "sources/(3-|earlier|ungraded)").Distinct(), Is.EquivalentTo(readable));
            Assert.That(Tags(files, "sources/3-"), Is.EquivalentTo(latest.Values));
            Assert.That(course.Rows, Has.Count.EqualTo(onTheSite.Count));
            Assert.That(UsersOfEachRow(files), Is.All.EqualTo(1));

            course.Grade(download);
            Assert.That(course.Files, Is.EqualTo(files));
        }
    }

    [Test]
    public void In_an_unflagged_row_nothing_that_was_left_out_could_have_given_a_better_result([Range(1, 3)] int seed)
    {
        string[] programs =
        [
            "{0}-3-1.c",
            "{0}-3-2.c",
            "{0}-3-1_최종.c",
            "{0}-3-2.txt",
            "old/os3-1.c",
            "os3-2 (1).c",
            "main.c",
            "final",
        ];
        string[] documents = ["보고서.pdf", "보고서.hwp", "캡처.pdf", "report.docx"];
        var random = new Random(seed);
        var course = new MadeUpClass(Scratch);
        Dictionary<string, List<string>> handedIn = [];
        foreach (
            string student in Enumerable
                .Range(209900010, MadeUpClass.Histories(sample: 40, full: 400))
                .Select(number => $"{number}")
        )
        {
            handedIn[student] =
            [
                .. programs
                    .Concat(documents)
                    .Where(_ => random.Next(4) == 0)
                    .Select(name => name.Replace("{0}", student)),
            ];
            foreach (var (index, name) in handedIn[student].ToList().Index())
            {
                string words =
                    $"{(random.Next(2) == 0 ? "right" : "wrong")} for 3-{(name.Contains("3-2") ? 2 : 1)} <{student} {index}>";
                bool isADocument = documents.Contains(name);
                course.Write(
                    "class",
                    (
                        $"{student}/{name}",
                        isADocument
                            ? Encoding.UTF8.GetBytes(
                                $"{(name.EndsWith("pdf", StringComparison.Ordinal) ? "%PDF" : "")} {name}"
                            )
                            : words
                    )
                );
                handedIn[student][index] = isADocument ? Path.GetFileNameWithoutExtension(name) : words;
            }
        }

        course.Grade("class");

        var flagged = course.Flagged;
        var unflagged = course.Rows.FindAll(row => !flagged.Contains(row["student"]));
        string stored = string.Concat(
            course.Files.Where(file => file.Key.EndsWith(".c", StringComparison.Ordinal)).Select(file => file.Value)
        );
        Assert.That(unflagged, Has.Count.GreaterThan(2));
        Assert.That(
            handedIn.Values.SelectMany(files => files).Where(file => file.Contains('<') && !stored.Contains(file)),
            Is.Empty
        );
        foreach (var row in unflagged)
        {
            var files = handedIn[row["student"]];
            bool Passes(int part) => row[$"result_3_{part}"] == "pass";
            bool CouldPass(int part) =>
                files.Exists(file => file.StartsWith($"right for 3-{part}", StringComparison.Ordinal));
            Assert.That((Passes(1), Passes(2)), Is.EqualTo((CouldPass(1), CouldPass(2))), row["student"]);
            Assert.That(files.Where(file => !file.Contains('<')).Distinct().Count(), Is.LessThan(2), row["student"]);
        }
    }

    private static IEnumerable<string> Tags(Dictionary<string, string> files, string pattern) =>
        files.Where(file => Regex.IsMatch(file.Key, $"^{pattern}")).Select(file => Tag().Match(file.Value).Value);

    private static IEnumerable<int> UsersOfEachRow(Dictionary<string, string> files) =>
        from file in files
        let pieces = file.Key.Split('/')
        from Match tag in Tag().Matches(file.Value)
        where pieces is ["feedback", _] or ["sources", _, _, _, ..]
        group tag.Groups["user"].Value by pieces[0] == "feedback"
            ? Path.GetFileNameWithoutExtension(pieces[1])
            : pieces[2] into row
        select row.Distinct().Count();

    private (string Name, object Contents) Upload(int user, bool isCanvas, Random random)
    {
        uploads++;
        string typed = random.Next(5) switch
        {
            0 => $"20990000{random.Next(1, Users + 1)}",
            1 => "os",
            _ => $"20990000{user}",
        };
        int[] parts = random.GetItems<int[]>(
            [
                [1],
                [2],
                [1, 2],
                [1, 2],
                [],
            ],
            1
        )[0];
        string TagOf(int part) => $"<user {user}, upload {uploads}, part {part}>";
        byte[] zip = Zip.Of([
            ("notes.txt", "x"),
            .. parts.Select(part => ($"{typed}-3-{part}.c", (object)MadeUpClass.Source(TagOf(part)))),
        ]);
        bool isCut = random.Next(5) == 0;
        foreach (int part in isCut ? [] : parts)
        {
            latest[(user, part)] = TagOf(part);
            readable.Add(TagOf(part));
        }

        // Two users have one name.
        string person = $"student{"aabcd"[user - 1]}";
        string name = isCanvas
            ? $"{person}_31450{user}_{20779900 + uploads}_hw3.zip"
            : $"{person}_10{user}_assignsubmission_file/hw3.zip";
        return (name, isCut ? zip[..40] : zip);
    }

    [GeneratedRegex(@"<user (?<user>\d), upload \d+, part \d>")]
    private static partial Regex Tag();
}
