namespace PagingSim.Shell.Commands;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>A comparison failed, or a search found nothing.</summary>
    public const int Failure = 1;

    /// <summary>Bad usage or bad input.</summary>
    public const int Refused = 2;
}
