using System.Text;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Building;

/// <summary>The C compiler, run in the folder that the sources' names start from.</summary>
internal sealed record Compiler(string[] Words, Host Host, string Source, string Folder)
{
    private static readonly string[] UsualNames = ["cc", "gcc", "clang"];
    private static readonly Limits Bounds = new(TimeSpan.FromMinutes(1), 2048L * Limits.Mebibyte)
    {
        ErrorBytes = Limits.OutputBytes,
    };

    // As for make, CC may carry arguments of its own.
    public static Compiler Find(Host host, string source, string folder) =>
        new(
            Environment.GetEnvironmentVariable("CC")?.Trim() switch
            {
                null or "" =>
                [
                    Array.Find(UsualNames, Host.IsOnPath) ?? throw new RefusalException(Refusal.NoCompiler, source),
                ],
                var name when File.Exists(name) => [Path.GetFullPath(name)],
                var line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries),
            },
            host,
            source,
            folder
        );

    public async Task<Execution> Run(string[] arguments, CancellationToken cancel, string input = "")
    {
        var launch = new Launch([.. Words, .. arguments], Bounds)
        {
            Input = Encoding.ASCII.GetBytes(input),
            Folder = Folder,
            IsCompiler = true,

            // Messages in English can be sorted, and a compiler that is stopped leaves its own files in our folder.
            Variables = [("LC_ALL", "C"), ("TMPDIR", Host.Workspace.Root)],
        };
        try
        {
            return await Host.Run(launch, cancel);
        }
        catch (CannotStartException error)
        {
            throw new RefusalException(Refusal.CompilerCannotStart, Source, $"{Words[0]}: {error.Message}");
        }
    }
}
