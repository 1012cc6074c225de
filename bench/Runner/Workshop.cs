using System.Globalization;
using CliWrap;
using CliWrap.Buffered;

namespace PagingSim.Bench;

/// <summary>Wall time, and the peak memory of the largest process.</summary>
internal sealed record Cost(double Seconds, double Mebibytes);

/// <summary>Builds the programs that are measured, each once and in a temporary folder, and times them.</summary>
internal sealed class Workshop : IDisposable
{
    public const string Solution = "Simulator.Cli.Tests/Programs/solution.c";
    public const string Input = "fixtures/test3-5.bin";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("pagingsim-bench-");

    public string this[string name] => Path.Join(folder.FullName, name);

    public static async Task<string> Run(params string[] words)
    {
        var result = await CliWrap
            .Cli.Wrap(words[0])
            .WithArguments(words[1..])
            .WithValidation(CommandResultValidation.None)
            .ExecuteBufferedAsync();
        return result.IsSuccess
            ? result.StandardOutput
            : throw new InvalidOperationException(
                $"{string.Join(' ', words)} failed:\n{result.StandardOutput}{result.StandardError}"
            );
    }

    /// <summary>One of the tests' C solutions as a single file.</summary>
    public static string StandAlone(string solution)
    {
        string programs = Path.GetDirectoryName(Solution) ?? "";
        return File.ReadAllText(Path.Join(programs, $"{solution}.c"))
            .Replace(
                "#include \"faults.h\"",
                File.ReadAllText(Path.Join(programs, "faults.h")),
                StringComparison.Ordinal
            );
    }

    public Task<string> Compile(string name, params string[] arguments) =>
        Make(name, ["cc", "-O2", .. arguments, "-o", this[name]]);

    /// <summary>Static, as the file that is handed out is.</summary>
    public Task<string> PublishTool() => Publish("Simulator.Cli", "native");

    /// <summary>The same for release 1.4.0, the last that did not confirm a pass.</summary>
    public async Task<string> PublishUnconfirmingTool()
    {
        if (!Directory.Exists(this["release"]))
        {
            await Run("git", "clone", "--quiet", "--no-checkout", ".", this["release"]);
            await Run("git", "-C", this["release"], "checkout", "--quiet", "cb6c7a0");
        }

        return await Publish(this["release/Simulator.Cli"], "native-release");
    }

    /// <summary>The median cost of each command. They take turns, so that a drift in the machine's speed hits all alike.</summary>
    public async Task<Cost[]> Time(int rounds, params string[][] commands)
    {
        string stopwatch = await Compile("stopwatch", "bench/Runner/stopwatch.c");
        var samples = Array.ConvertAll(commands, _ => new List<double[]>());
        for (int round = 0; round < rounds; round++)
        {
            foreach (var (command, taken) in commands.Zip(samples))
            {
                taken.Add(
                    Array.ConvertAll((await Run([stopwatch, Input, .. command])).Split(' '), text =>
                        double.Parse(text, CultureInfo.InvariantCulture)
                    )
                );
            }
        }

        double Median(List<double[]> taken, int column) =>
            taken.Select(sample => sample[column]).Order().ElementAt(rounds / 2);
        return Array.ConvertAll(samples, taken => new Cost(Median(taken, 0), Median(taken, 1) / (1 << 20)));
    }

    public void Dispose() => folder.Delete(recursive: true);

    private Task<string> Publish(string project, string name) =>
        Make(
            $"{name}/pagingsim",
            ["dotnet", "publish", project, "-p:PublishAot=true", "-p:StaticExecutable=true", "-o", this[name]]
        );

    private async Task<string> Make(string name, string[] command)
    {
        if (!File.Exists(this[name]))
        {
            await Run(command);
        }

        return this[name];
    }
}
