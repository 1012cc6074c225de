namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>Decides whether to compile the program again.</summary>
internal static class OtherBuild
{
    /// <summary>
    /// The sanitized build is there already, has a cleared stack and is not optimised. If it does the same, neither
    /// matters. If it finds an error, another build could only hide that.
    /// </summary>
    public static async Task<bool> MayHelp(Lab lab, Trial failure) =>
        await lab.Sanitize(failure) is not { } sanitized
        || (sanitized.Error is null && !failure.DidTheSameAs(sanitized.Run));
}
