using System.Text.Json;
using System.Text.Json.Nodes;

namespace PagingSim.Cli.Grade.OldFormats;

/// <summary>Rewrites the keys of format 5 as those of format 6. Formats 2 to 4 have the same keys for the class's cases.</summary>
internal static class FifthFormat
{
    public static JsonNode Upgrade(JsonNode old)
    {
        var record = old.DeepClone();

        // No earlier release confirmed a pass, and the class keeps its cases until a recheck.
        int count = (int?)record["random"]?["count"] ?? throw new JsonException();
        record["added"] = new JsonObject
        {
            ["asked"] = count > 0 ? count : null,
            ["seed"] = record["random"]?["seed"]?.DeepClone(),
            ["confirmsAPass"] = false,
        };
        return record;
    }
}
