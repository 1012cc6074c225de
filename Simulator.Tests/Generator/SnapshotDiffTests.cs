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
    [TestCase("a 1", "b 2", "\"a\" becomes \"b\"|The number after \"a\", now the number after \"b\",")]
    [TestCase("counts=1/2", "counts=1/3", "The second number after \"counts=\"")]
    [TestCase("1 -> 2", "1 -> 2 at 9", "A line has more numbers")]
    [TestCase("1 -> 2", "1 -> 3 at 9", "A line has more numbers, and others in it change")]
    [TestCase("1 -> 2", "2", "A line has fewer numbers")]
    [TestCase("end", "end\r", "\"end\" becomes \"end\\x0D\"")]
    public void An_edit_is_named_without_what_stayed(string before, string after, string edits) =>
        Assert.That(
            Edit.In(new LineChange(new(1, before, null), new(1, after, null))).Select(edit => edit.What),
            Is.EqualTo(edits.Split('|'))
        );

    [Test]
    public void One_lost_line_among_hundreds_of_reworded_ones_is_shown_as_that()
    {
        string before = Trace(Large, Part.Flat);
        List<string> lines =
        [
            .. Regex.Replace(before, $@"^(\[|.*{ReportLabels.Arrow}).*", "$0 ok", RegexOptions.Multiline).Split('\n'),
        ];
        lines.RemoveAt(lines.FindLastIndex(line => line.Contains(ReportLabels.Arrow)) - 3);

        var edits = Edits(before, string.Join('\n', lines)).ToLookup(edit => edit.What == "A line is removed");

        Assert.That(edits[true], Has.Exactly(1).Items);
        Assert.That(edits[false].Select(edit => edit.What), Is.All.EndsWith(" ok\"").And.Not.Empty);
    }

    [Test]
    public void A_line_whose_text_stays_is_no_edit_when_its_process_gets_another_number()
    {
        string after = Trace(Workload.ParseListing("3 2\n5 6"), Part.Flat);
        string before = after.Replace($"{ReportLabels.Process} 003", $"{ReportLabels.Process} 000");

        Assert.That(Edits(before, after).Select(edit => edit.Growth), Is.EqualTo([3]));
    }

    [Test]
    public void A_new_field_in_every_access_is_an_edit_of_the_text([Values] Part part)
    {
        string before = Trace(Large, part);
        string after = Regex.Replace(before, @"^\[.*", "$0 at 77", RegexOptions.Multiline);

        Assert.That(Edits(before, after).Select(edit => edit.What).Distinct(), Is.EqualTo(["A line has more numbers"]));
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

        Assert.That(Edits(before, after).Select(edit => edit.What), Is.Not.Empty.And.All.Contain(" becomes "));
    }

    private static string Trace(Workload workload, Part part) => TraceWriter.Write(Simulation.Trace(workload, part));

    private static IEnumerable<Edit> Edits(string before, string after)
    {
        var comparison = new Comparison(goldenCase: null, "a case", new(before), new(after));
        Assert.That(comparison.FirstDifference, Is.Null);
        return comparison.Occurrences.Select(occurrence => occurrence.Edit);
    }
}
