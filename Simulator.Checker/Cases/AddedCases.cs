namespace PagingSim.Checker.Cases;

/// <summary>What a program is tried on beyond its given cases. The names are a stored format.</summary>
/// <param name="Asked">What <c>--random</c> says, or null when it is not given.</param>
/// <param name="Seed">Of all the random cases.</param>
/// <param name="ConfirmsAPass">Whether a pass has to be confirmed, since anyone can build in the answers to public cases.</param>
internal sealed record AddedCases(int? Asked, uint Seed, bool ConfirmsAPass)
{
    public const int ConfirmingCases = 200;

    public static AddedCases None => new(Asked: null, Seed: 0, ConfirmsAPass: false);

    /// <summary><c>--random 0</c> asks for the public cases alone.</summary>
    public static AddedCases ToTheBuiltIn(int? asked, uint seed) => new(asked, seed, ConfirmsAPass: asked != 0);

    /// <summary>The staff have chosen these cases, so only what they ask for is added.</summary>
    public static AddedCases ToAFolder(int? asked, uint seed) => new(asked, seed, ConfirmsAPass: false);

    public RandomCases ForEveryProgram() => new(Asked ?? 0, Seed);

    public RandomCases AfterAPass() => new(ConfirmsAPass && Asked is null ? ConfirmingCases : 0, Seed);

    public bool UsesItsSeed() => ForEveryProgram().Count + AfterAPass().Count > 0;
}
