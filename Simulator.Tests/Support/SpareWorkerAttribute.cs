using NUnit.Framework.Internal;
using PagingSim.Tests.Support;

[assembly: Parallelizable(ParallelScope.Fixtures), SpareWorker]

namespace PagingSim.Tests.Support;

/// <summary>One worker more than there are cores, to fill the one that a test leaves idle while it waits out a time limit.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class SpareWorkerAttribute()
    : PropertyAttribute(PropertyNames.LevelOfParallelism, Environment.ProcessorCount + 1);
