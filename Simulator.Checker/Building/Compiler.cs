using System.Text;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Building;

/// <summary>The C compiler, run in the folder that the sources' names start from.</summary>
/// <param name="Words">Its command. As for make, CC may carry arguments of its own.</param>
/// <param name="Host">Where it runs.</param>
/// <param name="Source">What to name in a refusal.</param>
/// <param name="Folder">Its working folder.</param>
internal sealed record Compiler(string[] Words, Host Host, string Source, string Folder)
{
    private const string EmptyProgram = "#include <stdio.h>\nint main(void) { return 0; }\n";

    private static readonly string[] UsualNames = ["cc", "gcc", "clang"];
    private static readonly Limits Bounds = new(TimeSpan.FromMinutes(1), 2048L * Limits.Mebibyte)
    {
        ErrorBytes = Limits.OutputBytes,
    };

    public static Compiler Find(Host host, string source, string folder)
    {
        string[] words = Environment.GetEnvironmentVariable("CC")?.Trim() switch
        {
            null or "" =>
            [
                Array.Find(UsualNames, SearchPath.Has) ?? throw new RefusalException(Refusal.NoCompiler, source),
            ],
            var name when File.Exists(name) => [Path.GetFullPath(name)],
            var line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        };
        return new Compiler(words, host, source, folder);
    }

    /// <summary>A free path in the workspace, for a program that is about to be built.</summary>
    public string NewProgramPath()
    {
        string extension = OperatingSystem.IsWindows() ? ".exe" : "";
        return Path.Join(Host.Workspace.Root, $"{Build.NamePrefix}{Guid.NewGuid():N}{extension}");
    }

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
            // The disk has room now, or the host would have refused. Another check may have freed it.
            var run = await Host.Run(launch, cancel);
            return Host.ComplainsOfAFullDisk(run) ? await Host.Run(launch, cancel) : run;
        }
        catch (CannotStartException error)
        {
            throw new RefusalException(Refusal.CompilerCannotStart, Source, $"{Words[0]}: {error.Message}");
        }
    }

    /// <summary>Builds a small program of our own, which shows what this compiler and this machine can do.</summary>
    public async Task<Build> BuildControl(string code, string[] flags, CancellationToken cancel)
    {
        string program = NewProgramPath();
        string[] arguments = [.. flags, "-x", "c", "-"];
        return new Build(arguments, await Run([.. arguments, "-o", program], cancel, code), program);
    }

    /// <summary>The control for a failed build: a source is blamed only if the compiler can build something.</summary>
    public async Task<Build> RequireWorking(CancellationToken cancel)
    {
        var control = await BuildControl(EmptyProgram, [], cancel);
        if (!control.Run.Succeeded)
        {
            throw new RefusalException(Refusal.CompilerBroken, Source, Words[0], control.Messages);
        }

        return control;
    }
}
