using PagingSim.Generator.Model;

namespace PagingSim.Generator.Fixtures;

/// <summary>A fixture in one part, which has one snapshot.</summary>
internal sealed record GoldenCase(Fixture Fixture, Part Part)
{
    public const string Verified = ".verified.txt";
    public const string Received = ".received.txt";

    /// <summary>Such as <c>3-1/test3</c>.</summary>
    public string Name => NameOf(Part, Fixture.Name);

    public static string NameOf(Part part, string fixture) => $"{part.Name()}/{fixture}";

    public static IEnumerable<GoldenCase> Of(Fixture fixture) =>
        Enum.GetValues<Part>().Select(part => new GoldenCase(fixture, part));

    public string VerifiedPath(string snapshots) => Path.Join(snapshots, Part.Name(), Fixture.Name + Verified);

    public string ReceivedPath(string snapshots) => Path.Join(snapshots, Part.Name(), Fixture.Name + Received);
}
