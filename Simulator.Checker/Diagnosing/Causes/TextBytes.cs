using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program reads bytes, but loses those that are special in text. Their neighbours do no harm.</summary>
internal sealed class TextBytes : IStepCause
{
    public string Name => TextInput.Id;

    // The next pages, and the same entries of the next tables.
    private static readonly int[] Shifts = [-8, -1, 1, 8];

    public string Advice => OperatingSystem.IsWindows() ? "text-input.mode" : "text-input.bytes";

    public Step Step => Step.OneProcess;

    public bool Concerns(Workload input, Part part) =>
        input.Processes.Any(process =>
            StepInputs.IsSpecialInText(process.Pages.Length)
            || process.Pages.Any(page => StepInputs.IsSpecialInText(page))
        );

    public IEnumerable<Workload> Controls(Workload failing) =>
        Shifts.Select(shift => failing.Rewrite(process => Avoid(process.Pages, shift)));

    private static IEnumerable<byte> Avoid(ImmutableArray<byte> pages, int shift) =>
        pages.Select(page => (byte)NextOrdinary(page, shift)).Take(NextOrdinary(pages.Length, shift: -1));

    private static int NextOrdinary(int value, int shift) =>
        StepInputs.IsSpecialInText(value) ? NextOrdinary(value + shift, shift) : value;
}
