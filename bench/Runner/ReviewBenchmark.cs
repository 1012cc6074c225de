namespace PagingSim.Bench;

/// <summary>From an edit of the simulator to the review's screen, against going through a test run first.</summary>
internal static class ReviewBenchmark
{
    private const int Rounds = 5;
    private const string Walk = "Simulator/Paging/RunningProcess.cs";
    private const string Review = "dotnet run --project generator -- review";

    public static async IAsyncEnumerable<Figure> Measure(Workshop workshop)
    {
        string clone = workshop["edited"];
        await Workshop.Run("git", "clone", "--quiet", ".", clone);
        await Workshop.Run("dotnet", "build", Path.Join(clone, "Simulator.Tests"));
        await Workshop.Run("sed", "-i", "s/buffer.level. = .*NoFreeFrame/faults++; &/", Path.Join(clone, Walk));

        // The new comment makes each run compile the simulator again, and grep fails the run unless a change was shown.
        string[] AfterAnEdit(string commands) =>
            ["sh", "-c", $"cd \"$0\" && echo '//' >>{Walk} && {commands} | grep -c '^Change 1'", clone];
        var costs = await workshop.Time(Rounds, AfterAnEdit(Review), AfterAnEdit($"! dotnet test && {Review}"));
        yield return new Figure(
            "From an edit to `review` / through `dotnet test` first",
            costs[0].Seconds,
            costs[1].Seconds,
            "s",
            MostRatio: 0.5
        );
    }
}
