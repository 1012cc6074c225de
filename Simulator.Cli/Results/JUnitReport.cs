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
    private readonly ResultWording wording = new(check.Request, Phrasebook.English);

    public byte[] Write()
    {
        using var bytes = new MemoryStream();
        var settings = new XmlWriterSettings
        {
            Indent = true,
            NewLineChars = "\n",
            Encoding = new UTF8Encoding(),
        };
        using (var xml = XmlWriter.Create(bytes, settings))
        {
            string name = $"{ShellWords.JoinHere(check.Request.Program)}, {check.Request.Variant.Name}";
            StartSuite(xml, "testsuites", name, check.Results);
            foreach (var group in check.Results.GroupBy(result => result.Label.Group))
            {
                WriteSuite(xml, $"{check.Request.Variant.Part.Name()}.{Phrasebook.Name(group.Key)}", [.. group]);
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

    private void WriteSuite(XmlWriter xml, string suite, List<CaseResult> results)
    {
        StartSuite(xml, "testsuite", suite, results);

        // The schema of Jenkins's xUnit plugin allows this here, and not on testsuites.
        xml.WriteAttributeString("skipped", $"{results.Count(result => result.Verdict.Ruling == Ruling.NotRun)}");
        foreach (var result in results)
        {
            xml.WriteStartElement("testcase");
            xml.WriteAttributeString("classname", suite);
            xml.WriteAttributeString("name", SafeText.Escape(result.Label.Name));
            if (result.Verdict.Ruling != Ruling.Passed)
            {
                WriteProblem(xml, result);
            }

            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    private void WriteProblem(XmlWriter xml, CaseResult result)
    {
        var bugs = check.Bugs.Where(bug => bug.Cases.Contains(result.Label.Name)).ToList();
        xml.WriteStartElement(result.Verdict.IsFailure ? "failure" : "skipped");
        xml.WriteAttributeString("message", wording.Summary(result.Verdict));
        if (bugs.Count > 0)
        {
            xml.WriteAttributeString("type", string.Join(' ', bugs.Select(bug => bug.Cause).Distinct()));
        }

        xml.WriteString(string.Join('\n', Details(result, bugs)));
        xml.WriteEndElement();
    }

    private string WhyNotExamined(CaseLabel label)
    {
        if (!check.Tally.Failed.Exists(failure => failure.Case.Label == label))
        {
            return $"only the first {check.Tally.Failed.Count} that fail are";
        }

        if (check.StepsThat(StepState.NotExamined).Any() && !check.Diagnosis.Budget.IsSpent)
        {
            return "no bug that was found is shown to touch it. Fix those, and check again";
        }

        return check.Diagnosis.Budget.IsSpent
            ? "the search for causes reached its limit"
            : "it passed when it was run again";
    }

    private List<string> Details(CaseResult result, List<Bug> bugs)
    {
        var (label, verdict) = result;
        string seed = label.Group == CaseGroup.Random ? $" (--seed {check.Request.Added.Seed})" : "";
        List<string> lines = [SafeText.Escape(label.Purpose) + seed];
        lines.AddRange(bugs.Select(bug => $"{bug.Cause}: {wording.Explanation(bug)}"));
        if (verdict.IsFailure && bugs.Count == 0)
        {
            lines.Add($"This case was not examined: {WhyNotExamined(label)}.");
        }

        if (verdict.LastErrorLine is { } error)
        {
            lines.Add(DifferenceLines.Labelled("stderr", DifferenceLines.Fit(error)));
        }

        if (verdict.Difference is { } difference)
        {
            lines.Add($"Line {difference.LineNumber}:");
            lines.AddRange(DifferenceLines.Show(difference, Phrasebook.English, Style.Plain));
        }

        return lines;
    }
}
