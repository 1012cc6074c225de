using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;
using PagingSim.Checker.Running.Sandboxing;

namespace PagingSim.Checker;

/// <summary>A program, and how to check it.</summary>
/// <param name="Program">Sources and compiler flags, or a command and its arguments.</param>
/// <param name="Folder">The folder that those names start from.</param>
/// <param name="Variant">The form of the assignment.</param>
/// <param name="Cases">The cases, before the random ones.</param>
internal sealed record CheckRequest(string[] Program, string Folder, Variant Variant, IReadOnlyList<Case> Cases)
{
    public AddedCases Added { get; init; } = AddedCases.None;

    public Limits Limits { get; init; } = Limits.Default;

    public bool IgnoresTrace { get; init; }

    /// <summary>Whether the program must print the handout's trace too.</summary>
    public bool RequiresTrace { get; init; }

    /// <summary>Contains the compiler and the program, if it is given.</summary>
    public Sandbox? Sandbox { get; init; }

    /// <summary>What a contained compiler may read, if that is more than the folder.</summary>
    public string? SourceRoot { get; init; }

    /// <summary>Whether to try the course's files on memory that is not filled too, as the judge would.</summary>
    public bool AsksTheJudge { get; init; }

    /// <summary>Whether the result lists every case, which takes memory for each.</summary>
    public bool KeepsResults { get; init; }

    /// <summary>Called as each case is ruled on, with how many are known to be run.</summary>
    public Action<int> OnResult { get; init; } = _ => { };

    public bool IsSource => SourceText.LanguageOf(Program[0]) is not null;
}
