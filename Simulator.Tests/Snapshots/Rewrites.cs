using System.Collections.Concurrent;
using PagingSim.Generator.Review;

namespace PagingSim.Tests.Snapshots;

/// <summary>Counts the files that <c>PAGINGSIM_APPROVE=1</c> changed in this run, since their tests simply pass.</summary>
internal sealed class Rewrites
{
    private readonly ConcurrentDictionary<string, bool> paths = [];

    public static Rewrites OfThisRun { get; } = new();

    /// <summary>Many tests may rewrite one file, each its own section.</summary>
    public void Add(string path) => paths[path] = true;

    public string Describe() =>
        $"PAGINGSIM_APPROVE=1 rewrote {Phrases.Count(paths.Count, "file")}.{(paths.IsEmpty ? "" : " Read git diff before you commit.")}";
}
