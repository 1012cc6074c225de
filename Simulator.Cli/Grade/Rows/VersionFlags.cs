using PagingSim.Cli.Grade.Intake;
using PagingSim.Generator.Model;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>Where the rule for which version counts may have got it wrong, so that a person has to decide.</summary>
internal sealed class VersionFlags(Work work, Part part, SettleCommands commands)
{
    private readonly List<PartVersion> versions = work.VersionsOf(part);

    public IEnumerable<RowNote> Find()
    {
        if (work.Counting(part) is not { } counting)
        {
            return [];
        }

        RowNote?[] ofTheCounting =
        [
            IsWorseThanAnother(counting),
            HasNewWorkBesideAChoice(),
            GotWorse(counting),
            IsOutdated(counting),
        ];
        return ofTheCounting.OfType<RowNote>().Concat(CameAgain(counting));
    }

    // Kim passed in week 1, and in week 2 uploads a draft that fails.
    private RowNote? IsWorseThanAnother(PartVersion counting)
    {
        bool wasShownBefore = work.Histories.Count == 1 && work.FirstWith(counting) is { IsOld: true };
        var better = versions.FindLast(version => counting.Result.Mark.IsWorseThan(version.Result.Mark));
        if (better is null || wasShownBefore || work.ChoiceOf(part) is not null)
        {
            return null;
        }

        var remark = new Remark("worse", part.Name(), counting.Result.Mark.Describe(), better.Result.Mark.Describe());
        return Flag(remark, $"{counting.Checksum} {better.Checksum}", commands.Use(better));
    }

    // The assistant repaired Kim's source, and then Kim uploads another.
    private RowNote? HasNewWorkBesideAChoice()
    {
        var later = versions.FindLast(version => !version.IsFromTheStaff && version.Turn > work.ChoiceOf(part)?.Turn);
        return later is null
            ? null
            : Flag(new Remark("new-beside-choice", part.Name(), later.Download), later.Checksum, commands.Use(later));
    }

    // Kim passed, and fails the cases of a recheck with --random 200.
    private RowNote? GotWorse(PartVersion counting) =>
        counting.Result.BetterBefore is { } before
            ? Flag(
                new Remark("got-worse", part.Name(), counting.Result.Mark.Describe(), before.Describe()),
                $"{counting.Checksum} {counting.Result.Drops}"
            )
            : null;

    // Someone edited or deleted sources/3-1/KIM/os3-1.c before a recheck.
    private RowNote? IsOutdated(PartVersion counting) =>
        counting.Result.IsOutdated ? Flag(new Remark("not-rechecked", part.Name()), counting.Checksum) : null;

    // Kim uploads A, then B, and then A is in a download again. Kim may have gone back, or the download may be an old one.
    // It is different when A is still on the site after B came by e-mail: there, Kim has handed in nothing new.
    private IEnumerable<RowNote> CameAgain(PartVersion counting)
    {
        var withThePart = work.Submissions.FindAll(submission => submission.Parts[(int)part] is not null);
        bool IsAChange(Submission submission) =>
            withThePart
                .TakeWhile(earlier => !ReferenceEquals(earlier, submission))
                .LastOrDefault(earlier => earlier.Sender.CameTheSameWayAs(submission.Sender))
                ?.Parts[(int)part] != submission.Parts[(int)part];

        // A later change, from anyone, settles the question or raises its own.
        if (withThePart.FindLast(IsAChange) is not { IsOld: false } last || last.Has(counting))
        {
            yield break;
        }

        bool isAfterTheChoice = last.Turn > (work.ChoiceOf(part)?.Turn ?? 0);
        if (work.Find(part, last.Parts[(int)part]) is { } again && again.Turn < last.Turn && isAfterTheChoice)
        {
            var remark = new Remark("came-again", part.Name());
            yield return Flag(remark, $"{counting.Checksum} {again.Checksum}", commands.Use(again));
        }
    }

    private RowNote Flag(Remark remark, string subject, string? command = null) =>
        RowNote.Of(remark) with
        {
            Subject = subject,
            Topic = $"{remark.Key} {part.Name()}",
            Command = command,
        };
}
