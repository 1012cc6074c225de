namespace PagingSim.Shell.Files;

/// <summary>Renames files, and can rename them all back.</summary>
internal sealed class UndoableMoves
{
    private readonly Stack<(string From, string To)> made = [];

    public void Move(string from, string to)
    {
        new FileInfo(to).Directory?.Create();
        File.Move(from, to);
        made.Push((from, to));
    }

    public void Undo()
    {
        while (made.TryPop(out var move))
        {
            File.Move(move.To, move.From);
        }
    }
}
