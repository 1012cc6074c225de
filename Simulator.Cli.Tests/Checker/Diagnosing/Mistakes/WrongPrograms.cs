namespace PagingSim.Tests.Checker.Diagnosing.Mistakes;

/// <summary>Made-up programs, each with what it must be told: every bug as <c>advice@step</c>, in order.</summary>
internal static class WrongPrograms
{
    public static IEnumerable<(string Name, MadeUpProgram Program, string Told)> All =>
        [
            .. WrongForms.All(),
            .. WrongTexts.All(),
            .. MissedCorners.All(),
            .. FullMemoryMistakes.All(),
            .. MemoryErrors.All(),
            .. HarmlessErrors.All(),
            .. BadEndings.All(),
            .. Drafts.All(),
            .. MixedMistakes.All(),
            .. WrongTraces.All(),
        ];
}
