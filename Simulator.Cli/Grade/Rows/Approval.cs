using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Generator.Model;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>One thing that an approval is of. Its value is compared, and so is a stored format. Its words may change.</summary>
internal sealed record RowFact(string Value, RowNote Words);

/// <summary>A row as it stood when it was approved. Like a snapshot, it holds only while the row is still the same.</summary>
/// <param name="Facts">Its student, its uploads, the versions that count with their results, and its report.</param>
/// <param name="Doubts">The kinds of <see cref="Row.Doubts"/> that it had. Losing one is not a change.</param>
internal sealed record Approval(List<RowFact> Facts, List<string> Doubts)
{
    public static Approval Of(Row row) => new([.. FactsOf(row)], [.. row.Doubts.Select(doubt => doubt.Key)]);

    public bool Covers(Approval now) => !ChangesTo(now).Any() && now.Doubts.All(Doubts.Contains);

    public IEnumerable<Remark> ChangesTo(Approval now)
    {
        if (now.WhatIsNotIn(this) is [_, ..] added)
        {
            yield return new Remark("new-since-approval", added);
        }

        if (WhatIsNotIn(now) is [_, ..] gone)
        {
            yield return new Remark("gone-since-approval", gone);
        }
    }

    private List<RowNote> WhatIsNotIn(Approval other) =>
        [.. Facts.ExceptBy(other.Facts.Select(fact => fact.Value), fact => fact.Value).Select(fact => fact.Words)];

    private static IEnumerable<RowFact> FactsOf(Row row)
    {
        yield return Fact(row.Student, new Remark("has-student", row.Student));
        foreach (var upload in row.Work?.Submissions ?? [])
        {
            var words = new Remark("has-upload", Remark.From(upload.Download, upload.Sender.Submission));
            yield return Fact($"{upload.Turn} {upload.Fingerprint}", words);
        }

        foreach (var (part, version, score) in Enum.GetValues<Part>().Zip(row.Parts, row.Scores))
        {
            // A recheck that leaves a pass a pass is not a change.
            string result = score.Standing == Standing.Pass ? "pass" : score.Gist();
            var words = new Remark("has-part", part.Name(), Remark.From(version?.Download, score));
            yield return Fact($"{part.Name()} {version?.Checksum} {version?.Download} {result}", words);
        }

        var (report, kind) = (row.Work?.Report, row.Report ?? ReportKind.Missing);
        yield return Fact($"{report?.Turn} {kind}", new Remark("has-report", Remark.From(report?.Download, kind)));
    }

    private static RowFact Fact(string value, Remark words) => new(value, RowNote.Of(words));
}
