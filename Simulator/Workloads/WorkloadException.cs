namespace PagingSim;

/// <summary>The input is not a legal workload. The message says what was found and what is allowed.</summary>
public sealed class WorkloadException : Exception
{
    internal WorkloadException(Message problem)
        : base(problem.ToString()) => Problem = problem;

    internal WorkloadException(string key, FormattableString english)
        : this(new Message(key, english)) { }

    internal Message Problem { get; }

    internal WorkloadException AtLine(int number) => new(Problem.At(new Message("line", $"line {number}")));

    internal WorkloadException AtByte(int offset) => new(Problem.At(new Message("byte", $"byte {offset}")));
}
