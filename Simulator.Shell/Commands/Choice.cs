namespace PagingSim.Shell.Commands;

/// <summary>A word that a user may type, and what it stands for.</summary>
internal sealed record Choice<T>(string Name, T Value);
