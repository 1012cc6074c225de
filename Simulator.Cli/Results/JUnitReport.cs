using System.Globalization;
using System.Text;
using System.Xml;
using PagingSim.Checker;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using PagingSim.Generator.Model;
using PagingSim.Shell.Terminals;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Results;

/// <summary>JUnit XML, with a suite for each group of cases. It has no times, so that it is the same on every run.</summary>
internal static class JUnitReport
{
    public static byte[] Write(CheckResult check)
    {
        using var bytes = new MemoryStream();
        using (var xml = XmlWriter.Create(bytes, new XmlWriterSettings { Indent = true, NewLineChars = "\n", Encoding = new UTF8Encoding() }))
        {
            StartSuite(xml, "testsuites", $"{check.Subject.Name}, {check.Request.Variant.Name}", check.ResultsForJUnit);
            foreach (var group in check.ResultsForJUnit.GroupBy(result => result.Label.Group))
            {
                string suite = $"{check.Request.Variant.Part.Name()}.{group.Key.ToString().ToLowerInvariant()}";
                StartSuite(xml, "testsuite", suite, [.. group]);
                foreach (var result in group)
                {
                    WriteCase(xml, suite, result, check);
                }

                xml.WriteEndElement();
            }
        }

        return [.. bytes.ToArray(), (byte)'\n'];
    }

    private static void StartSuite(XmlWriter xml, string element, string name, IReadOnlyList<CaseResult> results)
    {
        void Count(string attribute, Func<Verdict, bool> counts) =>
            xml.WriteAttributeString(attribute, results.Count(result => counts(result.Verdict)).ToString(CultureInfo.InvariantCulture));

        xml.WriteStartElement(element);
        xml.WriteAttributeString("name", SafeText.Escape(name));
        Count("tests", _ => true);
        Count("failures", verdict => verdict.IsFailure);
        xml.WriteAttributeString("errors", "0");
        Count("skipped", verdict => verdict.Finding == Finding.NotRun);
    }

    private static void WriteCase(XmlWriter xml, string suite, CaseResult result, CheckResult check)
    {
        xml.WriteStartElement("testcase");
        xml.WriteAttributeString("classname", suite);
        xml.WriteAttributeString("name", SafeText.Escape(result.Label.Name));
        if (result.Verdict.Finding != Finding.Passed)
        {
            xml.WriteStartElement(result.Verdict.IsFailure ? "failure" : "skipped");
            xml.WriteAttributeString("message", result.Verdict.Summary);
            xml.WriteString(string.Join('\n', Details(result, check)));
            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    private static IEnumerable<string> Details(CaseResult result, CheckResult check) =>
    [
        SafeText.Escape(result.Label.Purpose) + (result.Label.Group == CaseGroup.Random ? $" (--seed {check.Request.Random.Seed})" : ""),
        .. result.Verdict.NeedsDirtyHeap ? ["It reads heap memory that it never initialised."] : Array.Empty<string>(),
        .. result.Verdict.LastErrorLine is { } error ? [$"  stderr    {error}"] : Array.Empty<string>(),
        .. result.Verdict.Difference is { } difference ? [$"Line {difference.LineNumber}:", .. MarkedLines.Show(difference, Style.Plain)] : Array.Empty<string>(),
    ];
}
