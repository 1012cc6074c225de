using System.CommandLine;
using PagingSim.Generator.Model;
using PagingSim.Shell.Commands;

namespace PagingSim.Generator.Commands;

/// <summary>The options that speak of the assignment, which <c>gen</c> shares with the tool's other commands.</summary>
internal static class CourseOptions
{
    /// <summary>Left out, its value is the enum's default, which is part 3-1.</summary>
    public static Option<Part> Part(string description) => Options.OneOf("--part", description, Names.Parts);

    public static Option<uint?> Seed(string description) =>
        Options.Of<uint?>("--seed", "S", description, text => (uint)Options.WholeNumber(text, 0, uint.MaxValue));
}
