using PagingSim.Cli.Wording;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Something about a submission that a person should know. The key is that of a <c>remark.</c> in the phrasebook.</summary>
internal sealed record Remark(string Key, params object[] Values)
{
    private const int LongestValue = 300;

    /// <summary>It records a choice that was clear. Any other remark puts its row in the summary.</summary>
    public bool IsRoutine =>
        Key is "odd-name" or "by-behaviour" or "helpers" or "handouts-name" or "example-number" or "roster-settles";

    public string Say(Phrasebook book) => book.Say($"remark.{Key}", [.. Values.Select(value => Show(value, book))]);

    private static object Show(object value, Phrasebook book) =>
        value switch
        {
            string text => Columns.ClipFront(text, LongestValue),
            Remark inner => inner.Say(book),
            _ => value,
        };
}

/// <summary>A submission, or an archive in it, cannot be read.</summary>
internal sealed class UnreadableException(Remark why) : Exception(why.Key)
{
    public Remark Why => why;

    /// <summary>A limit refuses the whole submission. Damage spoils only its own archive.</summary>
    public bool IsOverLimit { get; private init; }

    public static UnreadableException OverLimit(string key, params object[] values) =>
        new(new Remark(key, values)) { IsOverLimit = true };
}
