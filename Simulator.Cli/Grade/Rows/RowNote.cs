using System.Text.Json.Serialization;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Wording;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>A remark as it is stored: in words, since a later release may not know its key. Unless it is routine, it is a flag.</summary>
internal sealed record RowNote(string English, string Korean, bool IsRoutine, Part? Part = null)
{
    /// <summary>The upload or the version that it is about, so that the same words about another one are a new flag.</summary>
    [JsonIgnore]
    public string? Subject { get; init; }

    /// <summary>Stands for its words in its key, when those have counts that a recheck changes.</summary>
    [JsonIgnore]
    public string? Topic { get; init; }

    /// <summary>The command that would act on it, if there is an obvious one.</summary>
    [JsonIgnore]
    public string? Command { get; init; }

    public static RowNote Of(Remark remark) =>
        new(remark.Say(Phrasebook.English), remark.Say(Phrasebook.Korean), remark.IsRoutine, remark.Part);

    public string In(Phrasebook book)
    {
        string text = book == Phrasebook.Korean ? Korean : English;
        return Command is null || IsRoutine ? text : book.Say("remark.with-command", text, Command);
    }

    /// <summary>What <c>settle --ok</c> remembers of a flag.</summary>
    public string Key() => Checksum.Of([Subject ?? "", Topic ?? English]);
}
