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

    /// <summary>Compiles and links a program of the workspace.</summary>
    public async Task<Execution> Link(string[] arguments, string program, CancellationToken cancel, string input = "")
    {
        if (Ascii.IsValid(program))
        {
            return await Run([.. arguments, "-o", program], cancel, input);
        }

        // MinGW's linker cannot write to a path with Hangul, and a Korean account's temporary folder has one
        // (https://github.com/msys2/MINGW-packages/issues/17812). So it runs inside that folder.
        string[] command = WholePaths.In([.. Words, .. arguments], Folder);
        var inside = this with { Words = command[..1], Folder = Host.Workspace.Root };
        var run = await inside.Run(
            [.. command[1..], "-o", Path.GetRelativePath(inside.Folder, program)],
            cancel,
            input
        );

        // The messages must name the sources as the user did.
        string added = Path.TrimEndingDirectorySeparator(Folder) + Path.DirectorySeparatorChar;
        bool keepsNames = Path.IsPathRooted(Source) || Path.GetDirectoryName(Folder) is null;
        return keepsNames ? run : run with { Error = WithoutFolder(run.Error, added) };
    }

    /// <summary>Builds a small program of our own, which shows what this compiler and this machine can do.</summary>
    public async Task<Build> BuildControl(string code, string[] flags, CancellationToken cancel)
    {
        string program = NewProgramPath();
        string[] arguments = [.. flags, "-x", "c", "-"];
        return new Build(arguments, await Link(arguments, program, cancel, code), program);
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

    // The workspace may lie inside the user's folder, and the paths of its copies are restored later.
    private string WithoutFolder(string log, string folder) =>
        string.Join(
            Host.Workspace.Root,
            log.Split(Host.Workspace.Root).Select(piece => piece.Replace(folder, "", StringComparison.Ordinal))
        );
}
