using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Generators.Values;
using AssetGen.Imaging;
using AssetGen.Storage;

namespace AssetGen.Generators.Art;

/// <summary>Where a kind of item takes its model and mask from, and where its texture goes.</summary>
/// <param name="Kind">Its folder under <c>assets/</c>.</param>
/// <param name="Model">The model where the item names none.</param>
/// <param name="Variant">The mask's variant where the item names none.</param>
/// <param name="TextureFolder">Under <c>Common/</c>.</param>
/// <param name="GameModelFolder">Under <c>Common/</c>, for a model's name that is not in <c>assets/</c>.</param>
internal sealed record ArtStyle(string Kind, string Model, string Variant, string TextureFolder, string GameModelFolder)
{
    /// <summary>What its masks' names start with, where several shapes share a folder.</summary>
    public string MaskName { get; init; } = Kind;

    /// <summary>Its masks have parts that keep their own colours, in a <c>-details.png</c> beside them.</summary>
    public bool HasDetails { get; init; }

    /// <summary>The colour of the parts in a <c>-trim.png</c> beside its masks.</summary>
    public Rgb? Trim { get; init; }

    /// <summary>Whether its masks were drawn for <see cref="Tint.IsDeep"/>.</summary>
    public bool HasDeepShades { get; init; }

    /// <summary>A colour is written as a texture even beside a finished one, since a block's top may name it.</summary>
    public bool KeepsTinted { get; init; } = true;

    /// <summary>One of several shapes in a folder, each with a mask and details of its own.</summary>
    public static ArtStyle OfPiece(string kind, string piece, string textureFolder, string gameModelFolder) =>
        new(kind, piece, "base", textureFolder, gameModelFolder)
        {
            MaskName = piece.ToLowerInvariant(),
            HasDetails = true,
            KeepsTinted = false,
        };

    /// <summary>Writes the tinted texture and gives the path that the item shows.</summary>
    public string AddTexture(KindContext context, TintedItem item, string name)
    {
        item = item.WithPlaceholdersFilled();
        var path = TintedPath(item, name);
        if (ReadMask(context, item) is { } mask)
        {
            // The other layers fit only the usual model, and a mask of the author's own is meant to be all that shows.
            var picture = Color(mask, Rgb.Parse(item.Color), item.Tint, layer =>
                item is { Mask: null, Model: null } ? context.Art.FindPicture($"assets/{layer}.png") : null
            );
            if ((item.Model ?? Model) == Model && FindBesideVariant(context, item, "details") is { } details)
            {
                picture = picture with { Details = details };
            }

            context.Art.AddTinted(path, picture, item.Origin);
        }

        return NamedTexture(item) ?? path;
    }

    /// <summary>Colours a mask, under the layers that <paramref name="findLayer"/> finds by their names in <c>assets/</c>.</summary>
    public TintedPicture Color(Picture mask, Rgb color, TintMode mode, Func<string, Picture?> findLayer)
    {
        var details = HasDetails ? findLayer($"{Kind}/{MaskName}-details") : null;
        var trim =
            Trim is { } second && findLayer($"{Kind}/{MaskName}-trim") is { } parts
                ? new TintedPicture(parts, new Tint(second, TintMode.Full) { IsDeep = true }, null)
                : null;
        return new(mask, new Tint(color, mode) { IsDeep = HasDeepShades }, details) { Trim = trim };
    }

    /// <summary>Writes the top and bottom of a cube whose variant has them, as a log does, and gives their path.</summary>
    public string? AddEnds(KindContext context, TintedItem item, string name)
    {
        if (
            item.Texture is not null
            || !item.Has(nameof(item.Color))
            || FindBesideVariant(context, item, "end") is not { } mask
        )
        {
            return null;
        }

        var path = Path.ChangeExtension(TintedPath(item, name), null) + "_End.png";
        context.Art.AddTinted(path, mask, new Tint(Rgb.Parse(item.Color), item.Tint), item.Origin);
        return path;
    }

    /// <summary>As <see cref="AddTexture"/>, except that a finished texture can take the tinted one's place.</summary>
    public string UseTexture(KindContext context, CraftedItem item, string name)
    {
        context.Diagnostics.RequireAny(item, $"'{item.Id}'", nameof(item.Color), nameof(item.Texture));
        var isTinted =
            item.Has(nameof(item.Color))
            && (KeepsTinted || item.TextureOut is not null || NamedTexture(item) == TintedPath(item, name));
        return !isTinted && NamedTexture(item) is { } finished ? finished : AddTexture(context, item, name);
    }

    public string TintedPath(TintedItem item, string name) =>
        item.TextureOut is { } chosen ? ArtLibrary.CommonPicture(chosen) : $"{TextureFolder}/{name}.png";

    /// <summary>The path of the texture that the item asks for in place of a tinted one.</summary>
    public string? NamedTexture(TintedItem item) => NamedTexture(item.WithPlaceholdersFilled().Texture);

    public string? NamedTexture(string? name) =>
        name is null ? null : ArtLibrary.CommonPicture(name.Contains('/') ? name : $"{TextureFolder}/{name}");

    /// <summary>Gives the model's path under <c>Common/</c>. One with <paramref name="suffix"/> is preferred.</summary>
    public string UseModel(KindContext context, TintedItem item, string suffix = "")
    {
        item = item.WithPlaceholdersFilled();
        var file = FileNames.WithExtension(item.Model ?? Model, ArtLibrary.ModelExtension);
        var isPath = file.Contains('/');
        var source = isPath ? file : $"assets/{Kind}/{file}";
        var preferred = source.Insert(source.Length - ArtLibrary.ModelExtension.Length, suffix);
        if ((context.Art.UseModel(preferred, item.Origin) ?? context.Art.UseModel(source, item.Origin)) is { } copied)
        {
            return copied;
        }

        var known = context
            .Folder.ListWithBuiltIn("assets")
            .Where(path => path.EndsWith(ArtLibrary.ModelExtension, StringComparison.Ordinal));
        var reference = isPath ? ArtLibrary.UnderCommon(file) : $"{GameModelFolder}/{file}";
        var meant = Spelling.Nearest(source, known, slips: 2);
        var hint =
            IsUnexported(context, reference)
                ? "The game reads only .blockymodel. Export that from Blockbench, with its Hytale plugin."
            : meant is null ? null
            : $"Did you mean '{(isPath ? meant : Path.GetFileNameWithoutExtension(meant))}'?";
        if (
            context.Art.FindOwn(reference) is null
            && (hint is not null || file.StartsWith("assets/", StringComparison.Ordinal))
        )
        {
            context.Art.ReportMissingModel(reference, item.Model, item.PositionOf(nameof(item.Model)), hint);
        }

        return reference;
    }

    public Picture? ReadMask(KindContext context, TintedItem item)
    {
        if (item.WithPlaceholdersFilled().Mask is { } own)
        {
            return context.Art.ReadMask(own, item.Tint, item.PositionOf(nameof(item.Mask)));
        }

        var prefix = $"assets/{Kind}/{MaskName}-mask-";
        var variant = item.Variant ?? Variant;

        // A kind's usual mask also goes by "base", whatever its own name.
        var path =
            variant == "base" && context.Art.FindPicture($"{prefix}base.png") is null
                ? prefix + Variant
                : prefix + variant;
        var position = item.PositionOf(nameof(item.Variant));
        if (item.Variant is null || context.Art.Sources.Open(path + ".png") is not (null, null))
        {
            return context.Art.ReadPicture(path + ".png", position);
        }

        string[] variants =
        [
            .. context
                .Folder.ListWithBuiltIn("assets")
                .Where(mask => mask.StartsWith(prefix, StringComparison.Ordinal))
                .Select(mask => Path.ChangeExtension(mask[prefix.Length..], null)),
        ];
        context.Diagnostics.Report(
            Codes.MissingAsset,
            position,
            $"there is no variant '{variant}'",
            $"{Spelling.Suggest(variant, variants)} For a variant of your own, add a grey picture as {path}.png."
        );
        return null;
    }

    /// <summary>A picture that goes with a variant's mask. A built-in one does not go with a mask that the author drew.</summary>
    private Picture? FindBesideVariant(KindContext context, TintedItem item, string role)
    {
        if (item is not { Variant: { } variant, Mask: null })
        {
            return null;
        }

        var path = $"assets/{Kind}/{MaskName}-{role}-{variant}.png";
        var picture = context.Art.FindPicture(path);
        return picture is not null && (IsOwn(path) || !IsOwn($"assets/{Kind}/{MaskName}-mask-{variant}.png"))
            ? picture
            : null;

        bool IsOwn(string file) => context.Folder.Read(file) is not null;
    }

    /// <summary>Whether the author has named, or has put in the model's place, the file that Blockbench saves.</summary>
    private static bool IsUnexported(KindContext context, string model)
    {
        const string Saved = ".bbmodel";
        var stem = AssetFolders.Common + model[..^ArtLibrary.ModelExtension.Length];
        return stem.EndsWith(Saved, StringComparison.OrdinalIgnoreCase)
            || (
                context.Authored.Find(stem + Saved) is not null
                && !context.Surroundings.Has(AssetFolders.Common + model)
            );
    }
}
