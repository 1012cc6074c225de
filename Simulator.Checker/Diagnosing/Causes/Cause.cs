using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>Sets a cause aside.</summary>
internal delegate Theory Remedy(Theory theory);

internal enum Method
{
    /// <summary>Changes the input.</summary>
    Input,

    /// <summary>Changes the conditions, or what is accepted.</summary>
    Setting,

    /// <summary>Changes how the source is compiled, which takes a while.</summary>
    Build,

    /// <summary>Predicts the wrong output.</summary>
    Prediction,
}

/// <summary>A cause is named when one of its remedies makes the fault go, and its controls rule out a coincidence.</summary>
/// <param name="name">A released name keeps its meaning.</param>
/// <param name="method">The kind of experiment.</param>
internal abstract class Cause(string name, Method method)
{
    public const string Unexplained = "unexplained";
    public const string Unsteady = "unsteady";

    public string Name => name;

    public Method Method => method;

    /// <summary>Tells apart the forms of a cause that need different advice.</summary>
    public virtual string Advice => name;

    /// <summary>The experiments that are worth making on this failure.</summary>
    public abstract IEnumerable<Remedy> Propose(Trial failure);

    /// <summary>The controls, for a remedy that turned one trial into the other.</summary>
    public virtual Task<bool> Confirm(Lab lab, Trial before, Trial after) => Task.FromResult(true);

    /// <summary>Whether a remedy that leaves another fault on the same input has still shown this one.</summary>
    public virtual bool ShowsBesideAnother(Trial before, Trial after) => false;

    protected static IEnumerable<Remedy> When(bool applies, params IEnumerable<Remedy> remedies) =>
        applies ? remedies : [];

    protected static bool Lessens(Trial before, Trial after) =>
        after.Aspects != before.Aspects && before.Aspects.HasFlag(after.Aspects);

    /// <summary>The program can read an input that it has not seen.</summary>
    protected static async Task<bool> ReadsItsInput(Lab lab, Trial trial) =>
        (await lab.Try(Samples.Varied(trial.Workload), trial.Theory)).HasReadItsInput;
}
