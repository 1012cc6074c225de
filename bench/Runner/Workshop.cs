using System.Globalization;
using CliWrap;
using CliWrap.Buffered;

namespace PagingSim.Bench;

/// <summary>Wall time, peak memory, and the processor time of the process itself, without its children.</summary>
internal sealed record Cost(double Seconds, double Megabytes, double OwnSeconds);

/// <summary>Builds the programs that are measured, each once and in a temporary folder, and times them.</summary>
internal sealed class Workshop : IDisposable
{
    public const string Solution = "Simulator.Cli.Tests/Programs/solution.c";
    public const string Release = "964704e";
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

    public Task<string> Compile(string name, params string[] arguments) =>
        Make(name, ["cc", "-O2", .. arguments, "-o", this[name]]);

    public Task<string> PublishNative(string project, string name, params string[] settings) =>
        Make($"native/{name}", ["dotnet", "publish", project, "-p:PublishAot=true", .. settings, "-o", this["native"]]);

    /// <summary>Static, as the file that is handed out is.</summary>
    public Task<string> PublishTool() => PublishNative("Simulator.Cli", "pagingsim", "-p:StaticExecutable=true");

    /// <summary>The folder of a clone at the release that we compare with.</summary>
    public async Task<string> CloneRelease()
    {
        string clone = this["released"];
        if (!Directory.Exists(clone))
        {
            await Run("git", "clone", "--quiet", ".", clone);
            await Run("git", "-C", clone, "checkout", "--quiet", Release);
        }

        return clone;
    }

    public async Task<string> PublishReleasedTool()
    {
        string project = Path.Join(await CloneRelease(), "Simulator.Cli");
        string[] settings = ["-p:PublishAot=true", "-p:StaticExecutable=true"];
        return await Make(
            "released-native/pagingsim",
            ["dotnet", "publish", project, .. settings, "-o", this["released-native"]]
        );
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
        return Array.ConvertAll(samples, taken => new Cost(Median(taken, 0), Median(taken, 1) / 1e6, Median(taken, 2)));
    }

    public void Dispose() => folder.Delete(recursive: true);

    private async Task<string> Make(string name, string[] command)
    {
        if (!File.Exists(this[name]))
        {
            await Run(command);
        }

        return this[name];
    }
}
