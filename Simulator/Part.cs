namespace PagingSim;

/// <summary>The part of the assignment, which decides the shape of the page table.</summary>
public enum Part
{
    /// <summary>Part 3-1: one table with an entry for every page.</summary>
    Flat,

    /// <summary>Part 3-2: a root table whose second-level tables are made on demand.</summary>
    TwoLevel,
}
