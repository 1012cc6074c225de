namespace PagingSim.Tests.Support;

/// <summary>Our own C solutions, whose switches choose the part, the edition and the mistakes.</summary>
internal static class Solution
{
    public static string Source => PathOf("solution");

    public static string PathOf(string name) => Repository.PathOf("Simulator.Tests", "Programs", $"{name}.c");

    public static string[] Switches(string part, string faults = "NONE", bool header = false) =>
        [$"-DPART={part[^1]}", $"-DHEADER={(header ? 1 : 0)}", $"-DFAULTS={faults}"];

    /// <summary>A source that stands alone, as a student would hand it in.</summary>
    public static string Text(string part = "3-1", string faults = "NONE", string name = "solution") =>
        $"#define PART {part[^1]}\n#define FAULTS {faults}\n"
        + File.ReadAllText(PathOf(name))
            .Replace(
                "#include \"faults.h\"",
                File.ReadAllText(Path.ChangeExtension(PathOf("faults"), ".h")),
                StringComparison.Ordinal
            );

    /// <summary>Compiles it to <c>a.out</c> in the folder.</summary>
    public static async Task<string> Build(
        Scratch scratch,
        string part,
        string faults = "NONE",
        bool header = false,
        string name = "solution"
    )
    {
        (
            await CliWrap
                .Cli.Wrap(Needs.CCompiler)
                .WithArguments([PathOf(name), .. Switches(part, faults, header), "-o", scratch["a.out"]])
                .Finish()
        ).AssertExit(0);
        return scratch["a.out"];
    }
}
