using System.CommandLine;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Terminals;

namespace PagingSim.Cli.Wording;

/// <summary>Chooses the language: the flag, then the variable, and then the system's, but that only for a person at a terminal.</summary>
internal sealed class Language(string[] args, Terminal terminal)
{
    private const string Flag = "--lang";
    private const string Variable = "PAGINGSIM_LANG";

    private static readonly string[] LocaleVariables = ["LC_ALL", "LC_MESSAGES", "LANG"];

    /// <exception cref="UserError">The variable names a language that we lack.</exception>
    public Phrasebook OfOutput =>
        Asked is null or "ko" or "en"
            ? Choose(terminal.OutputIsInteractive)
            : throw new UserError($"{Variable}: found \"{terminal.Variable(Variable)}\"; allowed: ko, en");

    // Read apart from the parser, whose own refusals need a language too.
    private string? Asked =>
        args.TakeWhile(word => word != "--")
            .SelectMany(word => word.StartsWith(Flag, StringComparison.Ordinal) ? word.Split(['=', ':'], 2) : [word])
            .SkipWhile(word => word != Flag)
            .ElementAtOrDefault(1)
        ?? (
            terminal.Variable(Variable)?.Trim().Split('_', '-', '.')[0].ToLowerInvariant() is { Length: > 0 } named
                ? named
                : null
        );

    // We write UTF-8, which a terminal that is set to EUC-KR would garble.
    private bool SystemIsKorean =>
        LocaleVariables.Select(terminal.Variable).FirstOrDefault(locale => !string.IsNullOrEmpty(locale)) is { } locale
            ? locale.Split('_', '.')[0] == "ko" && !locale.Contains("euc", StringComparison.OrdinalIgnoreCase)
            : OperatingSystem.IsWindows() && WindowsConsole.SpeaksKorean;

    public static Option<string> CreateOption()
    {
        var option = Options.OneOf<string>(
            Flag,
            "The language of explanations. Default: PAGINGSIM_LANG, or a terminal's.",
            [new("ko", "ko"), new("en", "en")]
        );
        option.Recursive = true;
        return option;
    }

    public string TranslateError(string message) =>
        Choose(terminal.ErrorIsInteractive) is { Language: "ko" } book
            ? new Translator(book).Translate(message)
            : message;

    private Phrasebook Choose(bool isInteractive) =>
        Asked == "ko" || (Asked is null && isInteractive && SystemIsKorean) ? Phrasebook.Korean : Phrasebook.English;
}
