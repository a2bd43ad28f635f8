using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Editing.Yaml.Syntax;
using AssetGen.Editing.Yaml.Words;
using AssetGen.Game;
using AssetGen.Game.Shapes;
using AssetGen.KeyReference;

namespace AssetGen.Editing.Yaml.Slots;

/// <summary>The top level of a file: kinds, settings, and the few sections that are neither.</summary>
internal sealed class FileSlot(YamlContext context) : Slot
{
    /// <summary>An author's own kind comes first, since it wins over a built-in one of the same name.</summary>
    public override IEnumerable<SlotKey> KeysOf(YamlMap map) =>
        [
            .. context.OwnKinds.Select(DefinitionsOf),
            .. Kinds.All.Select(DefinitionsOf),
            .. new RecordSlot(context, typeof(PackSettings)).KeysOf(map).Select(key => key with { IsRequired = false }),
            new("defaults", "a map from kinds to keys", Defaults) { Meaning = () => KeyDocs.Defaults },
            new("kinds", "a map from names to kinds of your own", OwnKinds)
            {
                Meaning = () => context.Docs.Of(typeof(OwnKind)),
            },
            new("json", "a map from paths to JSON", Json) { Meaning = () => KeyDocs.Json },
            new("lang", "a map from locales to texts", () => new MapSlot([context.Locales], _ => null))
            {
                Meaning = () => KeyDocs.Lang,
            },
        ];

    private SlotKey DefinitionsOf(OwnKind kind)
    {
        var key = DefaultsOf(kind);
        return key with { Value = () => new KindSlot(key, [], new OwnKindSlot(context, kind)) };
    }

    private SlotKey DefinitionsOf(Kind kind)
    {
        var key = DefaultsOf(kind);
        return key with { Value = () => new KindSlot(key, IdsOf(kind), RecordOf(kind)) };
    }

    private SlotKey DefaultsOf(OwnKind kind) => OwnKindSlot.KeyOf(kind, () => new OwnKindSlot(context, kind));

    private SlotKey DefaultsOf(Kind kind) =>
        new(kind.Key, "a kind", () => RecordOf(kind)) { IsKind = true, Meaning = () => context.Docs.Of(kind.Type) };

    private RecordSlot RecordOf(Kind kind) => new(context, kind.Type) { TakesId = false };

    /// <summary>Most definitions coin their id, but a change has that of the item that it changes.</summary>
    private IEnumerable<Vocabulary> IdsOf(Kind kind) =>
        new KeyNames(context, new(kind.Type, new(), NamesAttribute.On(kind.Type))).OfValues(TextFormat.Id);

    private KeysSlot Defaults() => new(context.OwnKinds.Select(DefaultsOf).Concat(Kinds.All.Select(DefaultsOf)));

    private MapSlot OwnKinds() => new([], _ => new RecordSlot(context, typeof(OwnKind)) { TakesId = false });

    private MapSlot Json() =>
        new([], file =>
            context.Game.AssetTypes.Of(file.Key.Text) is { } type
                ? new GameSlot(context, context.Game.Shapes[type.Name])
                : null
        );
}
