using System.IO.Hashing;
using System.Text;
using PagingSim.Checker.Cases;
using PagingSim.Generator.Fixtures;

namespace PagingSim.Cli.Inputs;

/// <summary>Eight digits that tell one set of cases from another, since the version does not change with the seeds.</summary>
internal static class CaseFingerprint
{
    public static string BuiltIn => field ??= OfBothParts(BuiltInCases.For);

    public static string Of(IEnumerable<Case> cases)
    {
        var hash = new XxHash32();
        foreach (var item in cases)
        {
            string text = $"{item.Label.Name} {item.Label.Group}\n{item.Workload.ToListing()}{item.Expected}";
            hash.Append(Encoding.UTF8.GetBytes(text));
        }

        return $"{hash.GetCurrentHashAsUInt32():x8}";
    }

    public static string Of(IEnumerable<Fixture> fixtures) =>
        OfBothParts(variant => BuiltInCases.From(fixtures, variant));

    // With a header, every graded fixture is a case.
    private static string OfBothParts(Func<Variant, List<Case>> casesFor) =>
        Of(Enum.GetValues<Part>().SelectMany(part => casesFor(new Variant(part, HasHeader: true))));
}
