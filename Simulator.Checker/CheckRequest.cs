using PagingSim.Checker.Cases;

namespace PagingSim.Checker;

/// <summary>What the user asked <c>check</c> to do.</summary>
internal sealed record CheckRequest(string[] Program, Variant Variant, RandomCases Random, TimeSpan Timeout)
{
    public bool IgnoresTrace { get; init; }

    public string? Folder { get; init; }

    public string? SavePath { get; init; }

    public string? JUnitPath { get; init; }
}
