using System.Numerics;
using System.Text.Json;
using AssetGen.Diagnostics;

namespace AssetGen.Formats.Models;

/// <summary>
/// A value in a model file that knows its node and key. Read as the wrong kind, it reports so and reads as missing.
/// </summary>
/// <param name="Json">Undefined where the key is missing.</param>
/// <param name="Owner">What a message calls the node that it belongs to.</param>
/// <param name="Sink">Takes each fault, with the value to point at.</param>
internal sealed record ModelValue(JsonElement Json, string Owner, Action<Code, JsonElement, string> Sink)
{
    /// <summary>The value itself, or where that is missing, the nearest one around it.</summary>
    private JsonElement Place { get; init; } = Json;

    private string Path { get; init; } = "";

    public ModelValue this[string key] => Inner(Json.Get(key), Path is "" ? key : $"{Path}.{key}");

    public ModelValue AsNode(string name) => new(Json, $"node '{name}'", Sink);

    public ModelValue Object() => Is(Json.ValueKind == JsonValueKind.Object, "an object") ? this : Inner(default, Path);

    public IEnumerable<ModelValue> Objects() =>
        Is(Json.ValueKind == JsonValueKind.Array, "a list")
            ? Json
                .Items.Select((item, index) => Inner(item, $"{Path}[{index}]").Object())
                .Where(item => item.Json.Exists)
            : [];

    public string? Text() => Is(Json.ValueKind == JsonValueKind.String, "a string") ? Json.Text : null;

    public bool? Flag() =>
        Is(Json.ValueKind is JsonValueKind.True or JsonValueKind.False, "true or false") ? Json.IsTrue : null;

    public float? Number() =>
        Is(Json.Number is >= float.MinValue and <= float.MaxValue, "a number") ? (float?)Json.Number : null;

    public Vector3 Vector(float missing)
    {
        var parts = Object();
        return new(parts["x"].Number() ?? missing, parts["y"].Number() ?? missing, parts["z"].Number() ?? missing);
    }

    /// <summary>The choice that the value spells, in any case.</summary>
    public string? OneOf(Code otherwise, params string[] choices)
    {
        var text = Text();
        var choice = choices.FirstOrDefault(choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase));
        if (text is not null && choice is null)
        {
            Report(otherwise, $"is '{text}', which is none of {string.Join(", ", choices)}");
        }

        return choice;
    }

    /// <summary>The <paramref name="fault"/> completes a sentence about this value.</summary>
    public void Report(Code code, string fault) =>
        Sink(code, Place, Path is "" ? $"{Owner} {fault}" : $"'{Path}' of {Owner} {fault}");

    private ModelValue Inner(JsonElement json, string path) =>
        this with
        {
            Json = json,
            Place = json.Exists ? json : Place,
            Path = path,
        };

    private bool Is(bool isOfKind, string kind)
    {
        if (!isOfKind && Json.Exists)
        {
            Report(Codes.BadModelValue, $"must be {kind}");
        }

        return isOfKind;
    }
}
