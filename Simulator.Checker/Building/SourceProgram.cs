using CliWrap;
using PagingSim.Checker.Running;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Text;

namespace PagingSim.Checker.Building;

/// <summary>A C source file, built in a temporary folder that goes when this is disposed.</summary>
/// <param name="words">The file, and any further arguments for the compiler.</param>
/// <param name="launcher">Runs the compiler.</param>
internal sealed class CProgram(string[] words, Launcher launcher) : IDisposable
{
    private const int MostErrorLines = 20;
    private static readonly TimeSpan TimeToCompile = TimeSpan.FromMinutes(1);

    private readonly DirectoryInfo folder = UserError.About(Path.GetTempPath(), () => Directory.CreateTempSubdirectory("pagingsim-"));

    // As for make, CC may carry arguments of its own.
    private readonly string[] compiler = Environment.GetEnvironmentVariable("CC")?.Trim() switch
    {
        null or "" => ["cc"],
        var name when File.Exists(name) => [name],
        var line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries),
    };

    public string Source => words[0];

    // The handout's command, and the maths library, which the judge links too.
    private string[] Arguments => ["-Wall", .. words, "-lm"];

    public static bool IsSource(string path) => path.EndsWith(".c", StringComparison.Ordinal);

    public async Task<(Subject Subject, string[] Warnings)> Build(CancellationToken cancel)
    {
        if (!File.Exists(Source))
        {
            throw new UserError($"{Source}: no such file");
        }

        var (run, program) = await Compile("a.out", [], cancel);
        string[] messages = run.Error.Replace(folder.FullName + Path.DirectorySeparatorChar, "", StringComparison.Ordinal)
            .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        if (!run.Succeeded)
        {
            // Warnings that come first must not push the errors off the screen.
            int firstError = Math.Max(0, Array.FindIndex(messages, line => line.Contains("error: ", StringComparison.Ordinal)));
            var shown = Words.AtMost(MostErrorLines, messages.Length > MostErrorLines ? messages[firstError..] : messages, "lines");
            throw new UserError(
                $"{Source}: {compiler[0]} {(run.Runaway is null ? "could not compile it" : "did not finish")}",
                [.. shown.Select(line => SafeText.Clip(line, 2 * Words.Width))]);
        }

        return (
            new Subject(ShellWords.Join(words), program, "./a.out", ShellWords.Join([.. compiler, .. Arguments])),
            [.. messages.Where(line => line.Contains("warning: ", StringComparison.Ordinal))]);
    }

    /// <summary>The program built with these flags, or null when the compiler cannot do that.</summary>
    public async Task<Command?> TryBuild(string name, string[] flags, CancellationToken cancel) =>
        await Compile(name, flags, cancel) is ({ Succeeded: true }, var program) ? program : null;

    public void Dispose() => folder.Delete(recursive: true);

    private async Task<(Execution Run, Command Program)> Compile(string name, string[] flags, CancellationToken cancel)
    {
        string output = Path.Join(folder.FullName, OperatingSystem.IsWindows() ? $"{name}.exe" : name);
        var command = CliWrap.Cli.Wrap(compiler[0])
            .WithArguments([.. compiler[1..], .. flags, .. Arguments, "-o", output])
            // Messages in English can be sorted, and a compiler that is stopped leaves its own files in our folder.
            .WithEnvironmentVariables(variables => variables.Set("LC_ALL", "C").Set("TMPDIR", folder.FullName));
        try
        {
            return (await launcher.Run(command, [], TimeToCompile, cancel), CliWrap.Cli.Wrap(output));
        }
        catch (CannotStartException error)
        {
            throw new UserError($"{Source}: the compiler {compiler[0]} cannot be started: {error.Message}; install one, or name it in CC");
        }
    }
}
