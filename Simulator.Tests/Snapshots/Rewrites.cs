using PagingSim.Generator.Review;

namespace PagingSim.Tests.Snapshots;

/// <summary>Counts the files that <c>PAGINGSIM_APPROVE=1</c> changed in this run, since their tests simply pass.</summary>
internal static class Rewrites
{
    private static int count;

    public static void Add() => Interlocked.Increment(ref count);

    public static string Describe() =>
        $"PAGINGSIM_APPROVE=1 rewrote {Phrases.Count(count, "snapshot")}.{(count == 0 ? "" : " Read git diff before you commit.")}";
}
