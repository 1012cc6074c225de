namespace PagingSim.Tests.Support;

/// <summary>A temporary folder. Its name has a space and Hangul, so every test that uses one tries such a path.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("paging 과제 ").FullName;

    public string[] FileNames =>
        [
            .. Directory
                .GetFiles(Folder, "*", SearchOption.AllDirectories)
                .Select(Path.GetFileName)
                .Order(StringComparer.Ordinal),
        ];

    public string this[string name] => Path.Join(Folder, name);

    /// <summary>Every file's text, by its path.</summary>
    public SortedDictionary<string, string> Contents() =>
        new(
            Directory
                .GetFiles(Folder, "*", SearchOption.AllDirectories)
                .ToDictionary(path => Path.GetRelativePath(Folder, path).Replace('\\', '/'), File.ReadAllText),
            StringComparer.Ordinal
        );

    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] contents)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name]));
        File.WriteAllBytes(this[name], contents);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
