using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Editing.Yaml.Words;
using AssetGen.Game.Shapes;
using AssetGen.Loading.Binding;

namespace AssetGen.Editing.Yaml.Slots;

/// <summary>Says what the value of one key may be, from the key's type and from what it is declared to name.</summary>
internal sealed class KeySlots(YamlContext context, KeySite site)
{
    private readonly KeyNames names = new(context, site);

    public Slot? Of(KeyType type, KeyAttribute rules) =>
        type is { Sort: ValueSort.Options }
            ? new RecordSlot(context, type.Type) { IsSwitch = true, Group = names.GameType }
            : Within(type, rules);

    private Slot? Within(KeyType type, KeyAttribute rules) =>
        type switch
        {
            { Sort: ValueSort.Options } => new RecordSlot(context, type.Type) { Group = names.GameType },
            { Sort: ValueSort.Json } => OfJson(),
            { Sort: ValueSort.Text } => new MapSlot([context.Locales], _ => null),
            { Sort: ValueSort.Definitions, Element: { } item } => new MapSlot([], _ => new RecordSlot(
                context,
                item.Type
            )
            {
                TakesId = false,
            })
            {
                ListItem = new RecordSlot(context, item.Type),
            },
            { Sort: ValueSort.Map, Element: { } value } => new MapSlot(names.OfMapKeys(), _ =>
                value.Sort == ValueSort.String ? new ValueSlot(names.OfMapValues()) : Within(value, rules)
            ),
            { Element: { } item } => Within(item, rules) is { } inner ? new ListSlot(inner) : null,
            { Sort: ValueSort.Boolean } => new ValueSlot([WordList.Switch]),
            { Sort: ValueSort.Choice } => new ValueSlot([OfEnum(type)]),
            { Sort: ValueSort.String } when rules.Choices is { } choices => new ValueSlot([new WordList(choices)]),
            { Sort: ValueSort.String } => new ValueSlot(names.OfValues(rules.Format)),
            _ => null,
        };

    private WordList OfEnum(KeyType type) =>
        new(type.ChoiceNames) { Meaning = word => context.Docs.Of(type.Type, word) };

    private Slot? OfJson()
    {
        if (site.Names.Any(named => named.Sort == NameSort.GameKeys))
        {
            return SetHints.PatchedType(context.Game, site.Record.Name) is { } patched
                ? new GameSlot(context, context.Game.Shapes[patched])
                : null;
        }

        if (site.Names.Any(named => named.Sort == NameSort.OwnParts))
        {
            var owner = Kinds.All.FirstOrDefault(kind => kind.Type == site.Record)?.Key;
            return new KeysSlot(
                context
                    .OwnKinds.Where(kind => kind.PartOf.Contains(owner))
                    .Select(kind => OwnKindSlot.KeyOf(kind, () => new OwnKindSlot(context, kind)))
            );
        }

        return null;
    }
}
