namespace PagingSim.Shell.Errors;

/// <summary>Bad usage or input. It reaches the user as one message, with no stack trace.</summary>
internal sealed class UserError(string message, params IReadOnlyList<string> details) : Exception(message)
{
    /// <summary>Lines to show under the message, such as a compiler's.</summary>
    public IReadOnlyList<string> Details => details;

    /// <summary>Runs an action on a file, and words what goes wrong with the file or with the workload in it.</summary>
    public static T About<T>(string file, Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception error) when (Cause(error) is { } cause)
        {
            throw new UserError($"{file}: {cause}");
        }
    }

    public static void About(string file, Action action) => About(file, () =>
        {
            action();
            return true;
        });

    public static string? Cause(Exception error) =>
        error switch
        {
            FileNotFoundException => "no such file",
            DirectoryNotFoundException => "no such folder",
            UnauthorizedAccessException => "permission denied",
            PathTooLongException => "the name is too long",

            // .NET appends the path, which may be that of a temporary file.
            IOException => error.Message.Split(" : '")[0],
            WorkloadException => error.Message,
            _ => null,
        };
}
