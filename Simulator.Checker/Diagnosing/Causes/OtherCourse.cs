namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>Another university sets a similar assignment, to which none of our advice applies.</summary>
internal sealed class OtherCourse : IVisibleCause
{
    public const string Id = "other-course";

    public string Name => Id;

    public async Task<bool> VoidsExperiments(Lab lab, Trial failure) => await See(lab, failure) is not null;

    public Task<Finding?> See(Lab lab, Trial failure) =>
        Task.FromResult(failure.Printed.Lines.Exists(IsTheirs) ? new Finding(Name) : null);

    private static bool IsTheirs(ReportLine line) => line.Mentions("[PAGE]") && line.Mentions("-> [FRAME]");
}
