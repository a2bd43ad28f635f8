using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Formats;

namespace AssetGen.Importing;

internal static class MergePatch
{
    /// <summary>
    /// The <c>set</c> that turns one object into another. It cannot say the text "$null", so a file that holds that
    /// fails its trial and is copied.
    /// </summary>
    public static JsonObject Between(JsonElement from, JsonElement to)
    {
        JsonObject patch = [];
        foreach (var gone in from.Properties.Where(entry => to.Get(entry.Name).ValueKind == JsonValueKind.Undefined))
        {
            patch[gone.Name] = null;
        }

        foreach (var entry in to.Properties)
        {
            var old = from.Get(entry.Name);
            if (old.ValueKind == JsonValueKind.Undefined || !JsonElement.DeepEquals(old, entry.Value))
            {
                patch[entry.Name] = entry.Value.ValueKind switch
                {
                    JsonValueKind.Null => GameJson.NullWord,
                    JsonValueKind.Object => Between(old, entry.Value),
                    _ => JsonNode.Parse(entry.Value.GetRawText()),
                };
            }
        }

        return patch;
    }
}
