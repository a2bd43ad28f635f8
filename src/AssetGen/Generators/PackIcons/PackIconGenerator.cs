using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Generators.Art;
using AssetGen.Generators.Icons;
using AssetGen.Imaging;
using AssetGen.Imaging.Icons;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Generators.PackIcons;

/// <summary>Writes the picture that the game shows in its list of mods, from a picture or from one of the pack's items.</summary>
internal sealed class PackIconGenerator(GeneratorContext context, PackView pack, ArtLibrary art)
{
    private const string FileName = "icon-256.png";
    private const int Side = 256;

    private readonly IconSources sources = new(pack, context.Surroundings, art.Sources, art.Tinted);

    public void Generate(Manifest manifest, string icon)
    {
        var position = manifest.PositionOf(nameof(manifest.Icon));
        var isPicture = icon.AsSpan().ContainsAny('/', '\\', '.');
        if ((isPicture ? FromPicture(icon, position) : FromItem(icon, position)) is { } drawing)
        {
            context.Add(PackFile.Picture(FileName, (Side, Side), drawing, Origin.At(position)));
        }
    }

    private static Drawing Fitted(IconSource<Picture> picture) =>
        new(new Fingerprint().Add(FileName).Add((long)picture.Hash).Value, picture.Weight, () =>
            Png.Encode(SquarePicture.Fit(picture.Get(), Side))
        );

    private Drawing? FromPicture(string path, SourcePosition position) =>
        art.ReadPicture(FileNames.WithExtension(path, ".png"), position) is { } picture
            ? Fitted(new(picture.Hash, () => picture.Loaded, picture.Weight))
            : null;

    private Drawing? FromItem(string id, SourcePosition position)
    {
        var assets = new AssetCatalogue(pack.Files, context.Game, context.Surroundings, new DiagnosticBag());
        if (assets.FindOwn(AssetType.Item, id) is not { } item)
        {
            var meant = Spelling.DidYouMean(id, assets.OwnOf(AssetType.Item).Select(own => own.Id));
            context.Diagnostics.Report(Codes.UnknownPackIcon, position, $"the pack has no item '{id}'", meant);
            return null;
        }

        // An icon that the author painted is what players know the item by. Any other is drawn anew, since it is sharper.
        var resolved = assets.Resolve(item);
        var icon = resolved.Value.Get("Icon").Text;
        var isPainted = icon is not null && context.Authored.Find(AssetFolders.Common + icon) is not null;
        if (!isPainted && ItemLook.Of(resolved) is { } look && FromLook(look) is { } drawn)
        {
            return drawn;
        }

        if (isPainted && sources.FindTexture(icon) is { } painted)
        {
            return Fitted(painted);
        }

        context.Diagnostics.Report(
            Codes.UnknownPackIcon,
            position,
            $"the pack's icon cannot be drawn, since the look of '{item.Id}' cannot be read",
            "Name an item whose model and texture are in the pack, or a picture such as assets/logo.png."
        );
        return null;
    }

    private Drawing? FromLook(ItemLook look)
    {
        var textures = look.Textures.Select(sources.FindTexture).OfType<IconSource<Picture>>().ToArray();
        if (textures.Length < look.Textures.Count || sources.FindStencil(look.Geometry) is not { } stencil)
        {
            return null;
        }

        var recipe = new Fingerprint().Add(FileName).Add((long)stencil.Hash);
        foreach (var texture in textures)
        {
            recipe.Add((long)texture.Hash);
        }

        var faces = FacesOf(look.Geometry);
        return new(recipe.Value, textures.Max(texture => texture.Weight), () =>
            Png.Encode(
                LargeIcon.Paint(faces, look.Geometry.Camera, Side, Array.ConvertAll(textures, texture => texture.Get()))
            )
        );
    }

    private IEnumerable<Face> FacesOf(IconGeometry geometry)
    {
        var path = AssetFolders.Common + geometry.Model;
        var file = geometry.Model is null ? null : pack.Find(path) ?? context.Surroundings.Find(path);
        if (file?.ReadModel(new DiagnosticBag()) is not { } model)
        {
            return CubeMesh.Faces();
        }

        return geometry.IsCube ? CubeMesh.FacesWith(model, geometry.Scale) : ModelMesh.Faces(model);
    }
}
