namespace PagingSim.Shell.Terminals;

/// <summary>The environment variable that build servers set. Where it is on, no snapshot may be approved.</summary>
internal static class CiVariable
{
    public const string Name = "CI";

    public static bool IsOn(string? value) => value?.Trim().ToLowerInvariant() is not (null or "" or "0" or "false");
}
