using CsCheck;

namespace PagingSim.Tests.Properties;

public class InputProperties
{
    [Test]
    public void Binary_round_trips() =>
        Arbitrary.Workloads.ForAll(300, workload => AssertSame(Workload.Parse(workload.ToBinary()), workload));

    [Test]
    public void A_listing_round_trips() =>
        Arbitrary.Workloads.ForAll(300, workload =>
            AssertSame(Workload.Parse(Encoding.ASCII.GetBytes(workload.ToListing())), workload)
        );

    [Test]
    public void Any_bytes_give_a_workload_or_our_own_error()
    {
        var legal = Gen.Select(Arbitrary.Workloads, Gen.Int[0, 2], (workload, form) => form switch
            {
                0 => workload.ToBinary(),
                1 => Encoding.ASCII.GetBytes(workload.ToListing()),
                _ => [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(workload.ToListing())],
            });
        var noise = Gen.OneOf(Gen.Byte, Gen.OneOf<byte>(0, 1, 9, 10, 13, 32, 35, 45, 48, 57, 0xFE, 0xFF));
        var spliced = Gen.Select(legal, Gen.Int[0, 40], noise.Array[0, 3], Gen.Int[0, 3], (bytes, at, added, removed) =>
            (byte[])[.. bytes[..Math.Min(at, bytes.Length)], .. added, .. bytes[Math.Min(at + removed, bytes.Length)..]]
        );
        int accepted = 0;
        int refused = 0;

        Gen.OneOf(noise.Array[0, 24], spliced)
            .ForAll(3000, bytes =>
            {
                try
                {
                    Simulation.Run(Workload.Parse(bytes), Part.Flat);
                    accepted++;
                }
                catch (WorkloadException error)
                {
                    Assert.That(error.Message, Does.Match(@"^(byte|line) \d+: "));
                    refused++;
                }
            });

        Assert.That(new[] { accepted, refused }, Is.All.GreaterThan(100));
    }

    private static void AssertSame(Workload actual, Workload expected)
    {
        static IEnumerable<string> Contents(Workload workload) =>
            workload.Processes.Select(process => $"{process.Pid}:{Convert.ToHexString(process.Pages.AsSpan())}");

        Assert.That(actual.Header, Is.EqualTo(expected.Header));
        Assert.That(Contents(actual), Is.EqualTo(Contents(expected)));
    }
}
