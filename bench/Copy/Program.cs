// The least that a native .NET program can do with its input: the baseline for the start-up of `pagingsim run`.
using var input = Console.OpenStandardInput();
using var output = Console.OpenStandardOutput();
input.CopyTo(output);
