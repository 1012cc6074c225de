namespace PagingSim.Checker.Running;

/// <summary>What a run may use before it is stopped, over all its processes.</summary>
/// <param name="Time">Processor time.</param>
/// <param name="Memory">Resident bytes.</param>
internal sealed record Limits(TimeSpan Time, long Memory)
{
    public const int Mebibyte = 1024 * 1024;

    // Room for a program that dumps its page table after each of 2550 accesses.
    public const int OutputBytes = 8 * Mebibyte;
    public const int Processes = 64;
    public const int Threads = 1024;

    public static Limits Default => new(TimeSpan.FromSeconds(2), 512L * Mebibyte);

    /// <summary>How long it may sleep or be blocked.</summary>
    public TimeSpan BlockedTime { get; init; } = Time;

    /// <summary>The backstop, for a program that hides its processor time. No busy machine comes near it.</summary>
    public TimeSpan ClockTime => (30 * BlockedTime) + TimeSpan.FromSeconds(10);

    /// <summary>The judge fails a case that writes more to standard error.</summary>
    public int ErrorBytes { get; init; } = Mebibyte;

    /// <summary>Above the memory limit, so that endless recursion always meets that one first.</summary>
    public long Stack => Memory + (256L * Mebibyte);
}
