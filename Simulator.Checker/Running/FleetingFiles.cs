namespace PagingSim.Checker.Running;

/// <summary>For files that a program may lock or remove, and those in /proc, which disappear when it ends.</summary>
internal static class FleetingFiles
{
    public static T Read<T>(Func<T> read, T otherwise)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return otherwise;
        }
    }
}
