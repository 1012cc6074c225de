using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;
using PagingSim.Cli.Inputs;
using PagingSim.Generator.Model;
using PagingSim.Shell.Errors;

namespace PagingSim.Cli.Grade.Checking;

/// <summary>What every student's programs are checked on. A later <c>--update</c> uses the same.</summary>
/// <remarks>The random cases come after those in <see cref="Cases"/>.</remarks>
internal sealed record Exam(
    IReadOnlyDictionary<Part, List<Case>> Cases,
    bool HasHeader,
    AddedCases Added,
    Limits Limits
)
{
    /// <summary>That of the tool's built-in cases, or else of the folder's.</summary>
    public required string Fingerprint { get; init; }

    /// <summary>The folder that the cases came from, if they are not built in.</summary>
    public string? Folder { get; init; }

    /// <summary>As the options that ask for it.</summary>
    public IEnumerable<string> Settings(bool withTheSeed)
    {
        (bool Applies, string Text)[] options =
        [
            (Folder is not null, $"--cases {Folder}"),
            (Added.Asked is not null, $"--random {Added.Asked}"),
            (withTheSeed && Added.UsesItsSeed(), $"--seed {Added.Seed}"),
            (Limits.Time != Limits.Default.Time, $"--timeout {Limits.Time.TotalSeconds}"),
            (Limits.Memory != Limits.Default.Memory, $"--memory {Limits.Memory / Limits.Mebibyte}"),
        ];
        return Edition
            .OptionFor(HasHeader)
            .Concat(options.Where(option => option.Applies).Select(option => option.Text));
    }

    public static Exam BuiltIn(bool hasHeader, AddedCases added, Limits limits) =>
        new(ForEachPart(part => BuiltInCases.For(new Variant(part, hasHeader))), hasHeader, added, limits)
        {
            Fingerprint = CaseFingerprint.BuiltIn,
        };

    public static Exam FromFolder(string folder, bool hasHeader, AddedCases added, Limits limits)
    {
        // A folder that is not there is left for the reader to name.
        string FolderOf(Part part) => Directory.Exists(folder) ? Path.Join(folder, part.Name()) : folder;
        if (Directory.Exists(folder) && !Enum.GetValues<Part>().Select(FolderOf).All(Directory.Exists))
        {
            throw new UserError($"{folder}: grade needs the pairs of both parts, in the folders 3-1 and 3-2 here");
        }

        var cases = ForEachPart(part => FolderCases.Read(FolderOf(part), new Variant(part, hasHeader)).Cases);
        var all = cases.Values.SelectMany(list => list).ToList();
        return new Exam(cases, all.TrueForAll(item => item.Workload.Header is not null), added, limits)
        {
            Folder = folder,
            Fingerprint = CaseFingerprint.Of(all),
        };
    }

    public static Dictionary<Part, T> ForEachPart<T>(Func<Part, T> valueFor) =>
        Enum.GetValues<Part>().ToDictionary(part => part, valueFor);

    public int CourseFiles(Part part) => Cases[part].Count(item => item.Label.Group == CaseGroup.Course);
}
