namespace PagingSim;

/// <summary>How a run ended.</summary>
public enum Ending
{
    /// <summary>All references completed, with frames to spare.</summary>
    Fits,

    /// <summary>All references completed, and the last frame was taken.</summary>
    Exact,

    /// <summary>Out of memory: no frame for a page whose table already exists.</summary>
    Page,

    /// <summary>Out of memory in 3-2: no frame for a second-level table.</summary>
    Table,

    /// <summary>Out of memory in 3-2: a new second-level table took the last frame, leaving none for its page.</summary>
    MidWalk,

    /// <summary>Out of memory: the root tables did not all fit, so no access ran.</summary>
    Load,
}
