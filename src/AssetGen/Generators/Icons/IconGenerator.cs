using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Imaging;
using AssetGen.Imaging.Icons;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Generators.Icons;

/// <summary>Draws the icon of every item that names one which the pack lacks.</summary>
internal sealed class IconGenerator
{
    private const string StandInTexture = "BlockTextures/Rock_Stone.png";

    private readonly GeneratorContext context;
    private readonly IconSources sources;

    private IconGenerator(GeneratorContext context) => (this.context, sources) = (context, new IconSources(context));

    private bool ReportsStandIns { get; init; }

    /// <summary>The first <paramref name="authored"/> files of the pack are those that the author wrote out.</summary>
    public static void Generate(GeneratorContext context, int authored)
    {
        if (!context.Settings.Icons && context.AskedIcons.Count == 0)
        {
            return;
        }

        // A mask that is missing has been reported, and need not be again as an icon that cannot be drawn.
        var generator = new IconGenerator(context)
        {
            ReportsStandIns = !context.FollowsErrors && !context.Diagnostics.HasErrors,
        };
        var written = context.Pack.Files.Take(authored).ToHashSet();
        var assets = context.Catalogue();
        foreach (var asset in assets.OwnOf(AssetType.Item))
        {
            if (asset.File is { } file && (context.Settings.Icons || context.AskedIcons.Contains(asset.Id)))
            {
                generator.Draw(file, assets.Resolve(asset), isGenerated: !written.Contains(file));
            }
        }
    }

    private void Draw(PackFile item, Inherited resolved, bool isGenerated)
    {
        if (
            resolved.Value.Get("Icon").Text is not { } icon
            || !IsIconPath(icon)
            || context.Pack.FindIgnoringCase(AssetFolders.Common + icon) is not null
        )
        {
            return;
        }

        // An author's item may borrow one of the game's icons, which a file of ours would replace.
        var isPromised = isGenerated && Path.GetFileNameWithoutExtension(icon) == item.Id;
        if (!isPromised && context.Surroundings.Has(AssetFolders.Common + icon))
        {
            return;
        }

        var look = ItemLook.Of(resolved);
        if ((Painter(look) ?? (isPromised ? StandIn(item, look) : null)) is { } paint)
        {
            context.Add(
                PackFile.Picture(
                    AssetFolders.Common + icon,
                    (IconStencil.Side, IconStencil.Side),
                    paint,
                    item.Origin ?? Origin.At(item.Position)
                )
            );
        }
    }

    private static bool IsIconPath(string path) =>
        (
            path.StartsWith("Icons/ItemsGenerated/", StringComparison.Ordinal)
            || path.StartsWith("Icons/Items/", StringComparison.Ordinal)
        )
        && path.EndsWith(".png", StringComparison.Ordinal)
        && FileNames.FaultOfPath(path) is null;

    private Drawing? Painter(ItemLook? look)
    {
        var textures = look?.Textures.Select(sources.FindTexture).OfType<IconSource<Picture>>().ToArray() ?? [];
        if (look is null || textures.Length < look.Textures.Count || sources.FindStencil(look.Shape) is not { } stencil)
        {
            return null;
        }

        var (recipe, weight) = (new Fingerprint().Add((long)stencil.Hash), 0);
        foreach (var texture in textures)
        {
            recipe.Add((long)texture.Hash);
            weight = Math.Max(weight, texture.Weight);
        }

        return new Drawing(recipe.Value, weight, () =>
            stencil.Get().PaintPng(Array.ConvertAll(textures, texture => texture.Get()))
        );
    }

    /// <summary>An icon that is named and missing stops the server, so a generated item always gets one.</summary>
    private Drawing? StandIn(PackFile item, ItemLook? look)
    {
        var missing =
            look?.Shape is { Model: { } model } shape && sources.FindStencil(shape) is null
                ? model
                : look?.Textures.FirstOrDefault(path => sources.FindTexture(path) is null);
        if (ReportsStandIns)
        {
            context.Diagnostics.Report(
                Codes.IconNotDrawn,
                item.Position,
                $"the icon is a plain cube, since {(missing is null ? "the item's model or texture" : $"'{missing}'")} cannot be read"
            );
        }

        var texture = look?.Textures.LastOrDefault(path => sources.FindTexture(path) is not null) ?? StandInTexture;
        return Painter(
            new ItemLook(
                new IconShape(null, IsCube: true, Scale: 1, default),
                [.. CubeMesh.TextureOrder.Select(_ => texture)]
            )
        );
    }
}
