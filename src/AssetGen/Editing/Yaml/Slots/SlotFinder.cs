using AssetGen.Editing.Yaml.Syntax;

namespace AssetGen.Editing.Yaml.Slots;

/// <summary>Finds what a value of the outline stands for, by following its holders up to the top of the file.</summary>
internal sealed class SlotFinder(YamlContext context)
{
    /// <summary>Also ends the search where aliases lead round in a circle.</summary>
    private readonly Dictionary<YamlValue, Slot?> found = [];

    private int aliasesFollowed;

    /// <summary>An anchored value that means nothing where it stands, as under <c>x-rare</c>, means what its alias does.</summary>
    public Slot? Of(YamlValue value)
    {
        if (found.TryAdd(value, null))
        {
            found[value] = InPlace(value) ?? value.Aliases.Select(OfAlias).FirstOrDefault(slot => slot is not null);
        }

        return found[value];
    }

    private Slot? InPlace(YamlValue value) =>
        value switch
        {
            { List: { Entry.Key.Text: YamlEntry.MergeKey } merged } => Of(merged),
            { List: { } list } => Of(list)?.Item,
            { Entry: { Key.Text: YamlEntry.MergeKey } entry } => Of(entry.Map),
            { Entry: { } entry } => Of(entry.Map)?.Under(entry),
            _ => new FileSlot(context),
        };

    /// <summary>Each alias makes the search go deeper, so a long chain of them could overflow the stack.</summary>
    private Slot? OfAlias(YamlAlias alias)
    {
        const int MostAliases = 16;
        return aliasesFollowed++ < MostAliases ? Of(alias) : null;
    }
}
