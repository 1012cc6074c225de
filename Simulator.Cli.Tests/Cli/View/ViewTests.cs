using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Model;
using PagingSim.Tests.Snapshots;
using PagingSim.Tests.Support;
using PuppeteerSharp;

namespace PagingSim.Tests.Cli.View;

/// <summary>The page, in real headless Chromium.</summary>
[Category("External")]
public class ViewTests : ToolTest
{
    private static readonly ConcurrentQueue<string> Complaints = [];
    private static IBrowserContext browser;

    // One tab serves every test, since each loads a page of its own.
    private static IPage page;

    [OneTimeSetUp]
    public static async Task OpenTab()
    {
        browser = await Chromium.OpenWindow();
        page = await browser.NewPageAsync();
        page.Console += (_, logged) => Complaints.Enqueue(logged.Message.Text);
        page.PageError += (_, error) => Complaints.Enqueue(error.Message);
        page.Request += (_, sent) =>
        {
            if (!sent.Request.IsNavigationRequest && sent.Request.Url != "data:,")
            {
                Complaints.Enqueue($"It asked for {sent.Request.Url}");
            }
        };
    }

    [OneTimeTearDown]
    public static void CloseBrowser()
    {
        page?.Dispose();
        browser?.Dispose();
    }

    [SetUp]
    public async Task ResetTheTab()
    {
        Complaints.Clear();
        await page.SetViewportAsync(ViewPortOptions.Default);
    }

    [TearDown]
    public void The_console_is_silent_and_nothing_was_fetched() => Assert.That(Complaints, Is.Empty);

    [Test]
    public async Task Keys_step_through_the_trace()
    {
        await Open(Repository.Bin("test3"), Part.TwoLevel);
        var run = Simulation.Trace(Repository.Workload("test3"), Part.TwoLevel);

        foreach (var access in run.Accesses)
        {
            await page.Keyboard.PressAsync("ArrowRight");
            Assert.That(await Text("#trace-line"), Is.EqualTo(TraceWriter.WriteLine(access, Part.TwoLevel)));
        }

        foreach (
            var (key, step) in new[]
            {
                ("ArrowRight", 15),
                ("ArrowLeft", 14),
                ("Home", 0),
                ("ArrowLeft", 0),
                ("f", 1),
                ("End", 15),
            }
        )
        {
            await page.Keyboard.PressAsync(key);
            Assert.That(await Text("#position"), Is.EqualTo($"Step {step} of 15"), key);
        }
    }

    [Test]
    public async Task Buttons_and_the_slider_move_and_the_address_follows()
    {
        await Open(Repository.Bin("test3"), Part.Flat);

        // The third access is the first hit.
        foreach (
            var (button, step) in new[]
            {
                ("forward", 1),
                ("forward", 2),
                ("next-fault", 4),
                ("back", 3),
                ("last", 15),
                ("first", 0),
                ("slider", 8),
            }
        )
        {
            await page.ClickAsync($"#{button}");
            Assert.That(
                await Text("#position"),
                button == "slider" ? Does.Match("^Step [78] ") : Is.EqualTo($"Step {step} of 15"),
                button
            );
        }

        await page.Keyboard.PressAsync("Home");
        await page.Keyboard.PressAsync("ArrowRight");
        await page.WaitForExpressionAsync("location.hash === '#step=1'");
    }

    [Test]
    public async Task Space_plays_and_pauses_and_playing_stops_at_the_end()
    {
        await Open(Repository.Bin("test3"), Part.Flat, "#step=13");
        await page.ClickAsync("#forward");

        await page.Keyboard.PressAsync("Space");
        await page.WaitForExpressionAsync("slider.value === '15' && play.textContent.startsWith('Play')");

        await page.Keyboard.PressAsync("Space");
        Assert.That(await Text("#play-label"), Is.EqualTo("Pause"));
        Assert.That(await Text("#position"), Does.Not.StartWith("Step 15"), "It starts again.");
        await page.Keyboard.PressAsync("Space");
        Assert.That(await Text("#play-label"), Is.EqualTo("Play"));

        await page.ClickAsync("#play");
        await page.Keyboard.PressAsync("Home");
        Assert.That(await Text("#play-label"), Is.EqualTo("Play"), "A move by hand pauses.");
    }

    [Test]
    public async Task The_address_follows_a_run_while_it_plays()
    {
        var processes = Enumerable.Range(0, 10).Select(pid => new ProcessInput(pid, [.. new byte[255]]));
        await Open(Scratch.Write("long.bin", new Workload(processes).ToBinary()), Part.Flat);

        await page.Keyboard.PressAsync("Space");
        await page.WaitForExpressionAsync("location.hash !== ''");

        Assert.That(await Text("#play-label"), Is.EqualTo("Pause"));
        await page.Keyboard.PressAsync("Space");
    }

    [Test]
    public async Task The_keys_are_shown_and_work_in_a_Korean_layout()
    {
        await Open(Repository.Bin("test3"), Part.Flat);

        await page.EvaluateExpressionAsync(
            "document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'ㄹ', code: 'KeyF', bubbles: true }))"
        );

        Assert.That(await Text("#position"), Is.EqualTo("Step 1 of 15"));
        Assert.That(await Texts("kbd"), Is.EqualTo(["Home", "←", "→", "Space", "F", "End"]));
    }

    [Test]
    public async Task End_scrolls_the_report_when_that_has_the_focus()
    {
        await Open(Repository.Bin("test3-5"), Part.Flat);
        await page.ClickAsync("summary");
        await page.Keyboard.PressAsync("Tab");

        await page.Keyboard.PressAsync("End");

        await page.WaitForExpressionAsync("report.scrollTop > 0");
        Assert.That(await Text("#position"), Does.StartWith("Step 0 "));
    }

    [Test]
    public async Task A_button_that_has_nothing_more_to_do_keeps_the_focus()
    {
        await Open(Repository.Bin("test3"), Part.Flat);

        await page.ClickAsync("#last");

        Assert.That(await Texts("#last:focus:enabled[aria-disabled=true]"), Has.Length.EqualTo(1));
    }

    [Test]
    public async Task The_key_to_the_colours_is_beside_the_grid()
    {
        await Open(Scratch.Write("gaps.txt", "2 1\n5\n7 1\n5\n"), Part.Flat);
        Task<string> Colour(string selector) =>
            page.EvaluateFunctionAsync<string>(
                "(selector) => getComputedStyle(document.querySelector(selector)).backgroundColor",
                selector
            );

        Assert.That(await Texts("#memory-panel .swatch"), Is.EqualTo(["2", "7"]));
        Assert.That(await Colour("#process-key .pid7 .swatch"), Is.EqualTo(await Colour("#memory .root.pid7")));
    }

    [TestCase("#step=2", 2, 6)]
    [TestCase("#step=999", 15, 16)]
    [TestCase("#step=-1", 0, 2)]
    public async Task The_address_opens_the_state_after_that_many_accesses(string hash, int step, int frames)
    {
        await Open(Repository.Bin("test3"), Part.TwoLevel, hash);

        Assert.That(await Text("#position"), Is.EqualTo($"Step {step} of 15"));
        Assert.That(await Texts("#memory .frame:not(:empty)"), Has.Length.EqualTo(frames));
    }

    [Test]
    public async Task Stepping_back_undoes_the_state()
    {
        await Open(Repository.Bin("test3"), Part.TwoLevel, "#step=15");

        await page.EvaluateExpressionAsync("location.hash = '#step=1'");
        await page.WaitForExpressionAsync("document.getElementById('slider').value === '1'");

        Assert.That(await Texts("#memory .frame:not(:empty)"), Is.EqualTo(["R", "R", "T6", "52"]));
        Assert.That(await Texts("#memory .touched"), Is.EqualTo(["R", "T6", "52"]));
        Assert.That(await Texts(".entry.valid"), Is.EqualTo(["52→3×1"]));
        Assert.That(await Text("#split"), Does.StartWith("Page 52 = 6 × 8 + 4"));
        Assert.That(
            await Texts("#curves li"),
            Is.EqualTo(["3-2, two levels4 now, 16 at the end", "3-1, flat17 now, 26 at the end"])
        );
    }

    private static IEnumerable<string> ExtremeFixtures()
    {
        static RunResult Flat(Fixture fixture) => Simulation.Run(fixture.Workload, Part.Flat);
        Func<Fixture, int>[] measures =
        [
            fixture => Flat(fixture).References,
            fixture => -Flat(fixture).Processes.Length,
            fixture => Flat(fixture).Frames,
            fixture => fixture.Workload.Geometry.Frames,
            fixture => Flat(fixture).Ending == Ending.Load ? Flat(fixture).Frames : 0,
            fixture =>
                Flat(fixture).Ending == Ending.Page
                    ? Flat(fixture).Processes.Count(process => process.References == 0)
                    : 0,
        ];
        return measures.Select(measure => Repository.Fixtures.MaxBy(measure).Name).Append("test3-5").Distinct();
    }

    [Test]
    [Sample(2)]
    public async Task The_last_step_agrees_with_the_approved_report(
        [ValueSource(nameof(ExtremeFixtures))] string fixture,
        [Values] Part part
    )
    {
        Assume.That(!Approval.FromEnvironment.IsGranted, "The snapshots are being rewritten.");
        await Open(Repository.Bin(fixture), part, "#step=9999");
        string approved = Repository.ApprovedReport(fixture, part);

        // The report's numbers once more, from nothing but what the panels show.
        string[][] shown = await page.EvaluateFunctionAsync<string[][]>(
            """
            () => {
              const all = (selector, root = document) => [...root.querySelectorAll(selector)];
              const numbers = (node) => all("th, td, span, b", node).filter((cell) => !cell.children.length)
                .map((cell) => cell.textContent.replace(/\D/g, "").padStart(3, "0")).join(" ");
              const rows = all("#counters tr");
              const current = rows.find((row) => row.matches(".current")) ?? rows[0];
              return [
                [...rows.map(numbers), numbers(all("#totals tr")[0]).slice(4)],
                current ? [current, ...all(".entry.valid")].map(numbers) : [],
                [String(all("#memory .frame:not(:empty)").length).padStart(3, "0")],
              ];
            }
            """
        );

        string[] NumbersWithout(params string[] labels) =>
            [
                .. approved
                    .TrimEnd()
                    .Split('\n')
                    .Where(line => !labels.Any(line.Contains))
                    .Select(line => string.Join(' ', Regex.Matches(line, @"\d{3,}"))),
            ];
        string[] lines = NumbersWithout(ReportLabels.RootEntry);
        var process = lines.SkipWhile(line => line != shown[1].FirstOrDefault()).SkipLast(1);
        Assert.That(shown[0], Is.EqualTo(NumbersWithout(ReportLabels.Arrow, ReportLabels.OutOfMemory)));
        Assert.That(
            shown[1],
            Is.EqualTo(process.TakeWhile((line, index) => index == 0 || line.Split(' ').Length == 3))
        );
        Assert.That(lines[^1], Does.StartWith($"{shown[2][0]} "));
    }

    [Test]
    public async Task A_mid_walk_ending_shows_the_new_table_and_the_allocation_that_failed()
    {
        // The root, a table and its page take three frames, and the table of page 63 takes the last.
        await Open(Scratch.Write("mid-walk.txt", "32 4 64\n0 2\n00 63\n"), Part.TwoLevel);

        await page.ClickAsync("#last");

        Assert.That(await Texts("#walk .badge"), Is.EqualTo(["Fault", "No free frame"]));
        Assert.That(await Text("#ending"), Does.Contain("the new second-level table took the last frame"));
        Assert.That((await Texts("#memory .frame"))[3], Is.EqualTo("T7"));
        Assert.That(await Texts(".row:last-child .valid"), Is.Empty);
        Assert.That(await Text(".row:last-child .label"), Is.EqualTo("root[7] →3"));
    }

    [Test]
    public async Task A_file_name_with_markup_stays_text()
    {
        Needs.Linux();
        const string Name = "<!--<script>console.log(1)<img src=x onerror=\"console.log(2)\">{}&amp;.txt";

        await Open(Scratch.Write(Name, "0 1\n5"), Part.Flat);

        Assert.That(await Text("h1"), Is.EqualTo(Name));
        Assert.That(await page.GetTitleAsync(), Does.StartWith(Name));
    }

    [Test]
    public async Task The_longest_run_on_a_machine_that_only_3_1_can_map_fits_a_phone()
    {
        var processes = Enumerable
            .Range(0, 10)
            .Select(pid => new ProcessInput(pid, [.. Enumerable.Range(0, 255).Select(number => (byte)number)]));
        await page.SetViewportAsync(new ViewPortOptions { Width = 360, Height = 740 });

        await Open(
            Scratch.Write("large.bin", new Workload(processes, new Geometry(16, 65_536, 256)).ToBinary()),
            Part.Flat,
            "#step=2550"
        );

        Assert.That(await Texts("#memory .frame"), Has.Length.EqualTo(3200));
        Assert.That(await Text("#curves"), Does.Contain("Part 3-2 cannot map"));
        Assert.That(await page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"), Is.AtMost(360));
    }

    private async Task Open(string workload, Part part, string hash = "")
    {
        Tool.Run("view", workload, "--part", part.Name(), "--output", Scratch["page.html"]).AssertExit(0);
        await page.GoToAsync(new Uri(Scratch["page.html"]).AbsoluteUri + hash);
    }

    private static Task<string[]> Texts(string selector) =>
        page.EvaluateFunctionAsync<string[]>(
            "(selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent)",
            selector
        );

    private static async Task<string> Text(string selector) => (await Texts(selector)).Single();
}
