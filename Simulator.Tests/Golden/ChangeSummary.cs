using PagingSim.Generator.Commands;
using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Review;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Golden;

/// <summary>The review's screen, as the last words of a failing test run.</summary>
internal static class ChangeSummary
{
    /// <summary>Null when the simulator gives every approved snapshot.</summary>
    public static string Of(FixtureFolder folder)
    {
        var changes = Change.Group(PendingChanges.Find(folder, folder.Cases).Snapshots);
        if (changes.Count == 0)
        {
            return null;
        }

        var terminal = new MemoryTerminal();
        new ChangeScreen(terminal, Detail.Usual).ShowAll(changes);

        // The top of a long screen scrolls away, so the titles are said again, as the review's questions do.
        terminal.PrintLines(changes.Select((_, index) => $"{ChangeScreen.Title(changes, index)}."));
        return terminal.Finish(exit: 0).Output + GeneratorRoot.NextSteps;
    }
}
