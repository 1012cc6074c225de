using PagingSim.Checker.Running;

namespace PagingSim.Checker.Building;

/// <summary>One attempt to compile: the arguments as the user would type them, what the compiler did, and where its program is.</summary>
internal sealed record Build(string[] Arguments, Execution Run, string Program)
{
    public const string NamePrefix = "program-";
    public const string FillFlag = "-ftrivial-auto-var-init";

    public bool FillsStack => Arguments.Any(word => word.StartsWith($"{FillFlag}=", StringComparison.Ordinal));

    public string[] Messages => Run.Error.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
