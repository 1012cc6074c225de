namespace PagingSim.Checker.Running;

/// <summary>Finds programs as a shell does.</summary>
internal static class SearchPath
{
    public static string Value => Environment.GetEnvironmentVariable("PATH") ?? "";

    public static bool Has(string name) => Find(name).Any();

    /// <summary>Windows finds name.exe by itself, but a script only by its whole name.</summary>
    public static string WithScriptExtension(string name)
    {
        if (!OperatingSystem.IsWindows() || Path.HasExtension(name) || Has(name) || File.Exists($"{name}.exe"))
        {
            return name;
        }

        string[] scripts = [$"{name}.cmd", $"{name}.bat"];
        return scripts.Where(File.Exists).Concat(scripts.SelectMany(Find)).FirstOrDefault(name);
    }

    public static IEnumerable<string> Find(string name)
    {
        string[] names = OperatingSystem.IsWindows() ? [name, $"{name}.exe"] : [name];
        return Value.Split(Path.PathSeparator).SelectMany(_ => names, Path.Join).Where(File.Exists);
    }
}
