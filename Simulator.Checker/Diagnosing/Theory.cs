using System.Text;
using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing;

/// <summary>How the program is run, and exactly what it then has to print. Each cause that is set aside changes this.</summary>
internal sealed record Theory(Variant Variant, Conditions Conditions)
{
    public Reading Reading { get; init; } = new();

    public bool InputIsListing { get; init; }

    /// <summary>The user's own <c>--ignore-trace</c>.</summary>
    public bool IgnoresTrace { get; init; }

    /// <summary>The user's own <c>--trace</c>.</summary>
    public bool RequiresTrace { get; init; }

    public bool AllowsWrongTrace { get; init; }

    public bool AllowsExtraLines { get; init; }

    /// <summary>See <see cref="StrayText"/>.</summary>
    public bool AllowsStrayText { get; init; }

    public bool AllowsOtherText { get; init; }

    public bool AllowsExitCode { get; init; }

    /// <summary>The change to a theory that makes it read the handout in another way.</summary>
    public static Change Misreading(Func<Reading, Reading> misread) =>
        theory => theory with { Reading = misread(theory.Reading) };

    public byte[] Encode(Workload workload) =>
        InputIsListing ? Encoding.ASCII.GetBytes(workload.ToListing()) : workload.ToBinary();

    public Theory WithHeap(Fill fill) => this with { Conditions = Conditions with { Heap = fill } };

    public Theory WithBuild(BuildOptions build) => this with { Conditions = Conditions with { Build = build } };
}
