using PagingSim.Generator.Commands;
using PagingSim.Shell.Terminals;

namespace PagingSim.Tests.Snapshots;

/// <summary>Whether this run may change approved files.</summary>
internal sealed record Approval(bool IsRequested, bool IsCi)
{
    public const string Command = "dotnet test -e PAGINGSIM_APPROVE=1";
    public const string Review = $"{GeneratorRoot.Invocation} review";

    public static Approval FromEnvironment =>
        new(
            Environment.GetEnvironmentVariable("PAGINGSIM_APPROVE") == "1",
            CiVariable.IsOn(Environment.GetEnvironmentVariable(CiVariable.Name))
        );

    // Verify's own build-server test does not know a plain CI=true.
    public bool IsGranted => IsRequested && !IsCi;

    public string Refusal =>
        IsRequested && IsCi
            ? "PAGINGSIM_APPROVE=1 is refused because CI is set. Approve on your own machine, and commit the result."
            : null;
}
