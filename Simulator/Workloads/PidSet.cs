namespace PagingSim;

/// <summary>The PIDs seen so far in a workload.</summary>
internal sealed class PidSet
{
    private readonly bool[] claimed = new bool[ProcessInput.MaxPid + 1];

    public int Claim(int pid)
    {
        if (claimed[pid])
        {
            throw new WorkloadException("repeated-pid", $"PID {pid} is repeated; allowed: each PID once");
        }

        claimed[pid] = true;
        return pid;
    }
}
