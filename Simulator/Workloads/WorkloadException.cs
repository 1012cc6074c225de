namespace PagingSim;

/// <summary>The input is no legal workload. The message says what was found and what is allowed.</summary>
public sealed class WorkloadException : Exception
{
    internal WorkloadException(string message)
        : base(message) { }

    internal WorkloadException At(string place) => new($"{place}: {Message}");
}
