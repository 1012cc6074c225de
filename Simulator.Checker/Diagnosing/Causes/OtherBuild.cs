using PagingSim.Checker.Judging;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>Decides whether to compile the program again.</summary>
internal static class OtherBuild
{
    /// <summary>The sanitized build is there already, has a cleared stack and is not optimised.</summary>
    public static async Task<bool> MayHelp(Lab lab, Trial failure)
    {
        if (await lab.Sanitize(failure) is not { } sanitized)
        {
            return true;
        }

        if (sanitized.FailsLike(failure) || sanitized.Run.WasAbortedLate)
        {
            return false;
        }

        // Another build moves the variables, which could hide a harmful overrun of one. It moves no block of the heap.
        return sanitized.Errors.All(error => error.Kind == ErrorKind.BlockOverrun)
            || (await lab.Reproduce(failure)).FailsAlike;
    }
}
