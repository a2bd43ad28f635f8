using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Formats;

namespace AssetGen.Importing;

/// <summary>Says with a definition's own keys what a trial has left under <c>set</c>.</summary>
internal static class OwnKeys
{
    private const string Set = "set";

    /// <summary>A copy of an item's form, with each value that one of its keys can say moved there.</summary>
    public static ShortForm Promote(ShortForm form)
    {
        var options = form.Options.DeepClone().AsObject();
        Move(options, "ItemSoundSetId", "sound", value =>
            value.AsText() is { } id and not GameJson.NullWord ? id : null
        );
        Move(options, "IconProperties", "iconProperties", ViewOf);
        if (form.Kind == "items")
        {
            Move(options, "MaxDurability", "durability", value =>
                int.TryParse(value?.ToJsonString(), out var whole) ? whole : null
            );
        }

        return form with
        {
            Options = options,
        };
    }

    private static void Move(JsonObject options, string gameKey, string ownKey, Func<JsonNode?, JsonNode?> convert)
    {
        if (options[Set] is not JsonObject patch || convert(patch[gameKey]) is not { } value)
        {
            return;
        }

        options.Insert(options.IndexOf(Set), ownKey, value);
        patch.Remove(gameKey);
        if (patch.Count == 0)
        {
            options.Remove(Set);
        }
    }

    private static JsonObject? ViewOf(JsonNode? value) =>
        value is JsonObject { Count: > 0 } view
        && view.All(part => part is { Key: "Scale" or "Rotation" or "Translation", Value: not null })
            ? new(
                view.Select(part =>
                    KeyValuePair.Create(JsonNamingPolicy.CamelCase.ConvertName(part.Key), part.Value?.DeepClone())
                )
            )
            : null;
}
