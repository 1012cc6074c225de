using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli;

/// <summary>No output option of any command may replace a source, the program, or an input of the same run.</summary>
public class OverwritingTests : ToolTest
{
    [TestCase("check --save @os3-1.c @os3-2.c", "os3-1.c: this is a source file")]
    [TestCase("check --save @os3-1.c", "os3-1.c: this is a source file")]
    [TestCase("check --json @LIST.H @os3-2.c", "LIST.H: this is a source file")]
    [TestCase("check --junit @a.out @a.out", "a.out: this is also the input")]
    [TestCase("check --save @cases/test3.bin --cases @cases @a.out", "test3.bin: this is also the input")]
    [TestCase("check --json @cases/result3.txt --cases @cases @a.out", "result3.txt: this is also the input")]
    [TestCase("check --json @new --junit @cases/../new @a.out", "--junit and --json each need a file of their own")]
    [TestCase("gen 1 --output @os3-1.c", "os3-1.c: this is a source file")]
    [TestCase("convert @cases/test3.bin --to listing --output @cases/test3.bin", "this is also the input")]
    [TestCase("convert @cases/test3.bin --to binary --output @os3-1.c", "this is a source file")]
    [TestCase("view @cases/test3.bin --output @os3-1.c", "this is a source file")]
    public void An_output_that_would_lose_a_file_is_refused(string line, string message)
    {
        Array.ForEach(["os3-1.c", "os3-2.c", "LIST.H", "a.out", "cases/result3.txt"], name =>
            Scratch.Write(name, "precious")
        );
        Scratch.Write("cases/test3.bin", Repository.Workload("test3").ToBinary());
        var before = Scratch.Contents();

        Tool.Run([.. line.Split(' ').Select(word => word[0] == '@' ? Scratch[word[1..]] : word)])
            .AssertRefused(message);

        Assert.That(Scratch.Contents(), Is.EqualTo(before));
    }

    [Category("External")]
    [TestCase("ln v.bin other; pagingsim view v.bin --output other", "also the input")]
    [TestCase("ln -s . here; pagingsim view v.bin --output here/v.bin", "also the input")]
    [TestCase("pagingsim convert --to listing --output v.bin <v.bin", "also the input")]
    [TestCase("mv v.bin v.c; ln -s v.c v.bin; pagingsim gen 1 --output v.bin", "a source file")]
    public async Task The_file_system_decides_what_is_the_same_file(string script, string message)
    {
        Needs.Linux();
        File.Copy(Repository.Bin("test3"), Scratch["v.bin"]);

        (await Shell(script)).AssertRefused(message);

        Assert.That(File.ReadAllBytes(Scratch["v.bin"]), Is.EqualTo(File.ReadAllBytes(Repository.Bin("test3"))));
    }

    [Test]
    public void A_copy_of_the_input_with_its_name_and_time_may_be_replaced()
    {
        string[] paths = [Scratch.Write("a/v.txt", "0 1\n5\n"), Scratch.Write("b/v.txt", "0 1\n5\n")];
        Array.ForEach(paths, path => File.SetLastWriteTimeUtc(path, DateTime.UnixEpoch));

        Tool.Run("convert", paths[0], "--to", "listing", "--output", paths[1]).AssertExit(0);

        Assert.That(Scratch.Contents().Values, Is.EqualTo(["0 1\n5\n", "0 1\n05\n"]));
    }
}
