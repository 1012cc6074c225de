using PagingSim.Shell.Files;

namespace PagingSim.Cli.Inputs;

/// <summary>The files that the project embeds at build time.</summary>
internal static class Embedded
{
    public static byte[] Read(string name) =>
        InputFile.Read(name, () =>
            typeof(Embedded).Assembly.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException($"{name} is not embedded.")
        );
}
