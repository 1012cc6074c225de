namespace PagingSim.Generator.Fixtures;

/// <summary>An entry of the manifest, with the workload that its source gives.</summary>
internal sealed record Fixture(
    string Name,
    string Purpose,
    Workload Workload,
    Ending FlatEnding,
    Ending TwoLevelEnding,
    bool IsGraded,
    bool IsFromCourse
)
{
    public string FileName => $"{Name}.bin";

    public Ending EndingIn(Part part) => part == Part.Flat ? FlatEnding : TwoLevelEnding;
}
