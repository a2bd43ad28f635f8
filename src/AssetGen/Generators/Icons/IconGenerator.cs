using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Kinds;
using AssetGen.Imaging;
using AssetGen.Imaging.Icons;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Generators.Icons;

/// <summary>Draws the icon of every item that names one which the pack lacks.</summary>
internal sealed class IconGenerator(PackView pack, Surroundings surroundings, IconSources sources, PartNames parts)
{
    private readonly string[] folders = parts.List("item.icons");
    private readonly HashSet<string> drawn = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The files that no generator made. In a finished pack, that is all of them.</summary>
    public required PackView Authored { get; init; }

    /// <summary>Where set, it is told of each icon that a plain cube stands in for.</summary>
    public DiagnosticBag? StandIns { get; init; }

    /// <summary>Gives the icons one by one, so that each can be painted while the next is prepared.</summary>
    public IEnumerable<PackFile> Generate(AssetCatalogue assets, IReadOnlySet<string>? onlyItems = null)
    {
        foreach (var asset in assets.OwnOf(AssetType.Item))
        {
            if (
                asset.File is { } file
                && onlyItems?.Contains(asset.Id) != false
                && Draw(file, assets.Resolve(asset), isGenerated: Authored.Find(file.Path) is null) is { } icon
            )
            {
                yield return icon;
            }
        }
    }

    private PackFile? Draw(PackFile item, Inherited resolved, bool isGenerated)
    {
        if (
            resolved.Value.Get("Icon").Text is not { } icon
            || !IsIconPath(icon)
            || drawn.Contains(icon)
            || pack.FindIgnoringCase(AssetFolders.Common + icon) is not null
        )
        {
            return null;
        }

        // An author's item may borrow one of the game's icons, which a file of ours would replace.
        var isPromised = isGenerated && Path.GetFileNameWithoutExtension(icon) == item.Id;
        if (!isPromised && surroundings.Has(AssetFolders.Common + icon))
        {
            return null;
        }

        var look = ItemLook.Of(resolved);
        if ((Painter(look) ?? (isPromised ? StandIn(item, look) : null)) is not { } paint)
        {
            return null;
        }

        drawn.Add(icon);
        var origin = item.Origin ?? Origin.At(item.Position);
        return PackFile.Picture(AssetFolders.Common + icon, (IconStencil.Side, IconStencil.Side), paint, origin);
    }

    private bool IsIconPath(string path) =>
        folders.Any(folder => path.StartsWith(folder, StringComparison.Ordinal))
        && path.EndsWith(".png", StringComparison.Ordinal)
        && FileNames.FaultOfPath(path) is null;

    private Drawing? Painter(ItemLook? look)
    {
        var textures = look?.Textures.Select(sources.FindTexture).OfType<IconSource<Picture>>().ToArray() ?? [];
        if (
            look is null
            || textures.Length < look.Textures.Count
            || sources.FindStencil(look.Geometry) is not { } stencil
        )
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
            look?.Geometry is { Model: { } model } geometry && sources.FindStencil(geometry) is null
                ? model
                : look?.Textures.FirstOrDefault(path => sources.FindTexture(path) is null);
        StandIns?.Report(
            Codes.IconNotDrawn,
            item.Position,
            $"the icon is a plain cube, since {(missing is null ? "the item's model or texture" : $"'{missing}'")} cannot be read"
        );

        var texture = look?.Textures.LastOrDefault(path => sources.FindTexture(path) is not null)
            ?? parts["icon.standIn"];
        return Painter(
            new ItemLook(
                new IconGeometry(null, IsCube: true, Scale: 1, default),
                [.. CubeMesh.TextureOrder.Select(_ => texture)]
            )
        );
    }
}
