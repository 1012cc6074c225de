using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Runtime.CompilerServices;
using PagingSim.Shell.Errors;

namespace PagingSim.Shell.Commands;

/// <summary>The options that commands share, and parsers that say what was found and what is allowed.</summary>
internal static class Options
{
    // The parser keeps only the text of an error, which could not be translated.
    private static readonly ConditionalWeakTable<SymbolResult, Message> Problems = [];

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

    /// <summary>Whether the user typed it. An option that has a default always has a value.</summary>
    public static bool IsGiven(this ParseResult args, Option option) => args.GetResult(option) is { Implicit: false };

    public static T Choose<T>(string text, Choice<T>[] choices)
    {
        if (Array.Find(choices, choice => choice.Name == text) is not { } chosen)
        {
            throw Refuse(text, Message.Plain(string.Join(", ", choices.Select(choice => choice.Name))));
        }

        return chosen.Value;
    }

    public static long WholeNumber(string text, long min, long max)
    {
        bool isANumber = long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long value);
        if (!isANumber || value < min || value > max)
        {
            throw Refuse(text, new Message("whole-number", $"a whole number from {min} to {max}"));
        }

        return value;
    }

    public static UserError Refuse(string found, Message allowed) =>
        new("choice", $"found \"{found}\"; allowed: {allowed}");

    /// <summary>Why one of our parsers refused this option or argument, if one did.</summary>
    public static Message? ProblemWith(SymbolResult symbol) =>
        Problems.TryGetValue(symbol, out var problem) ? problem : null;

    /// <summary>The parser takes an unknown option for a value, which would then be read or written as a file.</summary>
    public static string PathName(string text) =>
        text switch
        {
            "" => throw new UserError("empty-name", $"the name is empty"),
            ['-', _, ..] => throw new UserError(
                "stray-name",
                $"found \"{text}\", which is not an option here; for a file of that name, write ./{text}"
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
                var problem = error.Problem.At(name);
                Problems.AddOrUpdate(result.Parent as OptionResult ?? (SymbolResult)result, problem);
                result.AddError(problem.ToString());
                return default;
            }
        };
}
