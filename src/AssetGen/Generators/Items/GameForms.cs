using System.Text.Json.Nodes;
using AssetGen.Definitions.Keys;
using AssetGen.Formats;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Items;

/// <summary>
/// Turns a key's plain value into the form that the game wants, and back. <c>import</c> takes a value only where the
/// way back and forth gives it again, so the way back may be generous.
/// </summary>
/// <param name="id">The id of the item.</param>
/// <param name="states">The names of the states that its definition gives.</param>
internal sealed class GameForms(string id, IReadOnlyCollection<string> states)
{
    public const string DefaultState = "default";
    private const string Amount = "Amount";
    private const string Texture = "Texture";

    public JsonNode ToGame(KeyAttribute rules, JsonNode own)
    {
        if (rules.KeyedBy is { } nameKey)
        {
            var entries = own.AsObject()
                .Select(entry => Map((nameKey, entry.Key)).Patch(Wrap(entry.Value, rules.Under).AsObject()));
            return List([.. entries]);
        }

        if (rules.Under is { } under)
        {
            return EachValue(own, value => Wrap(value, under));
        }

        return rules.Form switch
        {
            GameForm.Solidity => (bool)own ? "Solid" : "Empty",
            GameForm.Switches => FromNames(own, () => true),
            GameForm.Markers => FromNames(own, () => Map()),
            GameForm.WholeFaces => FromNames(own, () => List(Map())),
            GameForm.OnlyTexture => ItemParts.ModelTexture((string)own!),
            GameForm.StateNames => WithValues(own, name => IdOfState((string)name!)),
            GameForm.Added => Modifiers(own, "Additive", per: 1),
            GameForm.Multiplied => Modifiers(own, "Multiplicative", per: 100),
            GameForm.Resisted => Modifiers(own, "Percent", per: 100),
            _ => own,
        };
    }

    /// <summary>Null, or a value of the wrong type, where the game's value is not of the key's form.</summary>
    public JsonNode? FromGame(KeyAttribute rules, JsonNode game)
    {
        if (rules.KeyedBy is { } nameKey)
        {
            JsonObject byName = [];
            foreach (var entry in (game as JsonArray ?? []).OfType<JsonObject>())
            {
                var rest = entry.DeepClone().AsObject();
                rest.Remove(nameKey);
                byName[entry[nameKey].AsText() ?? ""] = rules.Under is null ? rest : Copy(entry, rules.Under);
            }

            return byName;
        }

        if (rules.Under is { } under)
        {
            return EachValue(game, holder => Copy(holder, under));
        }

        return rules.Form switch
        {
            GameForm.Solidity => game.AsText() == "Solid",
            GameForm.Switches or GameForm.Markers or GameForm.WholeFaces => List([
                .. (game as JsonObject ?? []).Select(entry => (JsonNode?)entry.Key),
            ]),
            GameForm.OnlyTexture => Copy(FirstOf(game), Texture),
            GameForm.StateNames => WithValues(game, block =>
                states.Prepend(DefaultState).FirstOrDefault(name => IdOfState(name) == block.AsText()) ?? block.AsText()
            ),
            GameForm.Added => Amounts(game, per: 1),
            GameForm.Multiplied or GameForm.Resisted => Amounts(game, per: 100),
            _ => game.DeepClone(),
        };
    }

    public static double? NumberOf(JsonNode? node) =>
        node is JsonValue value && value.TryGetValue(out double number) && double.IsFinite(number) ? number : null;

    private static JsonNode Wrap(JsonNode? value, string? key) =>
        key is null ? value!.DeepClone() : Map((key, value?.DeepClone()));

    private static JsonNode? Copy(JsonNode? holder, string key) => holder.At(key)?.DeepClone();

    private static JsonNode? FirstOf(JsonNode? list) => (list as JsonArray)?.FirstOrDefault();

    private static JsonObject WithValues(JsonNode map, Func<JsonNode?, JsonNode?> convert) =>
        Map([.. (map as JsonObject ?? []).Select(entry => (entry.Key, convert(entry.Value)))]);

    /// <summary>Converts the items of a list, or those of each list in a map.</summary>
    private static JsonNode EachValue(JsonNode? lists, Func<JsonNode?, JsonNode?> convert) =>
        lists is JsonObject map
            ? WithValues(map, list => EachValue(list, convert))
            : List([.. (lists as JsonArray ?? []).Select(convert)]);

    private static JsonObject FromNames(JsonNode names, Func<JsonNode> value) =>
        Map([.. names.AsArray().Select(name => (string)name!).Distinct().Select(name => (name, (JsonNode?)value()))]);

    private static JsonObject Modifiers(JsonNode amounts, string calculation, int per) =>
        WithValues(amounts, amount =>
            List(Map((Amount, Math.Round((double)amount! / per, 10)), ("CalculationType", calculation)))
        );

    private static JsonObject Amounts(JsonNode modifiers, int per) =>
        WithValues(modifiers, list =>
            NumberOf(FirstOf(list).At(Amount)) is { } amount ? Math.Round(amount * per, 8) : null
        );

    private string IdOfState(string name) =>
        name == DefaultState ? id
        : states.Contains(name) ? $"*{id}_State_Definitions_{name}"
        : name;
}
