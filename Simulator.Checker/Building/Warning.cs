namespace PagingSim.Checker.Building;

internal enum WarningKind
{
    Compiler,
    Leak,
    Memory,
    Undefined,
    C99,
    Sandbox,
    WritesFile,
    Cpp,
    Utf16,
    NewerCompiler,
}

/// <summary>A line of a source file. The file is named as the user named it.</summary>
internal sealed record Place(string File, int? Line = null);

/// <summary>Something to fix that does not fail the program.</summary>
/// <param name="Kind">What it is about.</param>
/// <param name="Place">Where it is, if that is known.</param>
/// <param name="Detail">A tool's own words, or the name of a function.</param>
/// <param name="Case">The case that showed it, if it took a run.</param>
internal sealed record Warning(WarningKind Kind, Place? Place, string Detail = "", string Case = "");
