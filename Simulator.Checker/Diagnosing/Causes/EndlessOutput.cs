using PagingSim.Checker.Running;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program is stopped for printing too much, on either stream.</summary>
internal sealed class EndlessOutput : IVisibleCause
{
    public string Name => "endless-output";

    public Task<Sighting?> See(Lab lab, Trial failure) =>
        Task.FromResult(
            failure.Run.StoppedFor switch
            {
                Ruling.FloodedOutput => new Sighting(Name),
                Ruling.FloodedError => new Sighting($"{Name}.stderr"),
                _ => null,
            }
        );
}
