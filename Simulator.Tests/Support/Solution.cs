namespace PagingSim.Tests.Support;

/// <summary>Our own C solution, whose switches choose the part, the edition and a mistake.</summary>
internal static class Solution
{
    public static string Source => Repository.PathOf("Simulator.Tests", "Programs", "solution.c");

    public static string[] Switches(string part, string fault = "NONE", bool header = false) =>
        [$"-DPART={part[^1]}", $"-DHEADER={(header ? 1 : 0)}", $"-DFAULT={fault}"];

    /// <summary>Compiles it to <c>a.out</c> in the folder.</summary>
    public static async Task Build(Scratch scratch, string part, string fault = "NONE", bool header = false) =>
        (await CliWrap.Cli.Wrap(Needs.CCompiler).WithArguments([Source, .. Switches(part, fault, header), "-o", scratch["a.out"]]).Finish()).AssertExit(0);
}
