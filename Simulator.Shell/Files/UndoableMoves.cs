namespace PagingSim.Shell.Files;

/// <summary>Renames files, and renames them all back unless it is committed before it is disposed.</summary>
internal sealed class UndoableMoves : IDisposable
{
    private readonly Stack<(string From, string To)> made = [];

    public void Move(string from, string to)
    {
        new FileInfo(to).Directory?.Create();
        File.Move(from, to);
        made.Push((from, to));
    }

    public void Commit() => made.Clear();

    public void Dispose()
    {
        while (made.TryPop(out var move))
        {
            File.Move(move.To, move.From);
        }
    }
}
