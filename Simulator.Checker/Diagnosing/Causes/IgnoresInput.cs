using System.Globalization;
using PagingSim.Checker.Judging;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program ends with every byte of its input still there, in a pipe and in a file.</summary>
internal sealed class IgnoresInput : IVisibleCause
{
    public const string Id = "ignores-input";

    public string Name => Id;

    public async Task<Finding?> See(Lab lab, Trial failure)
    {
        if (!failure.Workload.IsOfTheFirstStep() || failure.Run.WasStopped)
        {
            return null;
        }

        if (!await LeavesAll(lab, failure, isFile: false) || !await LeavesAll(lab, failure, isFile: true))
        {
            return null;
        }

        // A program that crashes may have been about to read, unless it crashed on a file that it could not open.
        bool wasAboutToRead = failure.Run.Crashed && await lab.FindError(failure) is not { Kind: ErrorKind.NullFile };
        return wasAboutToRead ? null : new Finding(Name, new Fact(FactKind.InputUnread));
    }

    private static async Task<bool> LeavesAll(Lab lab, Trial failure, bool isFile)
    {
        var conditions = failure.Theory.Conditions with { CountsUnreadInput = true, InputIsFile = isFile };
        var counted = await lab.Observe(failure, conditions);
        return BytesLeft(counted) == failure.Theory.Encode(failure.Workload).Length;
    }

    // Whatever is not a number gives 0, and no input of the first step is empty.
    private static int BytesLeft(Observation? counted)
    {
        _ = int.TryParse(counted?.Run.Output, CultureInfo.InvariantCulture, out int bytes);
        return bytes;
    }
}
