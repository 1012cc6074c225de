namespace PagingSim.Checker.Diagnosing;

/// <summary>Compares two reports thing by thing, where the judge stops at the first line that differs.</summary>
internal sealed class ReportComparison(List<ReportLine> ours, List<ReportLine> output, Part part)
{
    private readonly List<ReportLine> theirs = output.FindAll(line => line.IsOfTheReport);
    private readonly bool isReadable = IsReadable(ours, output);
    private readonly List<Fact> facts = [];

    public bool StopIsOnStandardError { get; init; }

    /// <summary>A line that cannot be read might be any of those that seem to be missing.</summary>
    public static bool IsReadable(List<ReportLine> ours, List<ReportLine> output)
    {
        bool MayBeOfTheReport(ReportLine line) =>
            line is { Kind: LineKind.Foreign, Numbers.Length: 3 or 4 } && !TraceFacts.IsAnAccess(line.Text);
        bool seemsShort = output.Count(line => line.IsOfTheReport) < ours.Count;
        return !Has(output, LineKind.Garbled) && !(seemsShort && output.Exists(MayBeOfTheReport));
    }

    public List<Fact> Facts()
    {
        CompareStops();
        var extra = output.FindAll(line => !line.IsOfTheReport);
        bool hasATrace = extra.Exists(line => TraceFacts.IsAnAccess(line.Text));
        AddIf(extra.Count > 0, hasATrace ? FactKind.TraceLines : FactKind.ExtraLines);
        AddIf(part == Part.Flat && Has(theirs, LineKind.Table), FactKind.TablesInFlatReport);

        bool isMisspelt = theirs.Exists(line =>
            ours.Exists(line.SaysTheSameAs) && !ours.Exists(our => our.Text == line.Text)
        );
        AddIf(isMisspelt || Has(theirs, LineKind.Garbled), FactKind.Spelling);

        // A garbled line is one of the report's, and nothing tells which.
        if (Has(output, LineKind.Garbled))
        {
            return facts;
        }

        var body = theirs.FindAll(line => line.Kind != LineKind.Stop);
        bool startsWithAnEntry = body is [{ Kind: LineKind.Table or LineKind.Page }, ..] && Has(body, LineKind.Process);
        bool goesOnAfterTheTotal = body.SkipWhile(line => line.Kind != LineKind.Total)
            .Any(line => line.Kind != LineKind.Total);
        AddIf((startsWithAnEntry && isReadable) || goesOnAfterTheTotal, FactKind.LineOrder);
        if (!startsWithAnEntry)
        {
            CompareProcesses();
        }

        CompareTotals();
        return facts;
    }

    private static bool Has(List<ReportLine> lines, LineKind kind) => lines.Exists(line => line.Kind == kind);

    /// <summary>Each process's line, with the entries under it.</summary>
    private static List<(long[] Numbers, List<ReportLine> Entries)> Processes(List<ReportLine> lines)
    {
        List<(long[], List<ReportLine>)> processes = [];
        List<ReportLine> entries = [];
        foreach (var line in lines)
        {
            if (line.Kind == LineKind.Process)
            {
                entries = [];
                processes.Add((line.Numbers, entries));
            }
            else if (line.Kind is LineKind.Table or LineKind.Page)
            {
                entries.Add(line);
            }
        }

        return processes;
    }

    private static (LineKind, long) Identity(ReportLine entry) => (entry.Kind, entry.Numbers[0]);

    private void CompareStops()
    {
        int stops = theirs.Count(line => line.Kind == LineKind.Stop);
        if (!Has(ours, LineKind.Stop))
        {
            AddIf(stops > 0, FactKind.StopNeedless);
        }
        else if (stops == 0)
        {
            facts.Add(new Fact(StopIsOnStandardError ? FactKind.StopOnStandardError : FactKind.StopMissing));
        }
        else if (stops > 1)
        {
            facts.Add(new Fact(FactKind.StopRepeated, stops));
        }
        else if (theirs[0].Kind != LineKind.Stop)
        {
            facts.Add(new Fact(theirs[^1].Kind == LineKind.Stop ? FactKind.StopLast : FactKind.StopLate));
        }
    }

    private void CompareProcesses()
    {
        var (expected, printed) = (Processes(ours), Processes(theirs));
        if (printed.Count != expected.Count)
        {
            // "P0: 13 5 8" may be a process's line with wrong words.
            if (isReadable)
            {
                facts.Add(new Fact(FactKind.ProcessCount, printed.Count, expected.Count));
            }

            return;
        }

        foreach (var (our, their) in expected.Zip(printed))
        {
            long pid = our.Numbers[0];
            if (their.Numbers[0] != pid)
            {
                facts.Add(new Fact(FactKind.Pid, their.Numbers[0], pid));
                continue;
            }

            CompareNumber(FactKind.ProcessFrames, their.Numbers[1], our.Numbers[1], pid);
            CompareNumber(FactKind.ProcessFaults, their.Numbers[2], our.Numbers[2], pid);
            CompareNumber(FactKind.ProcessReferences, their.Numbers[3], our.Numbers[3], pid);
            CompareEntries(pid, our.Entries, their.Entries);
        }
    }

    private void CompareEntries(long pid, List<ReportLine> expected, List<ReportLine> printed)
    {
        foreach (var our in expected)
        {
            bool isTable = our.Kind == LineKind.Table;
            if (printed.Find(line => Identity(line) == Identity(our)) is not { } their)
            {
                facts.Add(new Fact(KindOfAbsence(our), pid, our.Numbers[0]));
                continue;
            }

            var kind = isTable ? FactKind.TableFrame : FactKind.PageFrame;
            CompareNumber(kind, their.Numbers[1], our.Numbers[1], pid, our.Numbers[0]);
            if (!isTable)
            {
                CompareNumber(FactKind.PageReferences, their.Numbers[2], our.Numbers[2], pid, our.Numbers[0]);
            }
        }

        var wanted = expected.ConvertAll(Identity);
        foreach (var extra in printed.ExceptBy(wanted, Identity))
        {
            var kind = extra.Kind == LineKind.Table ? FactKind.TableExtra : FactKind.PageExtra;
            facts.Add(new Fact(kind, pid, extra.Numbers[0]));
        }

        var listed = printed.ConvertAll(Identity).FindAll(wanted.Contains);
        if (!listed.SequenceEqual(wanted.Where(listed.Contains)))
        {
            facts.Add(new Fact(FactKind.EntryOrder, pid));
        }
    }

    private FactKind KindOfAbsence(ReportLine entry)
    {
        if (entry.Kind == LineKind.Table)
        {
            return isReadable ? FactKind.TableMissing : FactKind.TableNotFound;
        }

        return isReadable ? FactKind.PageMissing : FactKind.PageNotFound;
    }

    private void CompareTotals()
    {
        if (ours.Find(line => line.Kind == LineKind.Total) is not { } our)
        {
            return;
        }

        var totals = theirs.FindAll(line => line.Kind == LineKind.Total);
        if (totals is not [var their])
        {
            facts.Add(new Fact(totals.Count == 0 ? FactKind.TotalMissing : FactKind.TotalRepeated));
            return;
        }

        CompareNumber(FactKind.TotalFrames, their.Numbers[0], our.Numbers[0]);
        CompareNumber(FactKind.TotalFaults, their.Numbers[1], our.Numbers[1]);
        CompareNumber(FactKind.TotalReferences, their.Numbers[2], our.Numbers[2]);
    }

    private void CompareNumber(FactKind kind, long printed, long expected, params long[] subject)
    {
        if (printed != expected)
        {
            facts.Add(new Fact(kind, [.. subject, printed, expected]));
        }
    }

    private void AddIf(bool holds, FactKind kind)
    {
        if (holds)
        {
            facts.Add(new Fact(kind));
        }
    }
}
