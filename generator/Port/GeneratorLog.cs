namespace PagingSim.Generator.Port;

/// <summary>What <c>os3-gen.c</c> writes to standard error, trailing spaces included.</summary>
internal static class GeneratorLog
{
    public static string Write(Workload workload) =>
        $"Generate() start num_processes = {workload.Processes.Length}\n"
        + string.Concat(workload.Processes.Select(Describe))
        + "Generate() end\n";

    private static string Describe(ProcessInput process) =>
        $"# PID={process.Pid:D2}\n# REF_LEN={process.Pages.Length:D3}\n"
        + string.Concat(process.Pages.Select(page => $"{page:D2} "))
        + "\n";
}
