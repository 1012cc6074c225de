using System.Text.Json.Nodes;

namespace PagingSim.Cli.Inputs;

internal static class JsonLists
{
    public static JsonArray ToJson<T>(this IEnumerable<T> items, Func<T, JsonNode> convert) =>
        new([.. items.Select(convert)]);
}
