using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Shell;

public class FileTests : ScratchTest
{
    [TestCase("input.bin", "this is also the input")]
    [TestCase("folder/../input.bin", "this is also the input")]
    [TestCase("folder/LIST.H", "this is a source file")]
    [TestCase("folder", "this is a folder")]
    [TestCase("absent/new", "no such folder")]
    public void An_output_that_would_lose_a_file_or_cannot_be_one_is_refused(string output, string message)
    {
        Scratch.Write("folder/LIST.H", "precious");
        string input = Scratch.Write("input.bin", "precious");

        Assert.That(
            () => Overwriting.RequireSafe(Scratch[output], input),
            Throws.TypeOf<UserError>().With.Message.Contains(message)
        );
    }

    [Test]
    public void When_one_file_cannot_be_written_the_others_stay_as_they_were()
    {
        Scratch.Write("first", "old");

        Assert.That(
            () => OutputFile.WriteAll([(Scratch["first"], [1]), (Scratch["absent/second"], [2])]),
            Throws.TypeOf<UserError>()
        );
        Assert.That(Scratch.Contents().Values, Is.EqualTo(["old"]));
    }

    [Test]
    public void Moves_can_be_undone()
    {
        Scratch.Write("a", "old");
        Scratch.Write("b", "new");
        var before = Scratch.Contents();

        var moves = new UndoableMoves();
        moves.Move(Scratch["a"], Scratch["aside/a"]);
        moves.Move(Scratch["b"], Scratch["a"]);

        moves.Undo();

        Assert.That(Scratch.Contents(), Is.EqualTo(before));
    }
}
