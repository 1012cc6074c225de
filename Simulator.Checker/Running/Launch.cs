namespace PagingSim.Checker.Running;

/// <summary>One start of a program, whose input is a pipe.</summary>
internal sealed record Launch(string[] Words, Limits Limits)
{
    public byte[] Input { get; init; } = [];

    /// <summary>Changes to the environment. Null removes a variable.</summary>
    public ImmutableList<(string Name, string? Value)> Variables { get; init; } = [];

    /// <summary>Where it runs. Null is an empty folder of its own, which goes afterwards.</summary>
    public string? Folder { get; init; }

    /// <summary>Only the compiler may write to the workspace.</summary>
    public bool IsCompiler { get; init; }

    /// <summary>At the time limit it first gets SIGABRT, on which a sanitized build prints where it was.</summary>
    public bool AbortsWhenLate { get; init; }

    /// <summary>What an aborted program is given to look its line up.</summary>
    public static TimeSpan TimeToAbort => TimeSpan.FromSeconds(1);
}
