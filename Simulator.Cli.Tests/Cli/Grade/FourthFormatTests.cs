using System.Text.Json.Nodes;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>
/// Results that release 1.3 wrote. Kim has a part by e-mail, Lee is plain, Park's flag was cleared and Choi's was not, and
/// Yu's row was joined to hw3, with the marks 7 and 9, and cleared.
/// </summary>
[Parallelizable(ParallelScope.Children)]
public class FourthFormatTests : ScratchTest
{
    private readonly MadeUpClass course;

    public FourthFormatTests() => course = new MadeUpClass(Scratch);

    [SetUp]
    public void CopyTheResults() =>
        course.CopyFrom(Repository.PathOf("Simulator.Cli.Tests", "Cli", "Grade", "Format4", "results"));

    [Test]
    public void Rows_count_as_approved_unless_they_were_flagged()
    {
        Assert.That(course.Flagged, Is.EqualTo(["209900004"]));

        course.Grade("mail2", ("209900009-3-1.c", "someone new"));

        Assert.That(course.Flagged, Is.EqualTo(["209900004", "209900009"]));
        Assert.That(course.Rows[..5].Select(row => row["mark"]), Is.EqualTo(["1", "2", "3", "4", "7 | 9"]));
        Assert.That(
            course.Rows.Where(row => row["notes"].Contains("is approved")).Select(row => row["student"]),
            Is.EqualTo(["209900001", "209900003", "209900005"])
        );
    }

    [Test]
    public void Late_work_on_the_site_flags_an_approved_row_and_not_a_plain_one()
    {
        course.Grade(
            "late",
            ("Kim_101_assignsubmission_file/209900001-3-1.c", "right"),
            ("Lee_102_assignsubmission_file/209900002-3-1.c", "right")
        );

        Assert.That(course.Rows[0]["notes"], Does.StartWith("new since this row was approved: the upload Kim_101"));
        Assert.That(course.Rows[1]["notes"], Does.Not.Contain("approved"));
    }

    [Test]
    public void Without_the_page_no_row_counts_as_approved()
    {
        File.Delete(Scratch["out/index.html"]);

        Assert.That(course.Flagged, Is.EqualTo(["209900001", "209900003", "209900004", "209900005"]));
    }

    [Test]
    public void Undoing_an_old_join_gives_each_row_its_mark_back()
    {
        course.Settle("209900005", "--undo");

        Assert.That(course.Rows[4..].Select(row => row.Cells("student", "mark")), Is.EqualTo(["209900005|7", "hw3|9"]));
    }

    [Test]
    public void A_row_keeps_the_number_that_format_3_took_of_several()
    {
        var record = JsonNode.Parse(course.Files["sources/record.json"]);
        var kims = record["work"].AsArray().Single(history => (string)history["id"] == "209900001");
        kims["submissions"][0]["sender"]["number"] = "209900010";
        kims["oldNumber"] = "209900001";
        Scratch.Write("out/sources/record.json", record.ToJsonString());

        course.Grade("mail2", ("209900009-3-1.c", "someone new"));
        course.Settle("209900001", "--undo");

        Assert.That(
            course.Rows[0].Cells("student", "notes"),
            Does.StartWith("209900001|").And.Contain("different student numbers: 209900001, 209900010")
        );
    }
}
