using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Generator.Model;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>Where the version that counts may be the wrong one, also in a plain row.</summary>
internal sealed class VersionFlags(Work work, PartVersion counting, SettleCommands commands)
{
    private readonly Part part = counting.Part;

    public IEnumerable<RowNote> Find()
    {
        // Kim passed in week 1, and in week 2 uploads a draft that fails.
        var score = counting.Result.Score;
        if (work.VersionsOf(part).FindLast(version => IsBetter(version.Result)) is { } better)
        {
            yield return Offer(better, new Remark("worse", part.Name(), score, better.Result.Score));
        }

        // Kim passed, and fails the cases of a recheck with --random 200.
        if (counting.Result.BetterBefore is { } before)
        {
            yield return RowNote.Of(new Remark("got-worse", part.Name(), score, before));
        }

        if (FindWhatCameAgain() is { } again)
        {
            yield return Offer(again, new Remark("came-again", part.Name()));
        }
    }

    // A version that fails only a random case has more cases than one that never got to them.
    private bool IsBetter(Result other)
    {
        bool haveOneExam = !other.IsOutdated && !counting.Result.IsOutdated;
        var score = counting.Result.Score;
        return score.IsWorseThan(other.Score)
            || (haveOneExam && score.Standing == Standing.Fail && score.Passed < other.Score.Passed);
    }

    // Kim uploads A, then B, and then A is in a download again. Kim may have gone back, or the download may be an old one.
    // It is different when A is still on the site after B came by e-mail: there, Kim has handed in nothing new.
    private PartVersion? FindWhatCameAgain()
    {
        var withThePart = work.Submissions.FindAll(submission => submission.Parts[(int)part] is not null);
        bool IsAChange(Submission submission) =>
            withThePart
                .TakeWhile(earlier => !ReferenceEquals(earlier, submission))
                .LastOrDefault(earlier => earlier.Sender.CameTheSameWayAs(submission.Sender))
                ?.Parts[(int)part] != submission.Parts[(int)part];

        // A later change, from anyone, settles the question or raises its own.
        var last = withThePart.FindLast(IsAChange);
        var version = work.Find(part, last?.Parts[(int)part]);
        return version != counting && version?.Turn < last?.Turn ? version : null;
    }

    private RowNote Offer(PartVersion version, Remark remark) =>
        RowNote.Of(remark) with
        {
            Command = StoredProgram.Of(work, version).ToList() is [var only] ? commands.Use(part, only.Id) : null,
        };
}
