using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Wording;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>Whose a submission is. A path's last name is a source or a report, and the others are folders and zips.</summary>
public class StudentIdentifierTests : ScratchTest
{
    [TestCase("209900001.zip/os3-1_240607.c", "209900001")]
    [TestCase("209900001.zip/os3-1_20240607_153000.c", "209900001")]
    [TestCase("hw3_1717740000.zip/209900001-3-1.c", "209900001")]
    [TestCase("kim 209900004/hw3_20240607.zip/os3-1.c", "209900004")]
    [TestCase("209900004 Kim_4711001_assignsubmission_file/os3-1.c", "209900004")]
    [TestCase("kim_314500_20779900_209900004.zip/os3-1.c", "209900004")]
    [TestCase("kim_LATE_314500_20779900_hw3.zip/209900004-3-1.c", "209900004")]
    [TestCase("kim_209900001_240607_hw3.zip/os3-1.c", "209900001")]
    [TestCase("kim/20240607-3-1.c", "20240607")]
    [TestCase("kim_314500_20779900_hw3.zip/os3-1.c", "none")]
    [TestCase("Kim_4711001_assignsubmission_file/os3-1.c", "none")]
    [TestCase("209900003.zip/20123456-3-1.c", "209900003 example-number")]
    public void Dates_the_sites_ids_and_the_handouts_example_are_no_students(string path, string expected)
    {
        var identity = Identify(path);

        Assert.That(Describe(identity), Is.EqualTo(expected));
        Assert.That(identity.Remarks.Where(remark => !remark.IsRoutine), Is.Empty);
    }

    [TestCase("209900002.zip/209900020-3-1.c", "", "209900002 several-students")]
    [TestCase("209900002.zip/209900020-3-1.c", "209900002,209900020", "209900002 several-students")]
    [TestCase("209900002.zip/209900020-3-1.c", "209900001", "209900002 several-students")]
    [TestCase("kim/os3-1_240607.c", "", "240607 only-dates")]
    [TestCase("kim/20123456-3-1.c", "", "none only-example")]
    [TestCase("kim/209900001.pdf", "", "209900001 number-of-report")]
    [TestCase("Name 209900001_7_assignsubmission_file/209900010-3-1.c", "", "209900001 several-students")]
    public void A_doubt_is_flagged(string path, string roster, string expected)
    {
        var identity = Identify(path, roster);

        Assert.That(Describe(identity), Is.EqualTo(expected));
        Assert.That(identity.Remarks.Where(remark => !remark.IsRoutine), Is.Not.Empty);
    }

    [Test]
    public void Numbers_that_disagree_are_both_named() =>
        Assert.That(
            Identify("209900002.zip/209900020-3-1.c").Remarks.Single().Say(Phrasebook.English),
            Does.Contain("209900002, 209900020")
        );

    [TestCase("209900002.zip/209900020-3-1.c", "209900020", "209900020 roster-settles")]
    [TestCase("240607.zip/os3-1_240608.c", "240607", "240607")]
    [TestCase("kim/20123456-3-1.c", "20123456", "20123456")]
    [TestCase("kim_209900001_240607_hw3.zip/os3-1.c", "209900001", "209900001")]
    public void A_roster_settles_a_doubt(string path, string roster, string expected)
    {
        var identity = Identify(path, roster);

        Assert.That(Describe(identity), Is.EqualTo(expected));
        Assert.That(identity.Remarks.Where(remark => !remark.IsRoutine), Is.Empty);
    }

    [TestCase("김영희", "209900001 by-name")]
    [TestCase("영희 김", "209900001 by-name")]
    [TestCase("김희영", "none")]
    [TestCase("김철수", "none")]
    public void Without_a_number_a_name_on_the_roster_is_a_guess_unless_two_share_it(string name, string expected)
    {
        string folder = $"{name}_7_assignsubmission_file";
        var roster = new Roster(
            new Dictionary<string, string>
            {
                ["209900001"] = "김 영희",
                ["209900002"] = "김철수",
                ["209900003"] = "김철수",
            }
        );

        Assert.That(
            Describe(StudentIdentifier.Identify(new(folder, [], ["os3-1.c"], []) { Person = name }, roster)),
            Is.EqualTo(expected)
        );
    }

    [TestCase("정민수", "209900002")]
    [TestCase("수정민", "")]
    [TestCase("Ann Lee", "209900003")]
    [TestCase("Lee Ann", "209900004")]
    [TestCase("Park, Jo", "209900005")]
    public void An_exact_name_wins_and_only_whole_words_may_change_places(string name, string expected)
    {
        var roster = RosterReader.Parse(
            "roster.csv",
            "209900001,민수정\n209900002,정민수\n209900003,Ann Lee\n209900004,Lee Ann\n209900005,Jo Park\n"u8.ToArray()
        );

        Assert.That(string.Join(',', roster.NumbersOf(name)), Is.EqualTo(expected));
    }

    private Identity Identify(string path, string numbers = "")
    {
        var roster = new Roster(
            numbers.Split(',', StringSplitOptions.RemoveEmptyEntries).ToDictionary(number => number, _ => "")
        );
        Scratch.Write($"class/{path}", "%PDF");
        using var download = Downloads.Open(Scratch["class"], roster);
        return StudentIdentifier.Identify(Unpacker.Unpack(download.Uploads.Single()).Names, roster);
    }

    private static string Describe(Identity identity) =>
        string.Join(' ', identity.Remarks.Select(remark => remark.Key).Prepend(identity.Number ?? "none"));
}
