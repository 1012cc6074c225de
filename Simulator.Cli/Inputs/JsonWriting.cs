using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace PagingSim.Cli.Inputs;

internal static class JsonWriting
{
    public static JsonArray ToJson<T>(this IEnumerable<T> items, Func<T, JsonNode> convert) =>
        new([.. items.Select(convert)]);

    /// <summary>A file that people can read too: indented, and with Korean as it is.</summary>
    public static byte[] ToUtf8(this JsonNode node)
    {
        var options = new JsonSerializerOptions
        {
            WriteIndented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        return Encoding.UTF8.GetBytes(node.ToJsonString(options) + "\n");
    }
}
