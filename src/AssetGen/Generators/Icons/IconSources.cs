using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Generators.Art;
using AssetGen.Imaging;
using AssetGen.Imaging.Icons;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Generators.Icons;

/// <summary>Something that an icon is drawn from, with a hash of all that decides it and the bytes of its pixels.</summary>
internal sealed record IconSource<T>(ulong Hash, Func<T> Get, int Weight = 0);

/// <summary>
/// Finds models and textures in the pack, then in the game and other mods. A broken one counts as not found: the
/// checks report the pack's own.
/// </summary>
internal sealed class IconSources(
    PackView pack,
    Surroundings surroundings,
    SourcePictures pictures,
    IReadOnlyDictionary<string, TintedPicture> tintedTextures
)
{
    private readonly Dictionary<ulong, IconSource<IconStencil>?> stencils = [];
    private readonly Dictionary<string, IconSource<Picture>?> textures = [];

    public IconSource<IconStencil>? FindStencil(IconGeometry geometry)
    {
        var key = geometry.AddTo(new Fingerprint()).Value;
        return stencils.TryGetValue(key, out var known) ? known : stencils[key] = Prepare(geometry);
    }

    public IconSource<Picture>? FindTexture(string? path) =>
        path is null ? null
        : textures.TryGetValue(path, out var known) ? known
        : textures[path] =
            tintedTextures.TryGetValue(path, out var tinted) ? new(tinted.Hash, tinted.Draw, tinted.Mask.Weight)
            : (Decode(path) ?? RockStandIn(path)) is { } picture
                ? new(picture.Hash, () => picture.Loaded, picture.Weight)
            : null;

    private static IconSource<IconStencil> Once(ulong model, IEnumerable<Face> faces, IconGeometry geometry)
    {
        var stencil = new Lazy<IconStencil>(() => IconStencil.Rasterise(faces, geometry.Camera));
        return new(geometry.AddTo(new Fingerprint().Add((long)model)).Value, () => stencil.Value);
    }

    private IconSource<IconStencil>? Prepare(IconGeometry geometry)
    {
        if (geometry.Model is null)
        {
            return Once(0, CubeMesh.Faces(), geometry);
        }

        return Find(geometry.Model) is { } file && file.ReadModel(new DiagnosticBag()) is { } model
            ? Once(
                file.Hash,
                geometry.IsCube ? CubeMesh.FacesWith(model, geometry.Scale) : ModelMesh.Faces(model),
                geometry
            )
            : null;
    }

    private Picture? Decode(string path) =>
        Find(path) is { } file && Png.TryOpen(() => file.Content, Limits.KeptBytes, out var picture, out _)
            ? picture
            : null;

    /// <summary>The game's rock textures cannot be shipped, so six of our own stand in for them.</summary>
    private Picture? RockStandIn(string path) =>
        path.Split('_', '.') is ["BlockTextures/Rock", var rock, ..] && Enum.GetNames<Rock>().Contains(rock)
            ? pictures.Open($"assets/rock/{rock.ToLowerInvariant()}.png").Picture
            : null;

    private PackFile? Find(string path) =>
        pack.Find(AssetFolders.Common + path) ?? surroundings.Find(AssetFolders.Common + path);
}
