using PagingSim.Checker.Running;

namespace PagingSim.Checker.Building;

/// <summary>One attempt to compile: the arguments as the user would type them, what the compiler did, and where its program is.</summary>
internal sealed record Build(string[] Arguments, Execution Run, string Program)
{
    public const string NamePrefix = "program-";
    public const string FillFlag = "-ftrivial-auto-var-init";

    /// <summary>The flags without which the source does not compile.</summary>
    public string[] Allowances { get; init; } = [];

    /// <summary>The header that <see cref="Allowances"/> includes, if it does.</summary>
    public SourceCopy? Declarations { get; init; }

    /// <summary>What a newer compiler said before it was made lenient.</summary>
    public string StrictLog { get; init; } = "";

    public bool FillsStack => Arguments.Any(word => word.StartsWith($"{FillFlag}=", StringComparison.Ordinal));

    public string[] Messages => Run.Error.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
