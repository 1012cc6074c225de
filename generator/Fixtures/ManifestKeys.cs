using PagingSim.Generator.Model;
using PagingSim.Generator.Port;
using PagingSim.Shell.Errors;

namespace PagingSim.Generator.Fixtures;

/// <summary>Says what each key of the manifest allows.</summary>
internal static class ManifestKeys
{
    /// <param name="key">Its path from a fixture, such as <c>source.seed</c>.</param>
    public static UserError Refuse(string key) => new(Describe(key, Allowed(key)));

    public static UserError RefuseAtTheTop(string file, string key) =>
        new($"{file}: {Describe(key, AllowedAtTheTop(key))}");

    private static string Describe(string key, string? allowed) =>
        allowed is null
            ? $"the key \"{key}\" is unknown here; see \"The manifest\" in docs/fixtures.md"
            : $"{(key == "" ? "this" : $"\"{key}\"")} is missing, repeated or wrong; allowed: {allowed}";

    private static string? AllowedAtTheTop(string key) =>
        key switch
        {
            "version" => "1 (a newer manifest needs a newer PagingSim)",
            "header" => "true or false",
            "fixtures" => "a list of fixtures",
            _ => null,
        };

    private static string? Allowed(string key) =>
        key switch
        {
            "" or "endings" => "an object",
            "graded" or "course" => "true or false",
            "name" => Manifest.NameRule,
            "purpose" => "one line of text, saved as UTF-8",
            "source" => "only \"listing\", or \"processes\" and \"seed\" with an optional \"geometry\"",
            "source.listing" => "a list of strings",
            "source.processes" => $"a whole number from 1 to {CourseGenerator.MaxProcesses}",
            "source.seed" => $"a whole number from 0 to {uint.MaxValue}",
            "source.geometry" => "a string such as \"32,256,64\"",
            "endings.3-1" or "endings.3-2" => string.Join(", ", Names.Endings.Select(ending => ending.Name)),
            _ => null,
        };
}
