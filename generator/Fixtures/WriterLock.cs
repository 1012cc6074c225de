using System.IO.Hashing;
using System.Text;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Generator.Fixtures;

/// <summary>Lets one command at a time change a folder of fixtures. Unlike a lock file, it leaves nothing behind.</summary>
internal sealed class WriterLock : IDisposable
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(1);

    private readonly Mutex mutex;

    public WriterLock(string folder)
    {
        // Some file systems ignore letter case, and a mutex's name cannot be a path.
        byte[] path = Encoding.UTF8.GetBytes(FileIdentity.Resolve(folder).ToUpperInvariant());
        var everyone = new NamedWaitHandleOptions { CurrentUserOnly = false, CurrentSessionOnly = false };
        mutex = new Mutex($"pagingsim-{XxHash64.HashToUInt64(path):x16}", everyone);
        try
        {
            if (!mutex.WaitOne(LongestWait))
            {
                mutex.Dispose();
                throw new UserError(
                    $"{folder}: another command is changing these fixtures; try again when it has ended"
                );
            }
        }
        catch (AbandonedMutexException)
        {
            // The last writer was killed, and the lock is ours now.
        }
    }

    public void Dispose()
    {
        mutex.ReleaseMutex();
        mutex.Dispose();
    }
}
