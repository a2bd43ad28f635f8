using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Generators.Art;
using AssetGen.Generators.Values;
using AssetGen.Imaging;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Creatures;

/// <summary>A creature's own model asset, which takes its shape and animations from another.</summary>
internal static class CreatureLook
{
    /// <summary>The keys that ask for one.</summary>
    public static IReadOnlyList<string> Keys { get; } =
    [nameof(Creature.Size), nameof(Creature.Texture), nameof(Creature.Color)];

    /// <summary>Gives its id; null where the creature looks just like <paramref name="parent"/>.</summary>
    public static string? Add(KindContext context, Creature creature, string parent)
    {
        if (!creature.Has(nameof(creature.Color)))
        {
            context.Diagnostics.ReportIdle(creature, "without 'color'", nameof(creature.Mask), nameof(creature.Tint));
        }

        if (!Keys.Any(creature.Has))
        {
            return null;
        }

        if (parent.Length == 0)
        {
            RequireModel(context, creature);
        }

        var model = Map(("Parent", parent), ("Texture", Texture(context, creature, parent)))
            .Patch(Figures.Range(creature.Size, "MinScale", "MaxScale"));
        context.AddAsset(
            AssetFolders.Models,
            $"Creatures/{creature.Id}",
            model,
            creature.Without(nameof(creature.Set))
        );
        return creature.Id;
    }

    public static void RequireModel(KindContext context, Creature creature) =>
        context.Diagnostics.RequireAny(
            creature,
            $"'{creature.Id}', whose parent has no model,",
            nameof(creature.Appearance)
        );

    private static string? Texture(KindContext context, Creature creature, string parent)
    {
        if (creature.Texture is { } finished)
        {
            context.Diagnostics.ReportIdle(creature, "beside 'texture'", nameof(creature.Color));
            return ArtLibrary.CommonPicture(finished.Replace("{id}", creature.Id));
        }

        if (creature.Color is not { } color)
        {
            return null;
        }

        var position = creature.PositionOf(creature.Mask is null ? nameof(creature.Color) : nameof(creature.Mask));
        var mask =
            creature.Mask is { } own ? context.Art.ReadMask(own.Replace("{id}", creature.Id), creature.Tint, position)
            : ParentsTexture(context, parent, position) is { } texture
                ? context.Art.ReadTexture(texture, creature.Tint, position)
            : null;

        // The game takes a creature's texture from few folders, and this is one.
        var path = $"NPC/{context.ModId}/{creature.Id}.png";
        if (mask is not null)
        {
            context.Art.AddTinted(path, mask, new Tint(Rgb.Parse(color), creature.Tint), creature.Origin);
        }

        return path;
    }

    /// <summary>Null after a fault is reported.</summary>
    private static string? ParentsTexture(KindContext context, string parent, SourcePosition position)
    {
        // Each model is asked for in turn, so that one whose file is not at hand is reported as that.
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        var next = parent;
        while (next is not null && seen.Add(next))
        {
            if (context.Need(AssetType.Model, next, position) is not { } model)
            {
                return null;
            }

            if (context.Earlier.Assets.Resolve(model)["Texture"].Value.Text is { } texture)
            {
                return texture;
            }

            next = model.ParentId;
        }

        context.Diagnostics.Report(
            Codes.MissingKey,
            position,
            $"the model '{parent}' names no texture to recolour",
            "Add 'mask'."
        );
        return null;
    }
}
