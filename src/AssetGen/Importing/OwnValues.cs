using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Formats;
using AssetGen.Imaging;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Importing;

/// <summary>The game's values as a definition writes them. Each is null for a value that its key cannot say.</summary>
internal static class OwnValues
{
    /// <summary>Whether it is an object with no keys but these.</summary>
    public static bool HasOnly(JsonElement value, params string[] keys) =>
        value.ValueKind == JsonValueKind.Object && value.Properties.All(member => keys.Contains(member.Name));

    public static JsonNode? AnyText(JsonElement value) => value.Text is { } text and not NullWord ? text : null;

    public static bool IsId(string text) =>
        text != "" && text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_');

    public static JsonNode? Id(JsonElement value) => value.Text is { } id && IsId(id) ? id : null;

    public static JsonNode? Flag(JsonElement value) => value.Flag;

    public static JsonNode? Number(JsonElement value, double least = double.MinValue) =>
        value.Number >= least ? JsonNode.Parse(value.GetRawText()) : null;

    public static JsonNode? Whole(JsonElement value) =>
        value.Number is >= 0 and <= int.MaxValue and var number && double.IsInteger(number) ? (int)number : null;

    public static JsonNode? Color(JsonElement value) =>
        value.Text is ['#', ..] color && Rgb.TryParse(color, out _) ? color : null;

    public static JsonNode? Choice<T>(JsonElement value)
        where T : struct, Enum =>
        value.Text is { } name && Enum.GetNames<T>().Contains(name)
            ? JsonNamingPolicy.CamelCase.ConvertName(name)
            : null;

    /// <summary>One text stands for a list of one.</summary>
    public static JsonNode? Texts(JsonElement list) =>
        list.ValueKind == JsonValueKind.Array && list.GetArrayLength() == 0
            ? List()
            : RecipeForm.OneOrList(list.Items.Select(item => item.Text));

    /// <summary>A least and a most, or one number where they are alike.</summary>
    public static JsonNode? Range(JsonElement least, JsonElement most) =>
        least.Number is null || most.Number is null ? null
        : least.Number == most.Number ? Number(least)
        : List(Number(least), Number(most));

    /// <summary>A map whose values can all be said.</summary>
    public static JsonObject? MapOf(JsonElement map, Func<JsonElement, JsonNode?> convert)
    {
        var said = Map([.. map.Properties.Select(member => (member.Name, convert(member.Value)))]);
        return map.ValueKind == JsonValueKind.Object && said.Count == map.GetPropertyCount() ? said : null;
    }

    public static JsonNode? View(JsonElement view) =>
        HasOnly(view, "Scale", "Rotation", "Translation")
        && Map(
            ("scale", view.Get("Scale").ToNode()),
            ("rotation", view.Get("Rotation").ToNode()),
            ("translation", view.Get("Translation").ToNode())
        )
            is { Count: > 0 } said
            ? said
            : null;
}
