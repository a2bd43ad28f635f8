using System.Text.Json;

namespace AssetGen.Formats;

/// <summary>Reads JSON of any shape without throwing: what is missing or of another type reads as nothing.</summary>
internal static class JsonElements
{
    extension(JsonElement element)
    {
        /// <summary>False for a missing key and for <c>null</c>.</summary>
        public bool Exists => element.ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

        public string? Text => element.ValueKind == JsonValueKind.String ? element.GetString() : null;

        public double? Number =>
            element.ValueKind == JsonValueKind.Number && element.TryGetDouble(out var value) && double.IsFinite(value)
                ? value
                : null;

        public bool? Flag => element.ValueKind is JsonValueKind.True or JsonValueKind.False ? element.IsTrue : null;

        public bool IsTrue => element.ValueKind == JsonValueKind.True;

        public IEnumerable<JsonElement> Items =>
            element.ValueKind == JsonValueKind.Array ? element.EnumerateArray() : [];

        public IEnumerable<JsonProperty> Properties =>
            element.ValueKind == JsonValueKind.Object ? element.EnumerateObject() : [];

        public JsonElement Get(string key) =>
            element.ValueKind == JsonValueKind.Object && element.TryGetProperty(key, out var value) ? value : default;
    }
}
