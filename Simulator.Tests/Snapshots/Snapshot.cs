using DiffEngine;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Snapshots;

/// <summary>An approved text. This is the only file that knows Verify, whose engine it drives in place of Verify.NUnit.</summary>
internal sealed record Snapshot(string Folder, string Name)
{
    static Snapshot()
    {
        DiffRunner.Disabled = true;
        VerifierSettings.UseUtf8NoBom();

        // Without this, Verify puts the runtime's version in the names of received files.
        VerifierSettings.AssignTargetAssembly(typeof(Snapshot).Assembly);
    }

    public string VerifiedPath => Path.Join(Folder, $"{Name}.verified.txt");

    public string ReceivedPath => Path.Join(Folder, $"{Name}.received.txt");

    public async Task AssertMatches(string text)
    {
        if (await FindMismatch(text) is { } mismatch)
        {
            Mismatch.Fail($"{mismatch}\nIf that is right, approve it with: {Approval.Command}");
        }
    }

    /// <summary>Compares or approves, as the person who runs the tests has asked.</summary>
    public Task<string> FindMismatch(string text) => FindMismatch(text, Approval.FromEnvironment, Rewrites.OfThisRun);

    /// <summary>What a failing test should say, or null when the text is the approved one to the byte.</summary>
    public async Task<string> FindMismatch(string text, Approval approval, Rewrites rewrites = null)
    {
        if (approval.Refusal is { } refusal)
        {
            return refusal;
        }

        byte[] approved = File.Exists(VerifiedPath) ? File.ReadAllBytes(VerifiedPath) : null;

        // Verify forgives a CR, a byte-order mark and an extra final newline. The judge does not.
        string damage = SnapshotDamage.Find(approved, text);
        if (damage is null && await Verify(text))
        {
            File.Delete(ReceivedPath);
            return null;
        }

        if (approval.IsGranted && !text.Contains('\r'))
        {
            Save(VerifiedPath, text);
            File.Delete(ReceivedPath);
            rewrites?.Add(VerifiedPath);
            return null;
        }

        Save(ReceivedPath, text);
        TestContext.AddTestAttachment(ReceivedPath);
        return $"{Repository.Shorten(VerifiedPath)} {damage ?? Mismatch.Describe(approved, text)}";
    }

    private void Save(string path, string text)
    {
        Directory.CreateDirectory(Folder);
        File.WriteAllText(path, text);
    }

    private async Task<bool> Verify(string text)
    {
        // Verify takes a person's NAME.verified.txt.orig for a stray snapshot, so it gets a folder without backups.
        using var alone = new Scratch();
        File.Copy(VerifiedPath, alone[Path.GetFileName(VerifiedPath)]);
        var settings = new VerifySettings();
        settings.DisableScrubbers();
        settings.DisableRequireUniquePrefix();
        try
        {
            using var verifier = new InnerVerifier(alone.Folder, Name, settings);
            await verifier.VerifyString(text);
            return true;
        }
        catch (Exception error) when (error.GetType().Name == "VerifyException")
        {
            return false;
        }
    }
}
