using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Formats.Models;
using AssetGen.Imaging;
using AssetGen.Imaging.Icons;

namespace AssetGen.Generators.Icons;

/// <summary>
/// Finds models and textures in the pack, then in the game and other mods. A broken one counts as not found: the
/// checks report the pack's own.
/// </summary>
internal sealed class IconSources(GeneratorContext context)
{
    private readonly Dictionary<IconShape, Lazy<IconStencil>?> stencils = [];
    private readonly Dictionary<string, Lazy<Picture>?> textures = [];

    public Lazy<IconStencil>? FindStencil(IconShape shape) =>
        stencils.TryGetValue(shape, out var known) ? known : stencils[shape] = Prepare(shape);

    public Lazy<Picture>? FindTexture(string? path) =>
        path is null ? null
        : context.Art.FindTinted(path) is { } tinted ? new(tinted.Draw)
        : textures.TryGetValue(path, out var known) ? known
        : textures[path] = (Decode(path) ?? RockStandIn(path)) is { } picture ? new(picture) : null;

    private Lazy<IconStencil>? Prepare(IconShape shape)
    {
        if (shape.Model is null)
        {
            return new(() => IconStencil.Rasterise(CubeMesh.Faces(), shape.Camera));
        }

        var unreported = new DiagnosticBag();
        return
            Read(shape.Model) is { } bytes
            && JsonFile.Read(shape.Model, bytes, unreported) is { } file
            && ModelReader.Read(file, unreported) is { } model
            ? new(() =>
                IconStencil.Rasterise(
                    shape.IsCube ? CubeMesh.FacesWith(model, shape.Scale) : ModelMesh.Faces(model),
                    shape.Camera
                )
            )
            : null;
    }

    private Picture? Decode(string path) =>
        Read(path) is { } bytes && Png.TryDecode(bytes, out var picture, out _) ? picture : null;

    /// <summary>The game's rock textures cannot be shipped, so six of our own stand in for them.</summary>
    private Picture? RockStandIn(string path) =>
        path.Split('_', '.') is ["BlockTextures/Rock", var rock, ..] && Enum.GetNames<Rock>().Contains(rock)
            ? context.Art.FindPicture($"assets/rock/{rock.ToLowerInvariant()}.png")
            : null;

    private byte[]? Read(string path) =>
        context.Pack.Find(AssetFolders.Common + path)?.Content ?? context.Surroundings.Read(AssetFolders.Common + path);
}
