namespace PagingSim.Checker.Running;

/// <summary>Finds programs as a shell does.</summary>
internal static class SearchPath
{
    public static string Value => Environment.GetEnvironmentVariable("PATH") ?? "";

    public static bool Has(string name) => Find(name).Any();

    public static IEnumerable<string> Find(string name)
    {
        string[] names = OperatingSystem.IsWindows() ? [name, $"{name}.exe"] : [name];
        return Value.Split(Path.PathSeparator).SelectMany(_ => names, Path.Join).Where(File.Exists);
    }
}
