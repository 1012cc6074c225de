using PagingSim.Generator.Commands;
using PagingSim.Shell.Terminals;

namespace PagingSim.Tests.Support;

/// <summary>Runs a command line in this process.</summary>
internal sealed class MemoryTerminal : Terminal
{
    private readonly List<byte> output = [];
    private readonly List<byte> error = [];

    public Stream Input { get; init; } = Stream.Null;

    public Dictionary<string, string> Variables { get; } = [];

    public int? Columns { get; init; }

    public override int? Width => Columns;

    public bool IsInteractive { get; init; }

    public override bool InputIsInteractive => IsInteractive;

    public override bool OutputIsInteractive => IsInteractive;

    public override bool ErrorIsInteractive => IsInteractive;

    public override string Variable(string name) => Variables.GetValueOrDefault(name);

    public override Stream OpenInput() => Input;

    public override void WriteOutput(byte[] bytes) => output.AddRange(bytes);

    public override void WriteError(byte[] bytes) => error.AddRange(bytes);

    public Outcome Generator(params string[] args) => Finish(GeneratorRoot.Run(args, this));

    public Outcome Finish(int exit) => new(exit, [.. output], Encoding.UTF8.GetString([.. error]));
}
