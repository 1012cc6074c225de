using System.Text;
using PagingSim.Generator.Fixtures;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Generator.Review;

/// <summary>What a failing golden case left. Its bytes are read once, so that what is accepted is what was shown.</summary>
internal sealed class ReceivedSnapshot
{
    private readonly FixtureFolder folder;
    private readonly byte[] contents;
    private readonly string received;
    private readonly string? approved;

    private ReceivedSnapshot(FixtureFolder folder, GoldenCase goldenCase)
    {
        this.folder = folder;
        Case = goldenCase;
        contents = Read(ReceivedPath);
        received = Encoding.UTF8.GetString(contents);
        approved = File.Exists(VerifiedPath) ? Encoding.UTF8.GetString(Read(VerifiedPath)) : null;
        OldInput = FindOldInput();
    }

    public GoldenCase Case { get; }

    public string Name => Case.Name;

    public bool IsNew => approved is null;

    /// <summary>The input that the approved snapshot lists, when the fixture has another one now.</summary>
    public Workload? OldInput { get; }

    public SnapshotDiff WholeDiff => new(approved ?? "", received);

    /// <summary>
    /// What the simulator does differently. The traces of two inputs have nothing in common, so with a new input this
    /// compares on the old one. No edit then proves that the input alone changed.
    /// </summary>
    public IReadOnlyList<Occurrence> Occurrences => field ??= FindOccurrences();

    private string ReceivedPath => Case.ReceivedPath(folder.Snapshots);

    private string VerifiedPath => Case.VerifiedPath(folder.Snapshots);

    public static List<ReceivedSnapshot> Of(FixtureFolder folder, IEnumerable<GoldenCase> cases) =>
        [
            .. cases
                .Where(goldenCase => File.Exists(goldenCase.ReceivedPath(folder.Snapshots)))
                .Select(goldenCase => new ReceivedSnapshot(folder, goldenCase)),
        ];

    /// <summary>The received files that belong to no fixture.</summary>
    public static List<string> FindOrphans(FixtureFolder folder)
    {
        if (!Directory.Exists(folder.Snapshots))
        {
            return [];
        }

        string[] all = UserError.About(folder.Snapshots, () =>
            Directory.GetFiles(folder.Snapshots, "*.received.txt", SearchOption.AllDirectories)
        );
        var owned = folder.Cases.Select(goldenCase => goldenCase.ReceivedPath(folder.Snapshots));
        return [.. all.Except(owned).Order(StringComparer.Ordinal)];
    }

    public static void Accept(IReadOnlyList<ReceivedSnapshot> snapshots)
    {
        OutputFile.WriteAll(snapshots.Select(snapshot => (snapshot.VerifiedPath, snapshot.contents)));
        Discard(snapshots);
    }

    /// <summary>A file that a later test run has rewritten was not shown, and stays for the next review.</summary>
    public static void Discard(IEnumerable<ReceivedSnapshot> snapshots)
    {
        foreach (var snapshot in snapshots)
        {
            string path = snapshot.ReceivedPath;
            if (File.Exists(path) && Read(path).SequenceEqual(snapshot.contents))
            {
                UserError.About(path, () => File.Delete(path));
            }
        }
    }

    /// <summary>Why this file must not be accepted, or null when it is what the simulator gives for the fixture now.</summary>
    public string? FindWhyStale()
    {
        if (folder.FindDrift(Case.Fixture) is not null)
        {
            return "the fixture's .bin file is not what the manifest says";
        }

        string present = Trace(Case.Fixture.Workload);
        if (present == approved)
        {
            return "the simulator now gives the approved snapshot";
        }

        return present == received ? null : "the simulator or the fixture has changed since the test run";
    }

    /// <summary>A trace lists its input, and no other line of it has only numbers.</summary>
    private static Workload? ListedInput(string trace)
    {
        var listing = trace.Split('\n').Where(line => line.All(letter => char.IsAsciiDigit(letter) || letter == ' '));
        try
        {
            return Workload.ParseListing(string.Join('\n', listing));
        }
        catch (WorkloadException)
        {
            return null;
        }
    }

    private static byte[] Read(string path) => UserError.About(path, () => File.ReadAllBytes(path));

    private string Trace(Workload input) => TraceWriter.Write(Simulation.Trace(input, Case.Part));

    private bool IsThePresentInput(Workload? input) =>
        input is not null && input.ToBinary().SequenceEqual(Case.Fixture.Workload.ToBinary());

    private Workload? FindOldInput()
    {
        // The staff may have changed how a trace lists its input, so the reading is tried on a known one first.
        if (approved is null || !IsThePresentInput(ListedInput(received)))
        {
            return null;
        }

        // Any text lists no processes, so that would prove nothing.
        var listed = ListedInput(approved);
        bool isUsable = listed is { Processes.IsEmpty: false } && listed.Geometry.Supports(Case.Part);
        return isUsable && !IsThePresentInput(listed) ? listed : null;
    }

    private List<Occurrence> FindOccurrences()
    {
        var diff = OldInput is null ? WholeDiff : new SnapshotDiff(approved ?? "", Trace(OldInput));
        return
        [
            .. diff.Changes.SelectMany(
                line => Edit.In(line).Distinct(),
                (line, edit) => new Occurrence(this, line, edit)
            ),
        ];
    }
}
