using PagingSim.Cli.Grade.Intake;

namespace PagingSim.Tests.Cli.Grade;

internal static class Downloads
{
    /// <summary>As a first run opens it.</summary>
    public static Download Open(string source, Roster roster = null) =>
        new(source, new SiteDetector(Chosen: null, Earlier: null, roster ?? Roster.None));
}
