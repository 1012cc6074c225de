using CsCheck;
using PagingSim.Generator.Model;

namespace PagingSim.Tests.Properties;

/// <summary>Generators that can give any legal workload, and lean to the small ones, where the endings vary.</summary>
internal static class Arbitrary
{
    private static readonly Gen<Geometry> Header = Gen.Select(
        Gen.OneOf(Gen.Int[4, 16], Gen.Int[4, 16], Gen.Int[4, 1024]),
        Gen.OneOf(Gen.Int[1, 24], Gen.Int[1, 300], Gen.Int[1, 65_536]),
        Gen.OneOf(Gen.Int[1, 16], Gen.Int[1, 256]),
        (entries, frames, pages) => new Geometry(entries * 4, frames, pages)
    );

    public static Gen<Workload> Workloads { get; } =
        from header in Gen.Select(Header, Gen.Int[0, 3], (header, roll) => roll == 0 ? null : header)
        from pids in Gen.Shuffle(Enumerable.Range(0, 10).ToArray())
            .Select(Gen.Int[0, 10], (pids, count) => pids[..count])
        from longest in Gen.OneOf(3, 20, 255)
        from sequences in Gen.Int[0, (header?.Pages ?? 64) - 1].Select(page => (byte)page).Array[0, longest].Array[
            pids.Length
        ]
        select new Workload(pids.Zip(sequences, (pid, pages) => new ProcessInput(pid, [.. pages])), header);

    public static Gen<(Workload Workload, Part Part)> Runs { get; } =
        Gen.Select(Workloads, Gen.Enum<Part>()).Where(run => run.Item1.Geometry.Supports(run.Item2));

    /// <summary>Checks the same values on every run. CsCheck's own seed fixes only the first of them.</summary>
    public static void ForAll<T>(this Gen<T> values, int count, Action<T> property)
    {
        var random = new PCG(stream: 1, seed: 2021);
        for (int i = 0; i < count; i++)
        {
            string seed = random.ToString();
            var value = values.Generate(random, null, out _);
            try
            {
                property(value);
            }
            catch (Exception)
            {
                // From that seed, CsCheck fails again, shrinks the value and prints the seed that replays it.
                values.Sample(property, seed: seed, threads: 1, print: Describe);
                throw;
            }
        }
    }

    private static string Describe<T>(T value) =>
        value switch
        {
            Workload workload => workload.ToListing(),
            ValueTuple<Workload, Part> run => $"part {run.Item2.Name()}\n{run.Item1.ToListing()}",
            byte[] bytes => Convert.ToHexString(bytes),
            IEnumerable<object> steps => string.Join('\n', steps),
            _ => value.ToString(),
        };
}
