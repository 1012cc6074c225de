using PagingSim.Checker.Building;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Running;

namespace PagingSim.Cli.Results;

/// <summary>What a command needs to show a failure again.</summary>
/// <param name="Witness">The failure.</param>
/// <param name="Recipe">How its program is built and started.</param>
/// <param name="Limits">Those that it ran under.</param>
/// <param name="Saved">The file that holds its input, if one does.</param>
internal sealed record Replay(Witness Witness, ReplayRecipe Recipe, Limits Limits, string? Saved)
{
    private const int MostBytesToSpell = 48;

    /// <summary>The input is too long to be spelt out in a line that anyone would read.</summary>
    public bool NeedsAFile => Saved is null && Witness.Input.Length > MostBytesToSpell;
}
