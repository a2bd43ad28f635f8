using AssetGen.Editing.Yaml.Syntax;
using AssetGen.Editing.Yaml.Words;

namespace AssetGen.Editing.Yaml.Slots;

/// <summary>What may be written at one place of a file of definitions: as a map, as a list, or as a single value.</summary>
internal abstract class Slot
{
    /// <summary>What a key may be where the author chooses the keys, as in a map from ids.</summary>
    public virtual IEnumerable<Vocabulary> FreeKeys => [];

    /// <summary>What a single value may be.</summary>
    public virtual IEnumerable<Vocabulary> Values => [];

    /// <summary>What each item of a list may be.</summary>
    public virtual Slot? Item => null;

    /// <summary>The fixed keys. They can depend on what the map holds already, such as its <c>Type</c>.</summary>
    public virtual IEnumerable<SlotKey> KeysOf(YamlMap map) => [];

    /// <summary>What the entry's value may be; null where that is not known.</summary>
    public virtual Slot? Under(YamlEntry entry) => FindKey(entry)?.Value();

    public SlotKey? FindKey(YamlEntry entry)
    {
        var keys = KeysOf(entry.Map).ToList();
        return keys.Find(key => key.Name.Equals(entry.Key.Text, StringComparison.OrdinalIgnoreCase))
            ?? keys.Find(key => key.OtherNames.Contains(entry.Key.Text, StringComparer.OrdinalIgnoreCase));
    }
}

/// <summary>A key that a map may have.</summary>
/// <param name="Name">As the manual or the game spells it.</param>
/// <param name="Takes">Plain words for its type and range.</param>
/// <param name="Value">Gives what its value may be.</param>
internal sealed record SlotKey(string Name, string Takes, Func<Slot?> Value)
{
    public IEnumerable<string> OtherNames { get; init; } = [];

    public bool IsRequired { get; init; }

    public bool IsKind { get; init; }

    /// <summary>Gives its meaning and its default as Markdown, which takes reading.</summary>
    public Func<string?>? Meaning { get; init; }

    public string Describe() =>
        Markdown.Paragraphs(
            $"{Markdown.Code(Name)}: {Markdown.Text(Takes)}{(IsRequired ? " (required)" : "")}",
            Meaning?.Invoke()
        );
}

/// <summary>A map whose keys the author chooses, and whose values are alike.</summary>
internal class MapSlot(IEnumerable<Vocabulary> keys, Func<YamlEntry, Slot?> under) : Slot
{
    /// <summary>Set where the values may be written as a list too.</summary>
    public Slot? ListItem { private get; init; }

    public override IEnumerable<Vocabulary> FreeKeys => keys;

    public override Slot? Item => ListItem;

    public override Slot? Under(YamlEntry entry) => under(entry);
}

/// <summary>A map with a few fixed keys.</summary>
internal sealed class KeysSlot(IEnumerable<SlotKey> keys) : Slot
{
    public override IEnumerable<SlotKey> KeysOf(YamlMap map) => keys;
}

/// <summary>A single value.</summary>
internal sealed class ValueSlot(IEnumerable<Vocabulary> values) : Slot
{
    public override IEnumerable<Vocabulary> Values => values;
}

/// <summary>A list, of which one item may be written alone.</summary>
internal sealed class ListSlot(Slot item) : Slot
{
    public override Slot Item => item;

    public override IEnumerable<Vocabulary> FreeKeys => item.FreeKeys;

    public override IEnumerable<Vocabulary> Values => item.Values;

    public override IEnumerable<SlotKey> KeysOf(YamlMap map) => item.KeysOf(map);

    public override Slot? Under(YamlEntry entry) => item.Under(entry);
}

/// <summary>The definitions of one kind, by their ids.</summary>
internal sealed class KindSlot(SlotKey kind, IEnumerable<Vocabulary> ids, Slot definition)
    : MapSlot(ids, _ => definition)
{
    public SlotKey Kind => kind;
}
