using CliWrap;

namespace PagingSim.Tests.Support;

/// <summary>Our own C solutions, whose switches choose the part, the edition and the mistakes.</summary>
internal static class Solution
{
    public static string Source => PathOf("solution");

    public static string BuiltName => OperatingSystem.IsWindows() ? "a.exe" : "a.out";

    public static string PathOf(string name) => Repository.PathOf("Simulator.Cli.Tests", "Programs", $"{name}.c");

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

    /// <summary>Compiles it to <see cref="BuiltName"/> in the folder.</summary>
    public static Task<string> Build(
        Scratch scratch,
        string part,
        string faults = "NONE",
        bool header = false,
        string name = "solution"
    ) => Compile(scratch, [PathOf(name), .. Switches(part, faults, header)]);

    public static async Task<string> Compile(Scratch scratch, params string[] arguments)
    {
        string program = scratch[BuiltName];
        string[] system = OperatingSystem.IsWindows() ? [PathOf("binary-input"), "-Wl,--stack,67108864"] : [];
        (
            await new Command(Needs.CCompiler).WithArguments(["-w", .. arguments, .. system, "-o", program]).Finish()
        ).AssertExit(0);
        return program;
    }
}
