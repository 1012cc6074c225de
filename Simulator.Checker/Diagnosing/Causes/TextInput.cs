using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program works when it is given the handout's listing instead of the bytes.</summary>
internal sealed class TextInput() : Cause(Id, Method.Setting)
{
    public const string Id = "text-input";

    // A program that reads bytes takes digits for a huge length, and is slow to fail on it.
    public override IEnumerable<Remedy> Propose(Trial failure) =>
        When(failure.Workload.IsPlain() && !failure.Theory.InputIsListing && !failure.HasReadItsInput, theory =>
            theory with
            {
                InputIsListing = true,
            }
        );

    public override Task<bool> Confirm(Lab lab, Trial before, Trial after) => ReadsItsInput(lab, after);

    public override bool ShowsBesideAnother(Trial before, Trial after) => Lessens(before, after);
}
