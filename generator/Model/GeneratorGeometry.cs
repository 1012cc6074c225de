using System.Globalization;
using PagingSim.Generator.Port;
using PagingSim.Shell.Errors;

namespace PagingSim.Generator.Model;

/// <summary>Reads the <c>SIZE,FRAMES,PAGES</c> that <c>gen</c> and the manifest give to the generator.</summary>
internal static class GeneratorGeometry
{
    public static Geometry Parse(string text)
    {
        if (text.Split(',').Select(ParseNumber).ToArray() is not [int pageSize, int frames, int pages])
        {
            throw new UserError($"found \"{text}\"; allowed: SIZE,FRAMES,PAGES, such as 32,256,64");
        }

        try
        {
            var geometry = new Geometry(pageSize, frames, pages);
            return pages >= CourseGenerator.WorkingSet
                ? geometry
                : throw new UserError(
                    $"the number of pages is {pages}; the generator needs at least {CourseGenerator.WorkingSet}"
                );
        }
        catch (WorkloadException error)
        {
            throw new UserError(error.Message);
        }
    }

    private static int? ParseNumber(string text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value) ? value : null;
}
