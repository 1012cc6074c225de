using PagingSim.Shell.Commands;

namespace PagingSim.Generator.Model;

/// <summary>How parts and endings are spelled on command lines, in the manifest and in folder names.</summary>
internal static class Names
{
    public static string Name(this Part part) => part == Part.Flat ? "3-1" : "3-2";

    public static string Name(this Ending ending) =>
        ending switch
        {
            Ending.Fits => "fits",
            Ending.Exact => "exact",
            Ending.Page => "page",
            Ending.Table => "table",
            Ending.MidWalk => "mid-walk",
            Ending.Load => "load",
            _ => throw new ArgumentOutOfRangeException(nameof(ending)),
        };

    public static Choice<Part>[] Parts => [new(Part.Flat.Name(), Part.Flat), new(Part.TwoLevel.Name(), Part.TwoLevel)];

    public static Choice<Ending>[] Endings =>
        [.. Enum.GetValues<Ending>().Select(ending => new Choice<Ending>(ending.Name(), ending))];

    public static Part Other(this Part part) => part == Part.Flat ? Part.TwoLevel : Part.Flat;
}
