using System.IO.Compression;
using System.Text.RegularExpressions;
using PagingSim.Checker.Cases;
using PagingSim.Cli.Grade;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Cli.Inputs;
using PagingSim.Generator.Model;
using PagingSim.Tests.Support;
using YamlDotNet.RepresentationModel;

namespace PagingSim.Tests.Cli.Export;

public class ExportCommandTests : ToolTest
{
    [Test]
    public void It_writes_a_problem_that_lists_every_graded_case([Values] Part part, [Values] bool header)
    {
        Tool.Run([
                "export",
                "--part",
                part.Name(),
                "--random=0",
                Scratch["new/problem"],
                .. header ? ["--header"] : Array.Empty<string>(),
            ])
            .AssertExit(0);

        var yaml = new YamlStream();
        yaml.Load(new StringReader(File.ReadAllText(Scratch["new/problem/init.yml"])));
        var settings = yaml.Documents.Single().RootNode;
        var listed = ((YamlSequenceNode)settings["test_cases"]).ToList();
        ZipFile.ExtractToDirectory(Scratch[$"new/problem/{settings["archive"]}"], Scratch["files"]);
        string PathOf(YamlNode name) => Scratch[$"files/{name}"];
        var cases = BuiltInCases.For(new Variant(part, header));

        Assert.That((string)settings["binary_data"], Is.EqualTo("true"));
        Assert.That(listed.Select(item => (string)item["points"]), Is.All.EqualTo("1"));
        Assert.That(
            listed.Select(item => File.ReadAllBytes(PathOf(item["in"]))),
            Is.EqualTo(cases.Select(item => item.Workload.ToBinary()))
        );
        Assert.That(
            listed.Select(item => File.ReadAllText(PathOf(item["out"]))),
            Is.EqualTo(cases.Select(item => item.Expected))
        );
        Assert.That(
            FolderCases.Read(Scratch["files"], new Variant(part, HasHeader: false)).Cases,
            Has.Count.EqualTo(cases.Count)
        );
    }

    [Test]
    public void Twenty_secret_cases_are_those_of_the_command_for_appeals_and_the_files_do_not_show_their_seed(
        [Values] bool header
    )
    {
        string[] options = header ? ["--part", "3-2", "--header"] : ["--part", "3-2"];
        string output = Tool.Run(["export", .. options, Scratch["problem"]]).AssertExit(0).Output;
        string[] appeal = Regex
            .Match(output, "pagingsim grade DOWNLOAD --output appeal (.*)")
            .Groups[1]
            .Value.Split(' ');
        Scratch.Write("class/kim/report.pdf", "%PDF");
        Tool.Run(["grade", Scratch["class"], "--output", Scratch["appeal"], "--no-sandbox", .. appeal]).AssertExit(0);
        using var results = new ResultFolder(Scratch["appeal"], source: null);
        var exam = EarlierResults.Open(results).Record.Exam;
        var cases = exam.Added.ForEveryProgram().For(new Variant(Part.TwoLevel, exam.HasHeader)).ToList();

        ZipFile.ExtractToDirectory(Scratch["problem/cases.zip"], Scratch["files"]);
        Assert.That(cases, Has.Count.EqualTo(20));
        foreach (var item in cases)
        {
            string name = item.Label.Name;
            Assert.That(File.ReadAllBytes(Scratch[$"files/test-{name}.bin"]), Is.EqualTo(item.Workload.ToBinary()));
            Assert.That(File.ReadAllText(Scratch[$"files/result-{name}.txt"]), Is.EqualTo(item.Expected));
            Assert.That(File.ReadAllText(Scratch["problem/init.yml"]), Does.Contain($"in: test-{name}.bin"));
        }

        Tool.Run(["export", .. options, "--random", "5", "--seed", "3141592653", Scratch["other"]]).AssertExit(0);
        Assert.That(Directory.GetFiles(Scratch["other"]).Select(File.ReadAllText), Has.None.Contain("3141592653"));
    }

    [Test]
    public void Without_a_header_it_says_how_many_graded_fixtures_it_left_out()
    {
        int count = Repository.Fixtures.Count(fixture => fixture is { IsGraded: true, Workload.Header: not null });

        Assert.That(
            Tool.Run("export", "--part", "3-1", Scratch["a"]).Output,
            Does.Contain($"left out: {count}. Each needs its geometry header")
        );
        Assert.That(Tool.Run("export", "--part", "3-1", "--header", Scratch["b"]).Output, Does.Not.Contain("left out"));
    }

    [TestCase("--random", "10001", "at most 10000")]
    public void Bad_random_options_write_nothing(string option, string value, string message)
    {
        Tool.Run("export", "--part", "3-1", option, value, Scratch["problem"]).AssertRefused(message);

        Assert.That(Scratch.FileNames, Is.Empty);
    }

    [Test]
    public async Task The_bytes_do_not_depend_on_the_time_or_its_zone()
    {
        (
            await Shell(
                "TZ=Asia/Seoul pagingsim export --part 3-2 --seed 1 a && TZ=America/Lima pagingsim export --part 3-2 --seed 1 b && diff -r a b"
            )
        ).AssertExit(0);

        using var archive = ZipFile.OpenRead(Scratch["a/cases.zip"]);
        Assert.That(
            archive.Entries.Select(entry => entry.LastWriteTime.DateTime),
            Is.All.EqualTo(new DateTime(1980, 1, 1))
        );
    }

    [Test]
    public void It_overwrites_nothing_unless_forced([Values("init.yml", "cases.zip")] string name)
    {
        Scratch.Write(name, "mine");

        Tool.Run("export", "--part", "3-1", Scratch.Folder).AssertRefused($"{name}: this already exists; add --force");
        Assert.That(Scratch.FileNames, Is.EqualTo([name]));
        Assert.That(File.ReadAllText(Scratch[name]), Is.EqualTo("mine"));

        Tool.Run("export", "--part", "3-1", "--force", Scratch.Folder).AssertExit(0);
        Assert.That(File.ReadAllText(Scratch[name]), Is.Not.EqualTo("mine"));
    }

    [Test]
    public void It_needs_a_part_and_a_folder()
    {
        Tool.Run("export", Scratch.Folder).AssertRefused("'--part' is required");
        Tool.Run("export", "--part", "3-1", Scratch.Write("file", "")).AssertRefused("this is a file");
    }
}
