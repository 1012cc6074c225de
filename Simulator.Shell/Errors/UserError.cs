namespace PagingSim.Shell.Errors;

/// <summary>Bad usage or input. It reaches the user as one message, with no stack trace.</summary>
internal sealed class UserError(Message problem) : Exception(problem.ToString())
{
    /// <summary>For what only the staff read, which is not translated.</summary>
    public UserError(string text)
        : this(PagingSim.Message.Plain(text)) { }

    public UserError(string key, FormattableString english)
        : this(new Message(key, english)) { }

    public UserError(string file, Message problem)
        : this(problem.At(file)) { }

    public Message Problem => problem;

    /// <summary>Lines to show under the message, such as a compiler's.</summary>
    public IReadOnlyList<string> Details { get; init; } = [];

    /// <summary>Null for the usual one.</summary>
    public int? OwnExitCode { get; init; }

    public static UserError Usage(Message problem) => new("see-help", $"{problem} (see --help)");

    /// <summary>Runs an action on a file, and words what goes wrong with the file or with the workload in it.</summary>
    public static T About<T>(object file, Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception error) when (FileProblems.Describe(error) is { } cause)
        {
            throw new UserError(cause.At(file));
        }
    }

    public static void About(object file, Action action) => About(file, () =>
        {
            action();
            return true;
        });
}
