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

    private string ShownPath => Repository.Shorten(VerifiedPath);

    public async Task AssertMatches(string text)
    {
        if (await FindMismatch(text) is { } mismatch)
        {
            Mismatch.Fail($"{mismatch}\nIf that is right, approve it with: {Approval.Command}");
        }
    }

    /// <summary>Compares or approves, as the person who runs the tests has asked.</summary>
    public async Task<string> FindMismatch(string text)
    {
        var approval = Approval.FromEnvironment;
        if (approval.IsGranted && !IsApproved(text))
        {
            Rewrites.OfThisRun.Add(VerifiedPath);
        }

        return await FindMismatch(text, approval);
    }

    /// <summary>What a failing test should say, or null when the text is the approved one to the byte.</summary>
    public async Task<string> FindMismatch(string text, Approval approval)
    {
        if (approval.Refusal is { } refusal)
        {
            return refusal;
        }

        // Verify would accept these files, and would delete an empty one even in CI.
        if (File.Exists(VerifiedPath) && SnapshotDamage.Find(File.ReadAllBytes(VerifiedPath)) is { } damage)
        {
            if (!approval.IsGranted)
            {
                File.WriteAllText(ReceivedPath, text);
                AttachReceived();
                return $"{ShownPath} {damage}. Restore it from git.";
            }

            File.Delete(VerifiedPath);
        }

        if (await Verify(text, approval))
        {
            // Verify also forgives a CR in the received text.
            return File.ReadAllText(VerifiedPath) == text
                ? null
                : $"The text for {ShownPath} has line ends other than LF.";
        }

        AttachReceived();
        return File.Exists(VerifiedPath)
            ? $"{ShownPath} does not match (- approved, + received).\n{Mismatch.Diff(File.ReadAllText(VerifiedPath), text)}"
            : $"{ShownPath} is missing.";
    }

    private bool IsApproved(string text) =>
        File.Exists(VerifiedPath) && File.ReadAllBytes(VerifiedPath).SequenceEqual(Encoding.UTF8.GetBytes(text));

    private void AttachReceived()
    {
        if (File.Exists(ReceivedPath))
        {
            TestContext.AddTestAttachment(ReceivedPath);
        }
    }

    /// <summary>
    /// Verify takes any <c>NAME.verified.*</c> file for a stray snapshot, such as a merge tool's backup. It would fail the
    /// case, or delete the file. So it works in a folder that has only this snapshot's own files.
    /// </summary>
    private async Task<bool> Verify(string text, Approval approval)
    {
        using var scratch = new Scratch();
        var alone = this with { Folder = scratch.Folder };
        Mirror(VerifiedPath, alone.VerifiedPath);

        bool matches = await alone.RunVerify(text, approval);

        Mirror(alone.ReceivedPath, ReceivedPath);
        if (matches && approval.IsGranted)
        {
            Mirror(alone.VerifiedPath, VerifiedPath);
        }

        return matches;
    }

    private static void Mirror(string source, string target)
    {
        if (File.Exists(source))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(target));
            File.Copy(source, target, overwrite: true);
        }
        else if (File.Exists(target))
        {
            File.Delete(target);
        }
    }

    private async Task<bool> RunVerify(string text, Approval approval)
    {
        var settings = new VerifySettings();
        settings.UseDirectory(Folder);
        settings.UseFileName(Name);
        settings.DisableScrubbers();
        settings.DisableRequireUniquePrefix();
        if (approval.IsGranted)
        {
            settings.AutoVerify();
        }

        try
        {
            // The shorter constructor never approves.
            using var verifier = new InnerVerifier(
                VerifiedPath,
                settings,
                nameof(Snapshot),
                Name,
                null,
                new PathInfo(Folder)
            );
            await verifier.VerifyString(text);
            return true;
        }
        catch (Exception error) when (error.GetType().Name == "VerifyException")
        {
            return false;
        }
    }
}
