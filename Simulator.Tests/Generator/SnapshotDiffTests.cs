using System.Text.RegularExpressions;
using PagingSim.Generator.Review;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Generator;

/// <summary>Which lines a diff pairs, and what it calls their edits.</summary>
public class SnapshotDiffTests
{
    private static Workload Large => Repository.Workload("test3-5");

    [TestCase("Page access 1", "Page Access 1", "\"access\" becomes \"Access\"")]
    [TestCase("REF=1", "REF=1 ", "nothing becomes \" \"")]
    [TestCase("REF=1", "REF=001", "The number after \"REF=\" is padded differently")]
    [TestCase("Frame 1 REF=2", "frame 1 REF=3", "\"Frame\" becomes \"frame\"|The number after \"REF=\"")]
    [TestCase("counts=1/2", "counts=1/3", "The second number after \"counts=\"")]
    [TestCase("1 -> 2", "1 -> 2 at 9", "A line has more numbers")]
    [TestCase("1 -> 2", "1 -> 3 at 9", "A line has more numbers, and others in it change")]
    [TestCase("1 -> 2", "2", "A line has fewer numbers")]
    [TestCase("end", "end\r", "\"end\" becomes \"end\\x0D\"")]
    public void An_edit_is_named_without_what_stayed(string before, string after, string edits) =>
        Assert.That(Edit.In(new LineChange(1, before, after)).Select(edit => edit.What), Is.EqualTo(edits.Split('|')));

    [Test]
    public void One_lost_line_among_hundreds_of_reworded_ones_is_shown_as_that()
    {
        string before = Trace(Large, Part.Flat);
        List<string> lines = [.. Regex.Replace(before, @"^\[.*", "$0 ok", RegexOptions.Multiline).Split('\n')];
        lines.RemoveAt(100);

        var edits = Edits(before, string.Join('\n', lines)).ToLookup(edit => edit.What == "A line is removed");

        Assert.That(edits[true], Has.Exactly(1).Items);
        Assert.That(edits[false].Select(edit => edit.What), Is.All.EndsWith(" ok\"").And.Not.Empty);
    }

    [Test]
    public void With_fewer_frames_a_line_is_compared_with_the_same_page_of_the_same_process(
        [Values] Part part,
        [Values] bool isAlsoReworded
    )
    {
        string before = Trace(new Workload(Large.Processes, new Geometry(32, 256, 64)), part);
        string after = Trace(new Workload(Large.Processes, new Geometry(32, 128, 64)), part);
        if (isAlsoReworded)
        {
            before = Regex.Replace(before, "[A-Za-z]{3,}", "$0x");
        }

        var changes = new SnapshotDiff(before, after).Changes().FindAll(line => line.Line > 2);
        var pages = changes.FindAll(line =>
            line is { Identity.Role: LineRole.Page, Before: not null, After: not null }
        );

        // A shorter run has the same frames, and no more references.
        Assert.That(
            pages.Select(line => LineShape.Numbers(line.After)[..2]),
            Is.EqualTo(pages.Select(line => LineShape.Numbers(line.Before)[..2])).And.Not.Empty
        );
        Assert.That(changes.SelectMany(Edit.In).Select(edit => edit.Growth).OfType<long>(), Is.All.Negative);
    }

    [Test]
    public void Lines_that_change_places_are_said_to_move()
    {
        string before = Trace(Workload.ParseListing("0 2\n5 6"), Part.Flat);
        string[] lines = before.Split('\n');
        (lines[^3], lines[^4]) = (lines[^4], lines[^3]);

        Assert.That(Edits(before, string.Join('\n', lines)).Select(edit => edit.What), Is.EqualTo(["A line moves"]));
    }

    [Test]
    public void In_another_order_of_turns_an_access_is_compared_with_the_same_access()
    {
        string[] lines = Trace(Workload.ParseListing("0 3\n5 5 5\n1 3\n7 7 7"), Part.Flat).Split('\n');
        int first = Array.FindIndex(lines, line => line.StartsWith('['));
        string[] swapped = [.. lines[first..(first + 6)].Chunk(2).SelectMany(round => round.Reverse())];
        string before = string.Join('\n', [.. lines[..first], .. swapped, .. lines[(first + 6)..]]);

        var edits = Edits(before.Replace("016", "116").Replace("017", "117"), string.Join('\n', lines));

        Assert.That(edits.Where(edit => edit.What != "A line moves").Select(edit => edit.Growth), Is.All.EqualTo(-100));
    }

    [Test]
    public void Accesses_that_are_counted_from_one_are_one_edit()
    {
        string after = Trace(Workload.ParseListing("0 5\n5 5 5 5 6"), Part.Flat);
        string before = Regex.Replace(after, @"(\d)\]", match => $"{match.Value[0] - '0' + 1}]");

        Assert.That(Edits(before, after).Select(edit => edit.Growth), Is.EqualTo(Enumerable.Repeat(-1, 5)));
    }

    [Test]
    public void A_line_that_loses_its_marks_is_still_paired()
    {
        string after = Trace(Large, Part.TwoLevel);
        string before = after.Replace('[', '<').Replace("/", " of ");

        Assert.That(
            new SnapshotDiff(before, after).Changes(),
            Is.Not.Empty.And.All.Matches<LineChange>(line =>
                line is { Before: not null, After: not null } && line.Before != line.After
            )
        );
    }

    private static string Trace(Workload workload, Part part) => TraceWriter.Write(Simulation.Trace(workload, part));

    private static IEnumerable<Edit> Edits(string before, string after) =>
        new SnapshotDiff(before, after).Changes().SelectMany(Edit.In);
}
