using System.Text.Json.Serialization;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Wording;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>A remark as it is stored: in words, since a later release may not know its key. Unless it is routine, it is a flag.</summary>
internal sealed record RowNote(string English, string Korean, bool IsRoutine, Part? Part = null, Topic? Topic = null)
    : IWorded
{
    /// <summary>The command that would act on it, if there is an obvious one.</summary>
    [JsonIgnore]
    public string? Command { get; init; }

    public static RowNote Of(Remark remark) =>
        new(remark.Say(Phrasebook.English), remark.Say(Phrasebook.Korean), remark.IsRoutine, remark.Part, remark.Topic);

    /// <summary>Without its command.</summary>
    public string Say(Phrasebook book) => book == Phrasebook.Korean ? Korean : English;

    public string In(Phrasebook book) =>
        Command is null || IsRoutine ? Say(book) : book.Say("remark.with-command", Say(book), Command);
}
