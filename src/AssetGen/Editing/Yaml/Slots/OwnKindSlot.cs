using AssetGen.Definitions;
using AssetGen.Editing.Yaml.Syntax;
using AssetGen.Game;
using AssetGen.Game.Shapes;

namespace AssetGen.Editing.Yaml.Slots;

/// <summary>A definition of a kind that the author has declared under <c>kinds</c>.</summary>
internal sealed class OwnKindSlot(YamlContext context, OwnKind kind) : Slot
{
    public static SlotKey KeyOf(OwnKind kind, Func<Slot> value) =>
        new(kind.Id, "a kind of your own", value)
        {
            IsKind = true,
            Meaning = () => kind.Description is { } description ? Markdown.Text(description) : null,
        };

    public override IEnumerable<SlotKey> KeysOf(YamlMap map)
    {
        var parameters = kind.Parameters.Select(pair => KeyOf(pair.Key, pair.Value, map));
        if (kind.Item is not null)
        {
            return parameters.Concat(new RecordSlot(context, typeof(Item)) { TakesId = false }.KeysOf(map));
        }

        return parameters.Append(
            new("set", "the game's keys", () => new GameSlot(context, context.Game.Shapes[AssetType.Item]))
            {
                Meaning = () => "Any of the game's own JSON keys, merged into each item that the template yields.",
            }
        );
    }

    private SlotKey KeyOf(string name, OwnParameter parameter, YamlMap map)
    {
        var (type, rules) = (parameter.RecordKeys, parameter.Rules);
        return new(name, KeyTypeWords.Of(type, rules), () =>
            new KeySlots(context, new(typeof(OwnKind), map, [])).Of(type, rules)
        )
        {
            IsRequired = parameter is { Optional: false, Default: null },
            Meaning = () =>
                Markdown.Paragraphs(
                    parameter.Description is { } description ? Markdown.Text(description) : null,
                    parameter.Default is { } usual ? $"Default: {Markdown.Code(usual.ToString())}" : null
                ),
        };
    }
}
