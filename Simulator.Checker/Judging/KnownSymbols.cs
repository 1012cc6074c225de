namespace PagingSim.Checker.Judging;

/// <summary>The functions and lines that sanitized runs have looked up, so that no address is looked up twice.</summary>
internal sealed class KnownSymbols
{
    // An address in inlined code has an entry for each function that it lies in.
    private readonly Dictionary<(string Module, string Offset), List<CallSite>> entries = [];

    /// <param name="findings">Of a run that looked its symbols up.</param>
    public void Learn(IEnumerable<SanitizerFinding> findings)
    {
        foreach (var stack in findings.SelectMany(StacksOf))
        {
            foreach (var sites in stack.Where(HasAnAddress).GroupBy(AddressOf))
            {
                entries.TryAdd(sites.Key, [.. sites.Distinct()]);
            }
        }
    }

    /// <summary>The findings of a run without symbols, with them. This is null when an address is not known yet.</summary>
    public List<SanitizerFinding>? Complete(List<SanitizerFinding> findings)
    {
        // Every program has findings that do not pass through it: the C library never frees the buffers of stdio.
        var own = findings.Where(finding => finding.Stack.Any(site => site.IsInTheProgram));
        var sites = own.SelectMany(StacksOf).SelectMany(stack => stack).Where(HasAnAddress);
        if (!sites.Select(AddressOf).All(entries.ContainsKey))
        {
            return null;
        }

        return findings.ConvertAll(finding =>
            finding with
            {
                Stack = Complete(finding.Stack),
                Allocation = Complete(finding.Allocation),
                Release = Complete(finding.Release),
            }
        );
    }

    private static IEnumerable<IReadOnlyList<CallSite>> StacksOf(SanitizerFinding finding) =>
        [finding.Stack, finding.Allocation, finding.Release];

    // Undefined behaviour is reported by its line, with or without symbols.
    private static bool HasAnAddress(CallSite site) => site.Offset != "";

    private static (string, string) AddressOf(CallSite site) => (site.Module, site.Offset);

    private List<CallSite> Complete(IReadOnlyList<CallSite> stack) =>
        [.. stack.SelectMany(site => entries.GetValueOrDefault(AddressOf(site), [site]))];
}
