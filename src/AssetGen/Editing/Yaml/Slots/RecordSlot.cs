using AssetGen.Definitions.Keys;
using AssetGen.Editing.Yaml.Syntax;
using AssetGen.Editing.Yaml.Words;
using AssetGen.Game.Shapes;
using AssetGen.KeyReference;
using AssetGen.Loading.Binding;

namespace AssetGen.Editing.Yaml.Slots;

/// <summary>The keys of one of the records under <c>Definitions/</c>. It follows them as the binder does.</summary>
internal sealed class RecordSlot(YamlContext context, Type record) : Slot
{
    private readonly RecordKeys keys = RecordKeys.Of(record);

    /// <summary>False where the id is the key above the map.</summary>
    public bool TakesId { get; init; } = true;

    /// <summary>Whether <c>true</c> or <c>false</c> may stand for the whole map.</summary>
    public bool IsSwitch { get; init; }

    /// <summary>What the game takes where the record is written, for a record that lies inside another.</summary>
    public JsonType? Group { private get; init; }

    private JsonType? Patched =>
        SetHints.PatchedType(context.Game, record.Name) is { } type ? context.Game.Shapes[type] : null;

    public override IEnumerable<Vocabulary> Values
    {
        get
        {
            var shorthand = SlotOf(keys.ShorthandFor(isList: false), new())?.Values ?? [];
            return IsSwitch ? shorthand.Prepend(WordList.Switch) : shorthand;
        }
    }

    public override Slot? Item => SlotOf(keys.ShorthandFor(isList: true), new())?.Item;

    public override IEnumerable<SlotKey> KeysOf(YamlMap map) =>
        keys
            .Keys.Where(key => TakesId || key.Name != "id")
            .Select(key => new SlotKey(key.Name, KeyTypeWords.Of(key.Value, key.Rules), () => SlotOf(key, map))
            {
                OtherNames = key.Spellings.Skip(1).Where(name => keys.Find(name) == key),

                // The id of a part, such as a metal's ingot, follows from its owner's.
                IsRequired = key.Rules.Required && !(IsSwitch && key.Name is "id" or "color"),
                Meaning = () => MeaningOf(key),
            });

    private string MeaningOf(Key key) =>
        Markdown.Paragraphs(
            context.Docs.Of(key.Property),
            KeyDocs.DefaultOf(keys, key) is { } usual ? $"Default: {Markdown.Code(usual.ToString())}" : null
        );

    private Slot? SlotOf(Key? key, YamlMap map) =>
        key is null
            ? null
            : new KeySlots(context, KeySite.Of(record, map, key, Group ?? Patched)).Of(key.Value, key.Rules);
}
