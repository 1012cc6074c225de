using PagingSim.Cli.Wording;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>A value that a remark puts into the reader's language.</summary>
internal interface IWorded
{
    string Say(Phrasebook book);
}

/// <summary>The names are a stored format.</summary>
internal enum Topic
{
    /// <summary>A source that neither part took. It is a flag as long as a part does not pass.</summary>
    LeftOver,

    /// <summary>It holds as long as its upload's report counts.</summary>
    Report,

    /// <summary>It holds until a person says whose the row is.</summary>
    Owner,
}

/// <summary>Something about a submission that a person should know. The key is that of a <c>remark.</c> in the phrasebook.</summary>
internal sealed record Remark(string Key, params object[] Values) : IWorded
{
    private const int LongestValue = 300;

    /// <summary>It leaves nothing for a person to decide. Any other remark flags its row.</summary>
    public bool IsRoutine { get; init; }

    /// <summary>The part that it is about, if it is about only one.</summary>
    public Part? Part { get; init; }

    /// <summary>What it is about, if it holds for longer than its upload is the latest.</summary>
    public Topic? Topic { get; init; }

    public static Remark Routine(string key, params object[] values) => new(key, values) { IsRoutine = true };

    /// <summary>Something with the download that it came in, such as "os3-1.c from late.zip", where that is known.</summary>
    public static object From(string? download, object what) =>
        download is null ? what : new Remark("from", what, download);

    public string Say(Phrasebook book) => book.Say($"remark.{Key}", [.. Values.Select(value => Show(value, book))]);

    private static object Show(object value, Phrasebook book) =>
        value switch
        {
            string text => Columns.ClipFront(text, LongestValue),
            IWorded inner => inner.Say(book),
            IEnumerable<IWorded> several => string.Join(", ", several.Select(inner => inner.Say(book))),
            ReportKind kind => book.Say(Phrasebook.Key("report", kind)),
            Message problem => book.Say(problem),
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
