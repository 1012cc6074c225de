using PagingSim.Cli.Wording;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Something about a submission that a person should know. The key is that of a <c>remark.</c> in the phrasebook.</summary>
internal sealed record Remark(string Key, params object[] Values)
{
    /// <summary>It records a choice that was clear, and needs no decision.</summary>
    public bool IsRoutine => Key is "odd-name" or "by-behaviour" or "helpers";

    public string Say(Phrasebook book) =>
        book.Say(
            $"remark.{Key}",
            [.. Values.Select(value => value is string text ? Columns.ClipFront(text, 300) : value)]
        );
}

/// <summary>A submission, or an archive in it, cannot be read.</summary>
internal sealed class UnreadableException(Remark why, bool isOverLimit = false) : Exception(why.Key)
{
    public Remark Why => why;

    /// <summary>A limit refuses the whole submission. Damage spoils only its own archive.</summary>
    public bool IsOverLimit => isOverLimit;
}
