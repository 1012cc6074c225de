namespace PagingSim.Checker.Running;

/// <summary>Lets a number of programs run at once. Checks that share a machine share one of these.</summary>
internal sealed class JobLimiter(int jobs) : IDisposable
{
    private readonly SemaphoreSlim entrance = new(1);
    private readonly SemaphoreSlim free = new(jobs);

    public int Jobs => jobs;

    public Task<T> Run<T>(Func<Task<T>> work, CancellationToken cancel) => Take(1, work, cancel);

    /// <summary>Waits until nothing else runs, and keeps it so.</summary>
    public Task<T> RunAlone<T>(Func<Task<T>> work, CancellationToken cancel) => Take(jobs, work, cancel);

    public void Dispose()
    {
        entrance.Dispose();
        free.Dispose();
    }

    private async Task<T> Take<T>(int wanted, Func<Task<T>> work, CancellationToken cancel)
    {
        int held = 0;
        try
        {
            // One at a time, or two that each want every job could hold half of them.
            await entrance.WaitAsync(cancel);
            try
            {
                for (; held < wanted; held++)
                {
                    await free.WaitAsync(cancel);
                }
            }
            finally
            {
                entrance.Release();
            }

            return await work();
        }
        finally
        {
            if (held > 0)
            {
                free.Release(held);
            }
        }
    }
}
