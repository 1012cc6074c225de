using System.Text;
using static System.Globalization.CultureInfo;

namespace PagingSim;

internal static class ListingWriter
{
    public static string Write(Workload workload)
    {
        var text = new StringBuilder();
        if (workload.Header is { } header)
        {
            text.Append(InvariantCulture, $"{header.PageSize} {header.Frames} {header.Pages}\n");
        }

        foreach (var process in workload.Processes)
        {
            text.Append(InvariantCulture, $"{process.Pid} {process.Pages.Length}\n");
            text.AppendJoin(' ', process.Pages.Select(page => $"{page:D2}")).Append('\n');
        }

        return text.ToString();
    }
}
