namespace PagingSim;

/// <summary>An error's English, with the key and the values that let the tool say it in another language.</summary>
/// <param name="Key">Names the sentence.</param>
/// <param name="English">The sentence. A value in it may be a message too.</param>
internal sealed record Message(string? Key, FormattableString English)
{
    /// <summary>Text that has no translation, or that is translated already.</summary>
    public static Message Plain(string text) => new(Key: null, $"{text}");

    /// <summary>This message, after the file or the place that it is about.</summary>
    public Message At(object place) => new(Key: null, $"{place}: {this}");

    public override string ToString() => FormattableString.Invariant(English);
}
