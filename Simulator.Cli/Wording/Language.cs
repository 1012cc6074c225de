using System.CommandLine;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Terminals;

namespace PagingSim.Cli.Wording;

/// <summary>Chooses the language: the flag, then the variable, and then, for a person at a terminal, the system's.</summary>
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

    /// <summary>Whether the flag or the variable names one.</summary>
    public bool IsAsked => Asked is not null;

    private string? Asked => FromFlag() ?? FromVariable();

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

    public string TranslateError(Message message) => Choose(terminal.ErrorIsInteractive).Say(message);

    private Phrasebook Choose(bool isInteractive)
    {
        bool isKorean = Asked is null ? isInteractive && SystemIsKorean() : Asked == "ko";
        return isKorean ? Phrasebook.Korean : Phrasebook.English;
    }

    // Read apart from the parser, whose own refusals need a language too.
    private string? FromFlag()
    {
        foreach (var (index, word) in args.TakeWhile(word => word != "--").Index())
        {
            string[] pieces = word.Split(['=', ':'], 2);
            if (pieces[0] == Flag)
            {
                return pieces.ElementAtOrDefault(1) ?? args.ElementAtOrDefault(index + 1);
            }
        }

        return null;
    }

    private string? FromVariable()
    {
        string? code = terminal.Variable(Variable)?.Trim().Split('_', '-', '.')[0];
        return string.IsNullOrEmpty(code) ? null : code.ToLowerInvariant();
    }

    private bool SystemIsKorean()
    {
        string? locale = LocaleVariables
            .Select(terminal.Variable)
            .FirstOrDefault(value => !string.IsNullOrEmpty(value));
        if (locale is null)
        {
            return OperatingSystem.IsWindows() && WindowsConsole.SpeaksKorean;
        }

        // We write UTF-8, which a terminal that is set to EUC-KR would garble.
        return locale.Split('_', '.')[0] == "ko" && !locale.Contains("euc", StringComparison.OrdinalIgnoreCase);
    }
}
