using System.Text.RegularExpressions;
using PagingSim.Generator.Fixtures;
using PagingSim.Tests.Cli.Grade;
using PagingSim.Tests.Snapshots;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Docs;

[Parallelizable(ParallelScope.Children)]
public partial class DocsTests : ToolTest
{
    private static IEnumerable<string> Pages =>
        Directory
            .GetFiles(Repository.PathOf("docs"), "*.md")
            .Select(path => $"docs/{Path.GetFileName(path)}")
            .Order(StringComparer.Ordinal)
            .Prepend("README.md");

    private static IEnumerable<string> PagesWithExamples => Pages.Where(page => Example().IsMatch(TextOf(page)));

    /// <summary>Runs each <c>$</c> line of a page's <c>console</c> blocks. Approval rewrites the output under them.</summary>
    [Category("External")]
    [TestCaseSource(nameof(PagesWithExamples))]
    public async Task The_examples_show_real_output(string page)
    {
        Needs.Sanitizers();
        Directory.CreateSymbolicLink(Scratch["fixtures"], Repository.PathOf("fixtures"));
        Directory.CreateSymbolicLink(Scratch["snapshots"], Repository.PathOf("snapshots"));
        Scratch.Write("os3-2.c", Solution.Text("3-2", "ROOT_FRAMES,LEAKS"));
        string text = TextOf(page);
        if (text.Contains("$ pagingsim grade", StringComparison.Ordinal))
        {
            WriteAClass();
        }

        Queue<string> blocks = [];
        foreach (Match block in Example().Matches(text))
        {
            var real = new StringBuilder();
            foreach (
                string line in block.Value.Split('\n').Where(line => line.StartsWith("$ ", StringComparison.Ordinal))
            )
            {
                real.Append(line)
                    .Append('\n')
                    .Append(CaseCount().Replace((await Shell($"unset CC; exec 2>&1; {line[2..]}")).Output, "…"));
            }

            blocks.Enqueue(real.ToString());
        }

        string current = Example().Replace(text, _ => blocks.Dequeue());
        if (current != text && Approval.FromEnvironment.IsGranted)
        {
            File.WriteAllText(Repository.PathOf(page), text = current);
            Rewrites.OfThisRun.Add(page);
        }

        if (current != text)
        {
            Mismatch.Fail(
                $"{page} is out of date.\n{Mismatch.Diff(text, current)}\nIf that is right, approve it with: {Approval.Command}"
            );
        }
    }

    [TestCaseSource(nameof(Pages))]
    public void The_links_lead_somewhere(string page)
    {
        string folder = Path.GetDirectoryName(Repository.PathOf(page));

        Assert.That(LinksOf(page).Where(target => !Path.Exists(Path.Join(folder, target))), Is.Empty);
    }

    // The example carries its own entry, so it stays true after the staff give the fixtures new seeds.
    [Test]
    public void The_READMEs_entry_gives_its_lines_of_a_snapshot()
    {
        var blocks = Regex
            .Match(TextOf("README.md"), "```json\n(.*?)```.*?```text\n(.*?)```", RegexOptions.Singleline)
            .Groups;
        byte[] manifest = Encoding.UTF8.GetBytes($$"""{"version": 1, "fixtures": [{{blocks[1].Value}}]}""");

        var fixture = Manifest.Parse("README.md", manifest).Fixtures.Single();

        Assert.That(fixture.FindMissedEnding(), Is.Null);
        Assert.That(TraceWriter.Write(Simulation.Trace(fixture.Workload, Part.Flat)), Does.Contain($"\n{blocks[2]}"));
    }

    [Test]
    public void The_README_lists_every_page() => Assert.That(Pages.Skip(1), Is.SubsetOf(LinksOf("README.md")));

    private static string TextOf(string page) => File.ReadAllText(Repository.PathOf(page));

    private static IEnumerable<string> LinksOf(string page) =>
        Link().Matches(TextOf(page)).Select(link => link.Groups[1].Value);

    private void WriteAClass()
    {
        Needs.Bubblewrap();
        static (string, object) Source(string name, string part, string faults = "NONE") =>
            ($"{name}-{part}.c", Solution.Text(part, faults));
        const string Kim = "Kim_101_assignsubmission_file/20990001";
        const string Lee = "Lee_102_assignsubmission_file/20990002";
        Scratch.Write(
            "submissions.zip",
            Zip.Of(Source(Kim, "3-1"), Source(Kim, "3-2"), Source(Lee, "3-1", "PID_AS_POSITION"))
        );
        Scratch.Write("roster.csv", "학번,이름\n20990001,Kim\n20990002,Lee\n20990003,Park\n");
        Scratch.Write("mail/20990003-3-1.c", Solution.Text());
    }

    [GeneratedRegex(@"(?<=^```console\n).*?(?=^```$)", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Example();

    // These change with every new fixture, so the pages leave them out.
    [GeneratedRegex(
        @"\d+ of \d+(?= cases pass)|(?<=corner cases: )\d+ of \d+|(?<=경계 케이스: )\d+/\d+|(?<=\()(\d+ cases?|케이스 \d+개): .*(?=\))|(?<=Wrote |left out: )\d+|(?<=Cases: )[0-9a-f]{8}|(?<=--random 20 --seed |\(--seed )\d+"
    )]
    private static partial Regex CaseCount();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)")]
    private static partial Regex Link();
}
