namespace PagingSim;

/// <summary>A process, and the pages that it references in order.</summary>
public sealed class ProcessInput
{
    /// <summary>The highest PID. The lowest is 0.</summary>
    public const int MaxPid = 9;

    /// <summary>The most references that a process can make.</summary>
    public const int MaxLength = 255;

    /// <summary>Describes a process.</summary>
    /// <exception cref="WorkloadException">The PID or the number of references is out of range.</exception>
    public ProcessInput(int pid, ImmutableArray<byte> pages)
    {
        Pid = Field.Pid.Check(pid);
        Field.Length.Check(pages.Length);
        Pages = pages;
    }

    /// <summary>The process's ID.</summary>
    public int Pid { get; }

    /// <summary>Its reference sequence.</summary>
    public ImmutableArray<byte> Pages { get; }
}
