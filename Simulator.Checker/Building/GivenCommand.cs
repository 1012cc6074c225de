using CliWrap;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Text;

namespace PagingSim.Checker.Running;

/// <summary>The program under test.</summary>
/// <param name="Name">What the user called it.</param>
/// <param name="Command">How we start it.</param>
/// <param name="Replay">How the user starts it in a shell.</param>
/// <param name="Build">The shell command that has to come first, if any.</param>
internal sealed record Subject(string Name, Command Command, string Replay, string? Build = null)
{
    public static Subject FromCommandLine(string[] words)
    {
        string program = words[0];
        if (Directory.Exists(program) && !(IsBareName(program) && IsOnPath(program)))
        {
            throw new UserError($"{program}: this is a folder; a program or a .c file is needed");
        }

        // Given a relative path, .NET would look beside pagingsim itself first.
        bool needsSearch = IsBareName(program) && !File.Exists(program);
        string typed = IsBareName(program) && !needsSearch ? $"./{program}" : program;
        return new Subject(
            ShellWords.Join(words),
            CliWrap.Cli.Wrap(needsSearch ? program : Path.GetFullPath(program)).WithArguments(words[1..]),
            ShellWords.Join([typed, .. words[1..]]));
    }

    private static bool IsBareName(string program) => Path.GetFileName(program) == program;

    private static bool IsOnPath(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Any(folder => File.Exists(Path.Join(folder, name)));
}
