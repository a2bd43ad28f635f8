using AssetGen.Editing.Yaml.Syntax;
using AssetGen.Editing.Yaml.Words;
using AssetGen.Game.Shapes;
using AssetGen.Queries.Keys;

namespace AssetGen.Editing.Yaml.Slots;

/// <summary>A value in the game's own keys, under <c>set</c> or <c>json</c>.</summary>
internal sealed class GameSlot(YamlContext context, JsonType type) : Slot
{
    private readonly List<JsonType> alternatives = GameWords.AlternativesOf(type);

    public override IEnumerable<Vocabulary> Values => GameWords.Of(context, type);

    public override IEnumerable<Vocabulary> FreeKeys =>
        alternatives.OfType<MapType>().SelectMany(map => GameWords.Of(context, map.Key));

    public override Slot? Item => Either(alternatives.OfType<ListType>().Select(list => list.Item));

    private IEnumerable<NamedShape> Shapes => alternatives.OfType<NamedType>().Select(named => named.Shape);

    public override IEnumerable<SlotKey> KeysOf(YamlMap map) =>
        Shapes.SelectMany(shape => KeysOf(shape, map, depth: 0));

    public override Slot? Under(YamlEntry entry) =>
        base.Under(entry)
        ?? Either(alternatives.OfType<MapType>().Select(map => map.Value).Concat(Shapes.Select(shape => shape.Rest)));

    private GameSlot? Either(IEnumerable<JsonType?> types) =>
        types.OfType<JsonType>().ToArray() is [_, ..] choices ? new(context, new EitherType(choices)) : null;

    /// <summary>A patch seldom repeats the key that names the form, so without that key every form's keys are offered.</summary>
    private IEnumerable<SlotKey> KeysOf(NamedShape shape, YamlMap map, int depth)
    {
        // A role's file has a class before its type, and nothing has more forms within forms.
        const int DeepestForm = 2;
        if (shape.Selector is not { } selector || depth == DeepestForm)
        {
            return shape.Keys.Values.Select(KeyOf);
        }

        var forms = new WordList([.. shape.Forms.Keys.Where(name => name != NamedShape.DefaultForm).Order()]);
        var choice = new SlotKey(selector, "the name of a form", () => new ValueSlot([forms]));
        var named = map.TextOf(selector) is { } name ? shape.FormOf(name) : null;
        var keys = (named ?? shape.FormOf(NamedShape.DefaultForm)) is { } form
            ? KeysOf(form, map, depth + 1)
            : shape.Keys.Values.Select(KeyOf);
        return [choice, .. keys, .. named is null ? OfAnyForm(shape) : []];
    }

    private IEnumerable<SlotKey> OfAnyForm(NamedShape shape) =>
        shape.FormOf(NamedShape.DefaultForm) is null ? shape.OfUnseenForm.Keys.Values.Select(KeyOf) : [];

    private SlotKey KeyOf(ShapeKey key) => new(key.Name, TypeWords.Of(key.Type), () => new GameSlot(context, key.Type));
}
