using System.CommandLine;
using PagingSim.Checker;
using PagingSim.Checker.Cases;
using PagingSim.Cli.Results;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;
using PagingSim.Shell.Terminals;

namespace PagingSim.Cli.Check;

internal sealed class CheckCommand(Terminal terminal)
{
    private readonly CheckOptions options = new();

    public Command Create()
    {
        var command = new CommandWithExamples(
            terminal,
            "check",
            "Hold a program against the golden cases, and show where it first goes wrong.",
            "pagingsim check --part 3-1 os3-1.c",
            "pagingsim check --part 3-2 --random 1000 --save smallest.bin ./a.out",
            "pagingsim check --part 3-2 -- python3 paging.py");
        options.AddTo(command);
        command.SetAction(args => Run(options.Read(args)));
        return command;
    }

    private static void RequireSafeOutputs(CheckRequest request)
    {
        foreach (string output in new[] { request.SavePath, request.JUnitPath }.OfType<string>())
        {
            OutputFile.RequireWritable(output);
            Array.ForEach(request.Program, input => OutputFile.RequireDifferent(output, input));
        }

        if (request is { SavePath: { } save, JUnitPath: { } junit } && Path.GetFullPath(save) == Path.GetFullPath(junit))
        {
            throw new UserError($"{save}: --save and --junit each need a file of their own");
        }
    }

    private static IEnumerable<(string Path, byte[] Contents)> Files(CheckResult check)
    {
        if (check is { Request.SavePath: { } save, Diagnosis: { } diagnosis })
        {
            yield return (save, diagnosis.Witness.Case.Workload.ToBinary());
        }

        if (check.Request.JUnitPath is { } junit)
        {
            yield return (junit, JUnitReport.Write(check));
        }
    }

    private int Run(CheckRequest request)
    {
        RequireSafeOutputs(request);
        var style = Style.For(terminal);
        using var interruption = new Interruption();
        CheckResult check;
        try
        {
            using var progress = new Progress(terminal, style);
            var cases = request.Folder is { } folder ? FolderCases.Read(folder, request.Variant) : BuiltInCases.For(request.Variant);
            check = ProgramChecker.Run(request, cases, progress, interruption.Token).GetAwaiter().GetResult();
        }
        catch (Exception error) when (error is OperationCanceledException or UserError && interruption.Token.IsCancellationRequested)
        {
            terminal.Complain("interrupted");
            return interruption.ExitCode;
        }

        OutputFile.WriteAll(Files(check));
        terminal.Print(new Screen(check, style).Write());
        return check.Passed ? ExitCode.Success : ExitCode.Failure;
    }
}
