using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Convert;

public class ConvertCommandTests : ToolTest
{
    private const string Listing = "0 8\n52 52 51 53 50 17 53 51\n1 7\n07 04 06 04 05 07 21\n";

    [Test]
    public void It_turns_each_form_into_the_other()
    {
        Assert.That(ToListing().Output, Is.EqualTo(Listing));
        Assert.That(
            Tool.Pipe(Encoding.UTF8.GetBytes(Listing), "convert", "--to", "binary").Bytes,
            Is.EqualTo(File.ReadAllBytes(Repository.Bin("test3")))
        );
    }

    [Test]
    public void Binary_never_goes_to_a_terminal() =>
        new MemoryTerminal { IsInteractive = true }
            .Tool("convert", Repository.Bin("test3"), "--to", "binary")
            .AssertRefused("--output");

    [Test]
    public void Bad_input_leaves_the_output_file_as_it_was()
    {
        string output = Scratch.Write("out.bin", "before");

        Tool.Pipe("0 2\n1"u8.ToArray(), "convert", "--to", "binary", "--output", output).AssertRefused("line 2");

        Assert.That(File.ReadAllText(output), Is.EqualTo("before"));
        Assert.That(Scratch.FileNames, Is.EqualTo(["out.bin"]));
    }

    [Test]
    public void An_output_that_cannot_be_a_file_is_refused()
    {
        ToListing("--output", Scratch.Folder).AssertRefused("this is a folder");
        ToListing("--output", Scratch["missing/out.txt"]).AssertRefused("out.txt: no such folder");
        ToListing("--output", "").AssertRefused("--output: the name is empty");
        Assert.That(Scratch.FileNames, Is.Empty);
    }

    [Test]
    [System.Runtime.Versioning.SupportedOSPlatform("linux")]
    public void Replacing_a_file_keeps_its_permissions_and_the_link_to_it()
    {
        Needs.Linux();
        string target = Scratch.Write("target.txt", "before");
        File.SetUnixFileMode(target, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        File.CreateSymbolicLink(Scratch["link.txt"], "target.txt");

        ToListing("--output", Scratch["link.txt"]).AssertExit(0);

        Assert.That(File.ReadAllText(target), Is.EqualTo(Listing));
        Assert.That(File.GetUnixFileMode(target), Is.EqualTo(UnixFileMode.UserRead | UnixFileMode.UserWrite));
        Assert.That(new FileInfo(Scratch["link.txt"]).LinkTarget, Is.EqualTo("target.txt"));
    }

    [Test]
    public async Task A_named_pipe_is_written_to_and_not_replaced()
    {
        var outcome = await Shell(
            "mkfifo pipe; cat pipe & echo '0 0' | pagingsim convert --to listing --output pipe; wait; test -p pipe"
        );

        Assert.That(outcome.AssertExit(0).Output, Is.EqualTo("0 0\n\n"));
    }

    private static Outcome ToListing(params string[] args) =>
        Tool.Run(["convert", Repository.Bin("test3"), "--to", "listing", .. args]);
}
