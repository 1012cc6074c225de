using System.Runtime.CompilerServices;
using CliWrap;
using CliWrap.Builders;
using PagingSim.Cli;
using PagingSim.Cli.Inputs;

namespace PagingSim.Tests.Support;

/// <summary>Ways to run <c>pagingsim</c>.</summary>
internal static class Tool
{
    public static string Assembly => typeof(ToolRoot).Assembly.Location;

    /// <summary>The tests' programs are for the handout's edition, whichever the manifest records. Child processes inherit this.</summary>
    [ModuleInitializer]
    public static void PinTheEdition() => Environment.SetEnvironmentVariable(Edition.Variable, "0");

    public static Outcome Run(params string[] args) => new MemoryTerminal().Tool(args);

    public static Outcome Pipe(byte[] input, params string[] args) =>
        new MemoryTerminal { Input = new MemoryStream(input) }.Tool(args);

    /// <summary>The tool as a process of its own, for what only real streams, signals and children show.</summary>
    public static Command Process(params string[] args) =>
        CliWrap.Cli.Wrap("dotnet").WithArguments([Assembly, .. args]).WithEnvironmentVariables(InEnglish);

    /// <summary>A shell script in which <c>pagingsim</c> is the tool.</summary>
    public static Command Shell(string script) =>
        CliWrap
            .Cli.Wrap(Needs.Shell)
            .WithArguments(["-c", $"pagingsim() {{ dotnet \"$TOOL\" \"$@\"; }}\n{script}"])
            .WithEnvironmentVariables(variables => InEnglish(variables.Set("TOOL", Assembly)));

    public static async Task<Outcome> Finish(this Command command)
    {
        // Not a measure of speed: it turns a hang into a failure.
        using var giveUp = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        using var output = new MemoryStream();
        var error = new StringBuilder();
        var result = await (command | (PipeTarget.ToStream(output), PipeTarget.ToStringBuilder(error, Encoding.UTF8)))
            .WithValidation(CommandResultValidation.None)
            .ExecuteAsync(giveUp.Token);
        return new Outcome(result.ExitCode, output.ToArray(), error.ToString());
    }

    // No test may depend on the language of whoever runs it.
    private static void InEnglish(EnvironmentVariablesBuilder variables) =>
        variables
            .Set("PAGINGSIM_LANG", null)
            .Set("LANGUAGE", null)
            .Set("LC_MESSAGES", null)
            .Set("LC_ALL", null)
            .Set("LANG", "C.UTF-8");
}
