using PagingSim.Checker.Running;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Storing;

namespace PagingSim.Cli.Grade;

/// <summary>What the user asked <c>grade</c> to do.</summary>
/// <param name="Source">The download, or null for a recheck.</param>
/// <param name="Earlier">What the folder of results holds now.</param>
/// <param name="Start">The cases, the language and the roster, and for an update or a recheck the earlier rows.</param>
internal sealed record GradeRequest(string? Source, EarlierResults Earlier, RunRecord Start)
{
    /// <summary>An update or a recheck, as opposed to a first run or <c>--force</c>.</summary>
    public bool Continues { get; init; }

    public int Jobs { get; init; } = 1;

    /// <summary>What <c>--site</c> says in this run.</summary>
    public Site? Site { get; init; }

    /// <summary>The limits of this run, which an update may raise without changing the record's.</summary>
    public Limits Limits { get; init; } = Start.Exam.Limits;

    /// <summary>Whatever no program may read.</summary>
    public IReadOnlyList<string> Secrets { get; init; } = [];

    public SiteDetector Detector => new(Site ?? (Start.IsSiteChosen ? Start.Site : null), Start.Site, Start.Roster);
}
