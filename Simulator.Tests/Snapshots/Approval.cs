using PagingSim.Shell.Terminals;

namespace PagingSim.Tests.Snapshots;

/// <summary>Whether this run may change approved files.</summary>
/// <param name="IsRequested">Whether <c>PAGINGSIM_APPROVE</c> is 1.</param>
/// <param name="BuildServerSign">The variable that shows a build server, or null.</param>
internal sealed record Approval(bool IsRequested, string BuildServerSign = null)
{
    public const string Command = "dotnet test -e PAGINGSIM_APPROVE=1";

    public static Approval FromEnvironment => From(Environment.GetEnvironmentVariable);

    // Verify's own build-server test does not know a plain CI=true.
    public bool IsGranted => IsRequested && BuildServerSign is null;

    public string Refusal =>
        IsRequested && !IsGranted ? $"PAGINGSIM_APPROVE=1 {BuildServer.Refusal(BuildServerSign)}." : null;

    public static Approval From(Func<string, string> variable) =>
        new(variable("PAGINGSIM_APPROVE") == "1", BuildServer.FindSign(variable));
}
