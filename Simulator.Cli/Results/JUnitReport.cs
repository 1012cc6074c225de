using System.Text;
using System.Xml;
using PagingSim.Checker;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Terminals;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Results;

/// <summary>JUnit XML, with a suite for each group of cases. It has no times and one language, so that equal results give equal bytes.</summary>
internal sealed class JUnitReport(CheckResult check)
{
    private readonly Sentences sentences = new(check.Request, Phrasebook.English);

    public byte[] Write()
    {
        using var bytes = new MemoryStream();
        using (
            var xml = XmlWriter.Create(
                bytes,
                new XmlWriterSettings
                {
                    Indent = true,
                    NewLineChars = "\n",
                    Encoding = new UTF8Encoding(),
                }
            )
        )
        {
            StartSuite(
                xml,
                "testsuites",
                $"{ShellWords.JoinHere(check.Request.Program)}, {check.Request.Variant.Name}",
                check.Results
            );
            foreach (var group in check.Results.GroupBy(result => result.Label.Group))
            {
                string suite = $"{check.Request.Variant.Part.Name()}.{Phrasebook.Name(group.Key)}";
                StartSuite(xml, "testsuite", suite, [.. group]);

                // The schema of Jenkins's xUnit plugin allows this here, and not on testsuites.
                xml.WriteAttributeString("skipped", $"{group.Count(result => result.Verdict.Ruling == Ruling.NotRun)}");
                foreach (var result in group)
                {
                    WriteCase(xml, suite, result);
                }

                xml.WriteEndElement();
            }
        }

        return [.. bytes.ToArray(), (byte)'\n'];
    }

    private static void StartSuite(XmlWriter xml, string element, string name, IReadOnlyList<CaseResult> results)
    {
        xml.WriteStartElement(element);
        xml.WriteAttributeString("name", SafeText.Escape(name));
        xml.WriteAttributeString("tests", $"{results.Count}");
        xml.WriteAttributeString("failures", $"{results.Count(result => result.Verdict.IsFailure)}");
        xml.WriteAttributeString("errors", "0");
    }

    private void WriteCase(XmlWriter xml, string suite, CaseResult result)
    {
        xml.WriteStartElement("testcase");
        xml.WriteAttributeString("classname", suite);
        xml.WriteAttributeString("name", SafeText.Escape(result.Label.Name));
        if (result.Verdict.Ruling != Ruling.Passed)
        {
            var faults = check.Faults.Where(fault => fault.Cases.Contains(result.Label.Name)).ToList();
            xml.WriteStartElement(result.Verdict.IsFailure ? "failure" : "skipped");
            xml.WriteAttributeString("message", sentences.Summary(result.Verdict));
            if (faults.Count > 0)
            {
                xml.WriteAttributeString("type", string.Join(' ', faults.Select(fault => fault.Cause).Distinct()));
            }

            xml.WriteString(string.Join('\n', Details(result, faults)));
            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    private IEnumerable<string> Details(CaseResult result, List<Fault> faults) =>
        [
            SafeText.Escape(result.Label.Purpose)
                + (result.Label.Group == CaseGroup.Random ? $" (--seed {check.Request.Random.Seed})" : ""),
            .. faults.Select(fault => $"{fault.Cause}: {sentences.Explanation(fault)}"),
            .. result.Verdict.LastErrorLine is { } error
                ? [DifferenceLines.Labelled("stderr", DifferenceLines.Fit(error))]
                : Array.Empty<string>(),
            .. result.Verdict.Difference is { } difference
                ?
                [
                    $"Line {difference.LineNumber}:",
                    .. DifferenceLines.Show(difference, Phrasebook.English, Style.Plain),
                ]
                : Array.Empty<string>(),
        ];
}
