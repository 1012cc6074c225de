using PagingSim.Checker.Running;

namespace PagingSim.Checker.Building;

/// <summary>The program under test.</summary>
internal interface ICheckedProgram
{
    /// <summary>How to start it, or null when it cannot be built in this way.</summary>
    Task<Launch?> Prepare(BuildOptions options, Limits limits);

    /// <summary>How the user builds and starts that same build.</summary>
    Task<ReplayRecipe> Describe(BuildOptions options);

    /// <summary>Finds out whose doing it is that the program cannot be started.</summary>
    Task<RefusalException> Explain(CannotStartException error);
}

/// <summary>A file that the compiler cannot take as it is, and where its copy goes in the folder of copies.</summary>
internal sealed record SourceCopy(string From, string To, bool IsUtf16 = false)
{
    /// <summary>The one line of a file that we write ourselves, and that is not copied from anywhere.</summary>
    public string? Text { get; init; }
}

/// <summary>The commands behind a run.</summary>
/// <param name="Run">What starts the program.</param>
/// <param name="Build">What compiles it, if we did.</param>
internal sealed record ReplayRecipe(string[] Run, string[]? Build = null)
{
    /// <summary>Stands for the folder of copies, at the start of a word.</summary>
    public const string CopyFolder = "\0";

    public IReadOnlyList<SourceCopy> Copies { get; init; } = [];

    /// <summary>C code that the compiler reads from its standard input.</summary>
    public string? Prelude { get; init; }
}
