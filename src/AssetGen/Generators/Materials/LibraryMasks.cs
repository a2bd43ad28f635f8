using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Storage;

namespace AssetGen.Generators.Materials;

/// <summary>Finds a project's masks where hytale-generators 0.3 keeps them, such as <c>assets/Bars/Bar_Light.png</c>.</summary>
internal sealed class LibraryMasks(ProjectFolder project)
{
    /// <summary>That library runs on Windows and macOS, where names differ in case and still match.</summary>
    private HashSet<string> Files => field ??= project.List("assets").ToHashSet(StringComparer.OrdinalIgnoreCase);

    public MaterialFamily Apply(MaterialFamily family) =>
        family with
        {
            Ore = family.Ore is null ? null : Apply(family.Ore),
            Blocks = family.Blocks is null ? null : Apply(family.Blocks),
            Dust = family.Dust is null ? null : Apply(family.Dust),
            Ingot = family.Ingot is null ? null : Apply(family.Ingot),
        };

    public T Apply<T>(T item)
        where T : TintedItem
    {
        var (kind, stem) = item switch
        {
            Ore or OreBlock => ("ore", "Ores/Ore"),
            Dust => ("dust", "Dusts/Dust"),
            Gem => ("gem", "Gems/Gem"),
            _ => ("ingot", "Bars/Bar"),
        };
        if (Files.Count > 0 && Find(item, kind, stem) is { } mask)
        {
            return With(item, nameof(item.Mask), mask);
        }

        // Ultra_Dense is the built-in ultra-dense.
        var variant = item.Variant?.ToLowerInvariant().Replace('_', '-');
        return
            variant is not null
            && variant != item.Variant
            && !Files.Contains(OwnPath(kind, item.Variant))
            && BuiltIn.Find(OwnPath(kind, variant)) is not null
            ? With(item, nameof(item.Variant), variant)
            : item;
    }

    private static string OwnPath(string kind, string? variant) => $"assets/{kind}/{kind}-mask-{variant}.png";

    /// <summary>A finding about the value still points at the key that led to it.</summary>
    private static T With<T>(T item, string property, string value)
        where T : TintedItem
    {
        var source = (item.FindGiven(nameof(item.Mask)) ?? item.FindGiven(nameof(item.Variant)))?.Source;
        return (T)(
            (Options)item with
            {
                Given = [.. item.Without(property).Given, new GivenKey(property, value, source)],
            }
        );
    }

    private string? Find(TintedItem item, string kind, string stem)
    {
        var name = item.Mask ?? (item.Variant is null ? stem : $"{stem}_{item.Variant}");
        return
            (
                item.Mask is not null
                || !Files.Contains(
                    OwnPath(kind, item.Variant ?? (kind == "ingot" ? IngotGenerator.Style.Variant : "base"))
                )
            ) && Files.TryGetValue($"assets/{name}.png", out var found)
            ? found
            : null;
    }
}
