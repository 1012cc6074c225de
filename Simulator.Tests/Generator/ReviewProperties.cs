using System.Text.RegularExpressions;
using PagingSim.Generator.Review;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Generator;

/// <summary>Holds each line of a review's screen to the two snapshots, which it reads without the review's code.</summary>
public class ReviewProperties
{
    private const int Edits = 200;

    [Test]
    public void Every_statement_is_true_and_no_rewording_is_hidden()
    {
        // The reader has more patterns than the 15 that .NET keeps.
        Regex.CacheSize = 64;
        HashSet<string> tried = [];
        for (int seed = 1; seed <= Edits; seed++)
        {
            var random = new Random(seed);
            var edit = new MadeUpEdit(random);
            var snapshots = Enumerable
                .Range(0, 12)
                .Select(number => MadeUpEdit.AnyCase(random, number))
                .Select(item => new ChangedSnapshot(
                    item,
                    edit.OldSnapshot(item),
                    TraceWriter.Write(Simulation.Trace(item.Fixture.Workload, item.Part))
                ))
                .Where(snapshot => snapshot.Before.Text != snapshot.After.Text);
            var changes = Change.Group([.. snapshots]);
            foreach (var (index, change) in changes.Index())
            {
                var terminal = new MemoryTerminal();
                new ChangeScreen(terminal, Detail.Usual, "review").Show(change, ChangeScreen.Title(changes, index));
                string screen = terminal.Finish(exit: 0).Output;
                var pairs = change.Snapshots.Select(item => new RawPair(item.Case, item.Before.Text, item.After.Text));
                var reader = new ScreenReader([.. pairs]);

                Assert.That(reader.FindFalse(screen.TrimEnd().Split('\n'), tried), Is.Empty, $"Seed {seed}:\n{screen}");
            }
        }

        Assert.That(
            tried,
            Has.Count.EqualTo(new ScreenReader([]).Checks.Length),
            "A kind of statement never appeared."
        );
    }
}
