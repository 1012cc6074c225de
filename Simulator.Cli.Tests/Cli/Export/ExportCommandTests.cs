using System.IO.Compression;
using PagingSim.Checker.Cases;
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
    public async Task The_bytes_do_not_depend_on_the_time_or_its_zone()
    {
        (
            await Shell(
                "TZ=Asia/Seoul pagingsim export --part 3-2 a && TZ=America/Lima pagingsim export --part 3-2 b && diff -r a b"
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

    [Test]
    public async Task It_names_its_cases_and_warns_in_a_clone_that_has_others([Values] bool isReseeded)
    {
        Scratch.Write("fixtures/manifest.json", File.ReadAllBytes(Repository.FixtureFolder.ManifestPath));
        if (isReseeded)
        {
            new MemoryTerminal()
                .Generator("fixtures", "--dir", Scratch["fixtures"], "--reseed", "918273645", "test3-1")
                .AssertExit(0);
        }

        var outcome = (await Shell("pagingsim export --part 3-1 problem")).AssertExit(0);

        Assert.That(outcome.Output.Split('\n')[1], Is.EqualTo(Tool.Run("--version").Output.Split('\n')[1]));
        Assert.That(
            outcome.Error,
            isReseeded ? Does.StartWith("pagingsim: warning: fixtures has the cases") : Is.Empty
        );
    }
}
