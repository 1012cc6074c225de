using PagingSim.Checker.Cases;
using PagingSim.Checker.Judging;

namespace PagingSim.Checker.Diagnosing;

/// <summary>A kind of bug that can be named. Each interface below is one way to prove it.</summary>
internal interface ICause
{
    /// <summary>A released name keeps its meaning.</summary>
    string Name { get; }
}

/// <summary>It is seen directly, on the failing input.</summary>
internal interface IVisibleCause : ICause
{
    /// <summary>Whether it would make the results of experiments meaningless, so that none is made.</summary>
    Task<bool> VoidsExperiments(Lab lab, Trial failure) => Task.FromResult(false);

    Task<Finding?> See(Lab lab, Trial failure);

    /// <summary>Whether it may be only a symptom of a bug that is known already.</summary>
    bool MayFollowFrom(Bug earlier) => false;
}

/// <summary>Setting it aside, alone or with others, makes the program wholly right.</summary>
internal interface ICurableCause : ICause
{
    /// <summary>The changes to the theory that are worth trying on this failure.</summary>
    IEnumerable<Change> Propose(Trial failure);

    /// <summary>A cheap look that can save a costly experiment.</summary>
    Task<bool> IsWorthTrying(Lab lab, Trial failure) => Task.FromResult(true);

    /// <summary>Rules out a coincidence, once a theory has made the program right.</summary>
    Task<bool> Control(Lab lab, Trial failure, Theory cured) => Task.FromResult(true);

    /// <summary>Whether an input stays unpredictable even with this cause set aside, and so belongs to it.</summary>
    bool Spoils(Workload input) => false;
}

/// <summary>It is one step's own: only the inputs that it concerns fail, and they pass once they are changed.</summary>
internal interface IStepCause : ICause
{
    Step Step { get; }

    /// <summary>Which advice fits, for a cause that has several forms.</summary>
    string Advice => Name;

    bool Concerns(Workload input, Part part) => Step.IsReachedBy(input, part);

    /// <summary>Inputs that are like a failing one but for this cause, and so must pass.</summary>
    IEnumerable<Workload> Controls(Workload failing);
}

internal delegate Theory Change(Theory theory);

/// <summary>A cause as it was seen: which advice fits, and what seeing it has shown.</summary>
internal sealed record Finding(string Advice, params IReadOnlyList<Fact> Facts)
{
    /// <summary>A trial that shows more than the failing one does.</summary>
    public Trial? ShownBy { get; init; }

    /// <summary>Its line, when it took a special run to find that.</summary>
    public SourceError? Error { get; init; }

    /// <summary>The form of the assignment that the program solves, if that is another.</summary>
    public Variant? Solves { get; init; }
}
