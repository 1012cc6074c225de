using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program reads bytes, but loses those that are white space, or that end a text file on Windows.</summary>
internal sealed class TextBytes() : Cause(TextInput.Id, Method.Input)
{
    private static readonly int[] Shifts = [-8, -1, 1, 8];

    public override string Advice => OperatingSystem.IsWindows() ? "text-input.mode" : "text-input.bytes";

    public override IEnumerable<Remedy> Propose(Trial failure) =>
        When(failure.Workload.Processes.Any(process => process.Pages.Any(page => IsSpecial(page))), theory =>
            theory.Repair(workload => Avoid(workload, shift: 1))
        );

    // Little but such bytes is left in the smallest input, and their neighbours do no harm. A lost byte may only show in the next record.
    public override async Task<bool> Confirm(Lab lab, Trial before, Trial after) =>
        before.Workload.Processes is [{ Pages: { Length: <= 2 } pages }, ..] and { Length: <= 2 }
        && pages.Any()
        && pages.All(page => IsSpecial(page))
        && await lab.PassesAll(Shifts.Select(shift => Avoid(before.Workload, shift)), before.Theory);

    private static bool IsSpecial(int value) => value is (>= '\t' and <= '\r') or 0x1A or ' ';

    private static int Leave(int value, int shift) => IsSpecial(value) ? Leave(value + shift, shift) : value;

    private static Workload Avoid(Workload workload, int shift) =>
        workload.Rewrite(process =>
            process
                .Pages.Select(page => (byte)(Leave(page, shift) % workload.Geometry.Pages))
                .Take(Leave(process.Pages.Length, shift: -1))
        );
}
