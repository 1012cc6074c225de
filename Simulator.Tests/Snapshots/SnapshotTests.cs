using PagingSim.Tests.Support;

namespace PagingSim.Tests.Snapshots;

/// <summary>The harness itself must fail when it should.</summary>
public class SnapshotTests : ScratchTest
{
    private const string Text = "one\ntwo\nthree\n";
    private static readonly Approval Compare = new(IsRequested: false);
    private static readonly Approval Approve = new(IsRequested: true);

    private readonly Snapshot snapshot;

    public SnapshotTests() => snapshot = new Snapshot(Scratch.Folder, "case");

    [Test]
    public async Task A_match_passes_and_removes_a_stale_received_file()
    {
        Scratch.Write("case.verified.txt", Text);
        Scratch.Write("case.received.txt", "old");

        Assert.That(await snapshot.FindMismatch(Text, Compare), Is.Null);
        Assert.That(Scratch.FileNames, Is.EqualTo(["case.verified.txt"]));
    }

    [Test]
    public async Task A_mismatch_shows_the_first_differing_line_and_leaves_the_received_file()
    {
        Scratch.Write("case.verified.txt", Text);

        string message = await snapshot.FindMismatch("one\ntwo \nthree\n", Compare);

        Assert.That(message, Does.EndWith("(- approved, + received).\n@@ line 2\n  one\n- two\n+ two\\x20"));
        Assert.That(File.ReadAllText(snapshot.ReceivedPath), Is.EqualTo("one\ntwo \nthree\n"));
        Assert.That(File.ReadAllText(snapshot.VerifiedPath), Is.EqualTo(Text));
    }

    [Test]
    public async Task A_backup_beside_a_snapshot_fails_nothing_and_is_never_deleted(
        [Values("verified.txt.orig", "verified.txt~", "verified.txt.swp", "received.txt~")] string suffix
    )
    {
        Scratch.Write("case.verified.txt", Text);
        Scratch.Write($"case.{suffix}", "a backup");

        Assert.That(await snapshot.FindMismatch(Text, Compare), Is.Null);
        Assert.That(await snapshot.FindMismatch("other\n", Approve), Is.Null);

        Assert.That(Scratch.Contents().Values, Is.EquivalentTo(["other\n", "a backup"]));
    }

    [Test]
    public void A_long_diff_is_cut_short()
    {
        string diff = Mismatch.Diff(
            string.Concat(Enumerable.Repeat("a\n", 100)),
            string.Concat(Enumerable.Repeat("b\n", 100))
        );

        Assert.That(diff.Split('\n'), Has.Length.EqualTo(11));
        Assert.That(diff, Does.EndWith("... and 191 more lines"));
    }

    [Test]
    public async Task A_missing_snapshot_fails_and_is_not_created()
    {
        Assert.That(await snapshot.FindMismatch(Text, Compare), Does.StartWith($"{snapshot.VerifiedPath} is missing"));
        Assert.That(Scratch.FileNames, Is.EqualTo(["case.received.txt"]));
    }

    [TestCase("\uFEFF" + Text, "byte-order mark", TestName = "A_byte_order_mark_fails_until_approved")]
    [TestCase("one\r\ntwo\r\nthree\r\n", "CR", TestName = "A_CR_fails_until_approved")]
    [TestCase(Text + "\n", "extra final newline", TestName = "An_extra_newline_fails_until_approved")]
    [TestCase("one\ntwo\nthree", "does not match", TestName = "A_missing_newline_fails_until_approved")]
    [TestCase("", "is empty", TestName = "An_empty_snapshot_fails_until_approved")]
    public async Task A_damaged_snapshot_fails_until_approved(string damaged, string cause)
    {
        Scratch.Write("case.verified.txt", damaged);

        Assert.That(
            await snapshot.FindMismatch(Text, Compare),
            Does.StartWith(snapshot.VerifiedPath).And.Contain(cause)
        );
        Assert.That(File.ReadAllBytes(snapshot.VerifiedPath), Is.EqualTo(Encoding.UTF8.GetBytes(damaged)));

        Assert.That(await snapshot.FindMismatch(Text, Approve), Is.Null);
        Assert.That(File.ReadAllBytes(snapshot.VerifiedPath), Is.EqualTo(Encoding.UTF8.GetBytes(Text)));
    }

    [Test]
    public async Task A_CR_in_the_received_text_fails()
    {
        Scratch.Write("case.verified.txt", Text);

        Assert.That(await snapshot.FindMismatch(Text.ReplaceLineEndings("\r\n"), Compare), Does.Contain("line ends"));
    }

    [Test]
    public async Task Approval_is_refused_on_a_build_server([Values("CI", "TF_BUILD", "JENKINS_URL")] string sign)
    {
        Scratch.Write("case.verified.txt", Text);
        var approval = Approval.From(name => name == sign || name == "PAGINGSIM_APPROVE" ? "1" : null);

        Assert.That(await snapshot.FindMismatch("other\n", approval), Does.Contain($"refused because {sign} is set"));
        Assert.That(File.ReadAllText(snapshot.VerifiedPath), Is.EqualTo(Text));
    }

    [Test]
    public void A_file_that_many_tests_rewrite_is_counted_once()
    {
        var rewrites = new Rewrites();
        Array.ForEach(["accounts", "help", "accounts"], rewrites.Add);

        Assert.That(rewrites.Describe(), Does.StartWith("PAGINGSIM_APPROVE=1 rewrote 2 files."));
    }

    [TestCase("full!!\n- a", "full!! \n- a")]
    [TestCase("full!!!!\n", "full!!!\u200B! \n")]
    [TestCase("~~~~~~~ |||| !!! a", "~~~\u200B~~~\u200B~ |||\u200B| !!! a")]
    public void Marks_that_the_terminal_logger_would_garble_are_kept_apart(string message, string sent) =>
        Assert.That(TerminalLoggerText.Protect(message), Is.EqualTo(sent));
}
