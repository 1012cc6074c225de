using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using PagingSim.Shell.Errors;

namespace PagingSim.Shell.Commands;

/// <summary>The options that commands share, and parsers that say what was found and what is allowed.</summary>
internal static class Options
{
    public static Option<string?> Path(string name, string placeholder, string description) =>
        Of<string?>(name, placeholder, description, PathName);

    public static Option<bool> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<T> OneOf<T>(string name, string description, Choice<T>[] choices) =>
        Of(name, string.Join('|', choices.Select(choice => choice.Name)), description, text => Choose(text, choices));

    public static Option<T> Of<T>(string name, string placeholder, string description, Func<string, T> parse) =>
        new(name)
        {
            HelpName = placeholder,
            Description = description,
            CustomParser = Parser(name, parse),
        };

    public static Argument<T> Argument<T>(string name, string description, Func<string, T> parse) =>
        new(name) { Description = description, CustomParser = Parser(name, parse) };

    public static T Choose<T>(string text, Choice<T>[] choices) =>
        (
            Array.Find(choices, choice => choice.Name == text)
            ?? throw new UserError(
                $"found \"{text}\"; allowed: {string.Join(", ", choices.Select(choice => choice.Name))}"
            )
        ).Value;

    public static long WholeNumber(string text, long min, long max) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long value)
        && value >= min
        && value <= max
            ? value
            : throw new UserError($"found \"{text}\"; allowed: a whole number from {min} to {max}");

    /// <summary>The parser takes an unknown option for a value, which would then be read or written as a file.</summary>
    public static string PathName(string text) =>
        text switch
        {
            "" => throw new UserError("the name is empty"),
            ['-', _, ..] => throw new UserError(
                $"found \"{text}\", which is no option here; for a file of that name, write ./{text}"
            ),
            _ => text,
        };

    private static Func<ArgumentResult, T?> Parser<T>(string name, Func<string, T> parse) =>
        result =>
        {
            try
            {
                return parse(result.Tokens[0].Value);
            }
            catch (UserError error)
            {
                result.AddError($"{name}: {error.Message}");
                return default;
            }
        };
}
