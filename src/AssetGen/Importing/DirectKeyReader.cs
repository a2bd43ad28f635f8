using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Definitions.Keys;
using AssetGen.Formats;
using AssetGen.Generators.Items;
using AssetGen.Imaging;
using AssetGen.Packs;
using AssetGen.Storage;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Importing;

/// <summary>
/// Says the game's values with the keys that <see cref="DirectKeyWriter"/> writes them from. Each answer is null for a
/// value that the key cannot give exactly, or that a build would refuse.
/// </summary>
internal sealed class DirectKeyReader(GameForms forms)
{
    /// <summary>Removes a value, and then each map around it that this leaves empty.</summary>
    public static void Remove(JsonObject map, params ReadOnlySpan<string> path)
    {
        if (path.Length > 1)
        {
            if (map[path[0]] is not JsonObject { Count: > 0 } inner)
            {
                return;
            }

            Remove(inner, path[1..]);
            if (inner.Count > 0)
            {
                return;
            }
        }

        map.Remove(path[0]);
    }

    /// <summary>
    /// Takes out of <paramref name="patch"/> all that the record's keys can say, and gives those keys. A patch may hold
    /// only part of a value, and a key says all of it, so values are read from <paramref name="original"/>.
    /// </summary>
    public JsonObject Move(RecordKeys record, JsonObject original, JsonObject patch)
    {
        JsonObject said = [];
        foreach (var key in record.Keys)
        {
            if (key.Rules.Form == GameForm.Cleared)
            {
                said.Patch(Map((key.Name, MoveNulls(record, key, patch))));
            }
            else if (key.GamePath is [_, ..] path && patch.At(path) is { } part && original.At(path) is { } value)
            {
                var isMerged = key.Rules.Form is GameForm.Merged or GameForm.Entries;
                if ((isMerged ? MoveMerged(key, value, part) : Read(key, value)) is not { } own)
                {
                    continue;
                }

                said[key.Name] = own;
                if (!isMerged || part is JsonObject { Count: 0 })
                {
                    Remove(patch, path);
                }
            }
        }

        return said;
    }

    private static JsonNode? MoveNulls(RecordKeys record, Key key, JsonObject patch)
    {
        var cleared = key
            .Rules.Choices!.Where(name => patch.At(record.Find(name)!.GamePath).AsText() == NullWord)
            .ToList();
        cleared.ForEach(name => Remove(patch, record.Find(name)!.GamePath));
        return RecipeForm.OneOrList(cleared);
    }

    private static bool HasRequired(RecordKeys record, JsonObject said) =>
        record.Keys.All(key => !key.Rules.Required || said.ContainsKey(key.Name));

    private JsonNode? MoveMerged(Key key, JsonNode value, JsonNode part)
    {
        if (value is not JsonObject original || part is not JsonObject patch)
        {
            return null;
        }

        if (key.Value.Element is not { } element)
        {
            var group = MoveGroup(RecordKeys.Of(key.Value.Type), original, patch);
            return group is { Count: 0 } ? true : group;
        }

        JsonObject said = [];
        foreach (var (name, inner) in patch.Where(entry => entry.Value is not null).ToList())
        {
            var isWhole = key.Rules.Form == GameForm.Entries;
            var own =
                isWhole ? Say(element, key.Rules, original[name])
                : original[name] is JsonObject state && inner is JsonObject rest
                    ? MoveGroup(RecordKeys.Of(element.Type), state, rest)
                : null;
            if (own is null)
            {
                continue;
            }

            said[name] = own;
            if (isWhole || inner is JsonObject { Count: 0 })
            {
                patch.Remove(name);
            }
        }

        return said.Count > 0 || original.Count == 0 ? said : null;
    }

    /// <summary>Null, with the patch left as it was, where nothing can be moved or a required key cannot.</summary>
    private JsonObject? MoveGroup(RecordKeys record, JsonObject original, JsonObject patch)
    {
        var required = record.Keys.Where(key => key.Rules.Required);
        if (required.Any(key => patch.At(key.GamePath) is not { } value || Read(key, value) is null))
        {
            return null;
        }

        var said = Move(record, original, patch);
        return said.Count > 0 || original.Count == 0 ? said : null;
    }

    private JsonNode? Read(Key key, JsonNode game)
    {
        if (key.Rules.Form == GameForm.Drops)
        {
            return EconomyForms.Shortest(JsonElement.Parse(game.ToJsonString()));
        }

        var plain = forms.FromGame(key.Rules, game);
        if (
            Say(key.Value, key.Rules, plain) is not { } own
            || !JsonNode.DeepEquals(forms.ToGame(key.Rules, plain!), game)
        )
        {
            return null;
        }

        return key.Value.Sort == ValueSort.Options && own is JsonObject { Count: 0 } ? true : own;
    }

    private JsonNode? Say(KeyType type, KeyAttribute rules, JsonNode? value) =>
        type.Sort switch
        {
            ValueSort.Options => SayGroup(type.Type, value),
            ValueSort.List when value is JsonArray list => SayList(type.Element!, rules, list),
            ValueSort.Map when value is JsonObject map => SayMap(type.Element!, rules, map),
            ValueSort.String when value.AsText() is { } text => SayText(rules, text),
            ValueSort.Boolean when value?.GetValueKind() is JsonValueKind.True or JsonValueKind.False => (bool)value,
            ValueSort.Choice when value.AsText() is { } name && Enum.IsDefined(type.Type, name) =>
                JsonNamingPolicy.CamelCase.ConvertName(name),
            ValueSort.Number or ValueSort.Integer when GameForms.NumberOf(value) is { } number => Fits(
                type,
                rules,
                number
            ) && JsonNode.DeepEquals(number, value)
                ? number
                : null,
            _ => null,
        };

    /// <summary>A number outside the range of an integer, or very near zero, would be written with an exponent.</summary>
    private static bool Fits(KeyType type, KeyAttribute rules, double number) =>
        number >= rules.Min
        && number <= rules.Max
        && Math.Abs(number) is 0 or (>= 1e-4 and <= int.MaxValue)
        && (type.Sort == ValueSort.Number || double.IsInteger(number));

    private static string? SayText(KeyAttribute rules, string text)
    {
        var isPlain = text is not ("" or NullWord) && text == text.Trim() && !text.Contains('{');
        var fits = rules.Format switch
        {
            TextFormat.Id => OwnValues.IsId(text),
            TextFormat.Color => text is ['#', ..] and { Length: 4 or 7 } && Rgb.TryParse(text, out _),
            TextFormat.Path => FileNames.FaultOfPath(text) is null,
            _ => rules.Choices?.Contains(text) != false,
        };
        if (!isPlain || !fits)
        {
            return null;
        }

        if (rules.Extension is not { } extension)
        {
            return text;
        }

        var bare = text.EndsWith(extension, StringComparison.Ordinal) ? text[..^extension.Length] : "";
        return FileNames.FaultOfPath(bare) is null && FileNames.WithExtension(bare, extension) == text ? bare : null;
    }

    /// <summary>A list of one is written as that one, except where being a list is what tells a shorthand's key.</summary>
    private JsonNode? SayList(KeyType element, KeyAttribute rules, JsonArray list)
    {
        JsonNode?[] items = [.. list.Select(item => Say(element, rules, item))];
        if (items.Contains(null))
        {
            return null;
        }

        return items is [var only] && !rules.Shorthand ? only : List(items);
    }

    private JsonObject? SayMap(KeyType element, KeyAttribute rules, JsonObject map)
    {
        var said = Map([.. map.Select(entry => (entry.Key, Say(element, rules, entry.Value)))]);
        return said.Count == map.Count && !map.ContainsKey("") ? said : null;
    }

    private JsonNode? SayGroup(Type group, JsonNode? value)
    {
        var record = RecordKeys.Of(group);
        if (value is not JsonObject original)
        {
            return record.Reference is { } reference ? Say(reference.Value, reference.Rules, value) : null;
        }

        var rest = original.DeepClone().AsObject();
        if (GameDefaults.Override(group, rest))
        {
            // A build would add a value that the pack leaves to the game.
            return null;
        }

        var said = Move(record, original, rest);
        if (
            !original.ContainsKey(AssetCatalogue.ParentKey)
            && DirectKeyWriter.ImpliedType(record, key => said.ContainsKey(key.Name)) is { } implied
        )
        {
            if (original[DirectKeyWriter.TypeKey].AsText() is not { } type)
            {
                return null;
            }

            if (type == implied)
            {
                rest.Remove(DirectKeyWriter.TypeKey);
                said.Remove("type");
            }
        }

        if (rest.Count > 0 || !HasRequired(record, said))
        {
            return null;
        }

        return said.Count == 1 && said.GetAt(0) is var (name, only) && record.Find(name)!.Rules.Shorthand
            ? only!.DeepClone()
            : said;
    }
}
