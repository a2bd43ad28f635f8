using AssetGen.Definitions.Keys;
using AssetGen.Editing.Yaml.Syntax;
using AssetGen.Game;
using AssetGen.Game.Shapes;
using AssetGen.Queries.Keys;

namespace AssetGen.Editing.Yaml.Slots;

/// <summary>Where a key of a record stands.</summary>
/// <param name="Record">The record that has the key.</param>
/// <param name="Map">The map that it is written in, whose other keys can narrow what it names.</param>
/// <param name="Names">What the key is declared to name.</param>
internal sealed record KeySite(Type Record, YamlMap Map, IReadOnlyList<NamesAttribute> Names)
{
    /// <summary>What the game takes where the key's value is written; null where the key does not say where that is.</summary>
    public JsonType? Written { get; private init; }

    /// <summary>For a map that becomes a list in the game, what the game takes where each key of the map is written.</summary>
    public JsonType? WrittenKey { get; private init; }

    /// <param name="record">The record that has the key.</param>
    /// <param name="map">The map that it is written in.</param>
    /// <param name="key">The key.</param>
    /// <param name="group">What the game takes where the whole record is written.</param>
    public static KeySite Of(Type record, YamlMap map, Key key, JsonType? group)
    {
        var site = new KeySite(record, map, key.Names);
        if (group is null || (key.GamePath is [] && key.Rules.Form != GameForm.Reference))
        {
            return site;
        }

        var start = new KeyPlace("", group);
        if (key.GamePath is [])
        {
            return site with { Written = Either(start.Leaves.OfType<IdType>()) };
        }

        if (key.GamePath is [var only] && start.Shapes.Exists(shape => shape.Selector == only))
        {
            return site with { Written = new ChoiceType([.. start.Forms]) };
        }

        if (key.Rules.Form == GameForm.StateNames)
        {
            // A value that is none of the block's own states is the id of another block.
            return site with { Written = new MapType(JsonType.Any, new IdType(AssetType.Block)) };
        }

        // Several forms may have a key of this name, each with a type of its own.
        var places = Follow([start], key.GamePath);
        var implied = places.FindAll(place =>
            place.Path.StartsWith($".{key.Rules.Implies}.", StringComparison.Ordinal)
        );
        places = implied is [] ? places : implied;
        var inner = key.Rules.Form == GameForm.OnlyTexture ? "Texture" : key.Rules.Under;
        return site with
        {
            Written = TypeOf(inner is null ? places : Follow(places, [inner])),
            WrittenKey = key.Rules.KeyedBy is { } name ? TypeOf(Follow(places, [name])) : null,
        };
    }

    private static List<KeyPlace> Follow(List<KeyPlace> start, string[] path) =>
        path.Aggregate(start, (places, name) =>
            [.. places.DistinctBy(place => place.Type).SelectMany(place => place.Step(name))]
        );

    private static EitherType? TypeOf(List<KeyPlace> places) => Either(places.Select(place => place.Type));

    private static EitherType? Either(IEnumerable<JsonType> types) =>
        types.Distinct().ToArray() is [_, ..] choices ? new(choices) : null;
}
