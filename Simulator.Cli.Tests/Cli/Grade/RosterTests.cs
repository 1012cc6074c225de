using PagingSim.Cli.Grade.Intake;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>A roster as Excel and the sites save it.</summary>
public class RosterTests : ToolTest
{
    private const string Plain = "학번,이름\n209900001,김철수\n209900002,이영희\n";
    private const string Students = "209900001 김철수, 209900002 이영희";

    [TestCase(Plain)]
    [TestCase("\uFEFF학번,이름\r\n209900001,김철수\r\n209900002,이영희")]
    [TestCase("학번;이름\n209900001;김철수\n209900002;이영희\n")]
    [TestCase("sep=;\n학번;이름\n209900001;김철수\n209900002;이영희\n")]
    [TestCase("학번\t이름\n209900001\t김철수\n209900002\t이영희\n")]
    [TestCase("운영체제 수강생 명단, 20260302 기준\n\n학번,이름\n209900001,김철수\n209900002,이영희\n합계,2\n")]
    [TestCase("\n학번,이름\n,\n209900001,김철수\n\n209900002,이영희\n,\n")]
    [TestCase("1분반\n학번,이름\n209900001,김철수\n2분반\n학번,이름\n209900002,이영희\n담당,박교수\n")]
    [TestCase("No,성명,연락처,학 번\n1,김철수,1012345678,209900001\n2,이영희,1087654321,209900002\n")]
    [TestCase("\"Student number\",\"Name\"\n\"=\"\"209900001\"\"\", 김철수 \n\"209,900,002\",이영희\n")]
    [TestCase("Student,ID,SIS User ID\n  Points Possible,,\n김철수,314500,209900001\n이영희,314501,209900002\n")]
    [TestCase("First name,Last name,ID number\n철수,김,209900001\n영희,이,209900002\n")]
    [TestCase("학번,이름\n2.09900001E+08,김철수\n209900002,이영희\n")]
    [TestCase("성,이름,ID 번호\n김,철수,209900001\n이,영희,209900002.0\n")]
    [TestCase("209900001,김철수\n209900002,이영희\n209900001,김철수\n")]
    [TestCase("No,학번,이름\n1,209900001,김철수\n2,209900002,이영희\n합계,419800003,\n")]
    [TestCase("이름,학번\n김철수,209900001\n이영희,209900002\nTotal,41980000300\n")]
    [TestCase(
        "Student,ID,SIS User ID,SIS Login ID\n김철수,314500,,209900001\n이영희,314501,,209900002\n\"Student, Test\",314502,,ab12\n"
    )]
    public void Every_layout_gives_the_same_students(string text) =>
        Assert.That(Read(Encoding.UTF8.GetBytes(text)), Is.EqualTo(Students));

    [Test]
    public void Every_encoding_gives_the_same_students()
    {
        Assert.That(Read(KoreanText.Cp949.GetBytes(Plain)), Is.EqualTo(Students));
        Assert.That(Read(Encoding.Unicode.GetBytes("\uFEFF" + Plain)), Is.EqualTo(Students));
    }

    [TestCase("Jürgen Müller")]
    [TestCase("René")]
    public void A_name_in_Windows_1252_is_refused(string name) =>
        Assert.That(
            () => Read(Encoding.Latin1.GetBytes($"Student ID,Name\r\n209900001,Kim\r\n209900002,{name}\r\n")),
            Throws.Exception.With.Message.StartsWith(
                "roster.csv: this has a letter that cannot be read; save it as UTF-8"
            )
        );

    [Test]
    public void UTF_16_without_its_mark_is_refused() =>
        Assert.That(
            () => Read(Encoding.Unicode.GetBytes(Plain)),
            Throws.Exception.With.Message.Contains("UTF-16 without a byte-order mark")
        );

    [TestCase("roster.xlsx")]
    [TestCase("roster.xls")]
    public void A_workbook_with_a_title_gives_the_same_students(string name) =>
        Assert.That(
            Read(File.ReadAllBytes(Repository.PathOf("Simulator.Cli.Tests", "Cli", "Grade", "Rosters", name))),
            Is.EqualTo(Students)
        );

    [TestCase("id,last,first\n209900001,Lee,Ann\n", "209900001 Ann Lee")]
    [TestCase("학번,이름\n209900001,Ann \"Annie Lee\n209900002,Kim\n", "209900001 Ann \"Annie Lee, 209900002 Kim")]
    [TestCase("First name,Last name,ID number\nAnn,Lee,209900001\n", "209900001 Ann Lee")]
    [TestCase("Name,Student ID\n\"Lee, Ann\",0099001\n", "0099001 Lee, Ann")]
    [TestCase("209900001\n", "209900001 ")]
    public void A_name_may_be_in_two_columns_or_in_none(string text, string expected) =>
        Assert.That(Read(Encoding.UTF8.GetBytes(text)), Is.EqualTo(expected));

    [TestCase("", "found no column of student numbers")]
    [TestCase("학번,이름\n", "found no column of student numbers")]
    [TestCase("Name,Mark\nKim,95\n", "found no column of student numbers")]
    [TestCase("Name,Phone\nKim,1012345678\n", "found no column of student numbers")]
    [TestCase("209900001,314500\n", "found no column of student numbers; put the headings")]
    [TestCase("학번,이름,학번,이름\n209900001,Kim,209900002,Lee\n", "found student numbers in two columns")]
    [TestCase("학번,이름\n209900001,Kim\n419800003,\n", "row 3: found 419800003 with no name")]
    [TestCase("<table><tr><td>학번", "this is a web page")]
    [TestCase("학번,who\n209900001,Kim\n", "found no column of names")]
    [TestCase("학번,이름\n209900001,\"Kim\n209900002,Lee\n", "line 2: a cell starts with a quote that is never closed")]
    [TestCase("학번\n209900001\n2.099E+08\n", "row 3: found \"2.099E+08\"")]
    [TestCase("학번,이름\n#N/A,Kim\n209900002,Lee\n", "row 2: found \"#N/A\"")]
    [TestCase("학번,이름\n209900001,Kim\n,Lee\n209900003,Park\n", "row 3: found a name with no number")]
    [TestCase("학번,이름\n209900001,Kim\n미정,Lee\n", "row 3: found \"미정\"")]
    [TestCase("209900001,Kim\n,Lee\n", "row 2: found a name with no number")]
    [TestCase("학번,이름\n209900001,Kim\n209900001,Lee\n", "row 3: 209900001 is listed for Lee, and earlier for Kim")]
    [TestCase("학번,이름,,\n209900001,Kim,209900002,Lee\n", "found student numbers in two columns")]
    [TestCase("Student,ID,SIS User ID\nKim,314500,\nLee,314501,\n", "found no column of student numbers")]
    [TestCase("Student,ID,SIS User ID\nKim,314500,209900001\nLee,314501,\n", "row 3: found a name with no number")]
    [TestCase("PK\u0003\u0004", "this workbook cannot be read")]
    public void A_roster_that_cannot_be_trusted_is_refused_before_any_work(string text, string message)
    {
        Scratch.Write("class/kim/os3-1.c", "");

        Tool.Run(
                "grade",
                Scratch["class"],
                "--output",
                Scratch["out"],
                "--no-sandbox",
                "--roster",
                Scratch.Write("roster.csv", text)
            )
            .AssertRefused($"roster.csv: {message}");

        Assert.That(Path.Exists(Scratch["out"]), Is.False);
    }

    private static string Read(byte[] contents) =>
        string.Join(
            ", ",
            RosterReader.Parse("roster.csv", contents).Names.Select(student => $"{student.Key} {student.Value}")
        );
}
