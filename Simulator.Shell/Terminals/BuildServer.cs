namespace PagingSim.Shell.Terminals;

/// <summary>Tells a build server by its environment. No snapshot may be approved on one.</summary>
/// <remarks>DiffEngine's own test also counts WSL and Docker as build servers, and staff work in those.</remarks>
internal static class BuildServer
{
    private const string Ci = "CI";

    private static readonly string[] OtherSigns =
    [
        "TF_BUILD",
        "JENKINS_URL",
        "TEAMCITY_VERSION",
        "GITHUB_ACTION",
        "GITLAB_CI",
        "GO_SERVER_URL",
        "TRAVIS_BUILD_ID",
        "APPVEYOR",
        "BuildRunner",
    ];

    /// <summary>The variable that shows a build server, or null. Where <c>CI</c> is set, it has the last word.</summary>
    public static string? FindSign(Func<string, string?> variable)
    {
        string[] deciding = string.IsNullOrWhiteSpace(variable(Ci)) ? OtherSigns : [Ci];
        return Array.Find(deciding, name => IsOn(variable(name)));
    }

    /// <summary>The rest of a sentence that starts with what is refused.</summary>
    public static string Refusal(string sign) =>
        $"is refused because {sign} is set, as on a build server; approve on your own machine, and commit the result. "
        + "If this is your own machine, set CI=false";

    private static bool IsOn(string? value) => value?.Trim().ToLowerInvariant() is not (null or "" or "0" or "false");
}
