using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Imaging;
using AssetGen.Sources;

namespace AssetGen.Generators.Art;

/// <summary>Where a kind of item takes its model and mask from, and where its texture goes.</summary>
/// <param name="Kind">Its folder under <c>assets/</c>.</param>
/// <param name="Model">The model where the item names none.</param>
/// <param name="Variant">The mask's variant where the item names none.</param>
/// <param name="TextureFolder">Under <c>Common/</c>.</param>
/// <param name="GameModelFolder">Under <c>Common/</c>, for a model's name that is not in <c>assets/</c>.</param>
internal sealed record ArtStyle(string Kind, string Model, string Variant, string TextureFolder, string GameModelFolder)
{
    /// <summary>Writes the tinted texture and gives the path that the item shows.</summary>
    public string AddTexture(GeneratorContext context, TintedItem item, string name)
    {
        var path = item.TextureOut is { } chosen ? ArtLibrary.CommonPicture(chosen) : $"{TextureFolder}/{name}.png";
        if (ReadMask(context, item) is { } mask)
        {
            context.Art.AddTinted(path, mask, new Tint(Rgb.Parse(item.Color), item.Tint), item.Locate);
        }

        return NamedTexture(item) ?? path;
    }

    /// <summary>The path of the texture that the item asks for in place of a tinted one.</summary>
    public string? NamedTexture(TintedItem item) =>
        item.Texture is { } name
            ? ArtLibrary.CommonPicture(name.Contains('/') ? name : $"{TextureFolder}/{name}")
            : null;

    /// <summary>Gives the model's path under <c>Common/</c>. One with <paramref name="suffix"/> is preferred.</summary>
    public string UseModel(GeneratorContext context, TintedItem item, string suffix = "")
    {
        var file = FileNames.WithExtension(item.Model ?? Model, ArtLibrary.ModelExtension);
        var isPath = file.Contains('/');
        var source = isPath ? file : $"assets/{Kind}/{file}";
        var preferred = source.Insert(source.Length - ArtLibrary.ModelExtension.Length, suffix);
        if ((context.Art.UseModel(preferred, item.Locate) ?? context.Art.UseModel(source, item.Locate)) is { } copied)
        {
            return copied;
        }

        var known = context
            .Project.ListWithBuiltIn("assets")
            .Where(path => path.EndsWith(ArtLibrary.ModelExtension, StringComparison.Ordinal));
        var reference = isPath ? ArtLibrary.UnderCommon(file) : $"{GameModelFolder}/{file}";
        var meant = Spelling.Nearest(source, known, slips: 2);
        if (
            context.Pack.Find(Formats.AssetFolders.Common + reference) is null
            && (meant is not null || file.StartsWith("assets/", StringComparison.Ordinal))
        )
        {
            var hint = meant is null
                ? null
                : $"Did you mean '{(isPath ? meant : Path.GetFileNameWithoutExtension(meant))}'?";
            context.Diagnostics.Report(
                Codes.MissingAsset,
                item.PositionOf(nameof(item.Model)),
                $"there is no model '{item.Model}'",
                hint
            );
        }

        return reference;
    }

    public Picture? ReadMask(GeneratorContext context, TintedItem item)
    {
        if (item.Mask is { } own)
        {
            return context.Art.ReadPicture(own, item.PositionOf(nameof(item.Mask)));
        }

        var prefix = $"assets/{Kind}/{Kind}-mask-";
        var variant = item.Variant ?? Variant;

        // A kind's usual mask also goes by "base", whatever its own name.
        var path =
            variant == "base" && context.Art.FindPicture($"{prefix}base.png") is null
                ? prefix + Variant
                : prefix + variant;
        return context.Art.ReadPicture(path + ".png", item.PositionOf(nameof(item.Variant)), () =>
            Spelling.Suggest(variant, [.. Variants()])
        );

        IEnumerable<string> Variants() =>
            context
                .Project.ListWithBuiltIn("assets")
                .Where(mask => mask.StartsWith(prefix, StringComparison.Ordinal))
                .Select(mask => Path.ChangeExtension(mask[prefix.Length..], null));
    }
}
