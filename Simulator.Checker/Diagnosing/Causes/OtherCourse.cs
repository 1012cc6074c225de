namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>Another university sets a similar assignment, to which none of our advice applies.</summary>
internal sealed class OtherCourse() : Cause(Id, Method.Setting)
{
    public const string Id = "other-course";

    public override IEnumerable<Remedy> Propose(Trial failure) =>
        When(
            failure
                .Run.Output.Split('\n')
                .Any(line =>
                    line.Contains("[PAGE]", StringComparison.Ordinal)
                    && line.Contains("-> [FRAME]", StringComparison.Ordinal)
                ),
            theory => theory.Excuse(Aspects.All)
        );
}
