using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Formats;
using AssetGen.Generators.Art;
using AssetGen.Generators.Items;
using AssetGen.Generators.Values;
using AssetGen.Imaging;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Blocks;

/// <summary>The keys by which a block overrules what its material and its one texture settle.</summary>
internal static class BlockDetails
{
    /// <summary>A block that names its faces needs no other texture or colour.</summary>
    public static Block WithTexture(Block block) =>
        block is { Texture: null, Textures: [var first, ..] } && !block.Has(nameof(block.Color))
            ? block with
            {
                Texture = FirstOf(first),
            }
            : block;

    public static JsonObject Apply(KindContext context, Block block, ArtStyle style, JsonObject type)
    {
        if (block.Textures is not [])
        {
            AddFaces(context, block, style, type);
        }

        if (
            block.ParentId is null
            && (block.TransitionTexture is null) != (block.TransitionToGroups is [])
            && block.Set is null
        )
        {
            context.Diagnostics.ReportIdle(block, "without 'transitionToGroups'", nameof(block.TransitionTexture));
            context.Diagnostics.ReportIdle(block, "without 'transitionTexture'", nameof(block.TransitionToGroups));
        }

        return type.Patch(
            Map(
                ("Group", block.Group),
                ("BlockParticleSetId", block.ParticleSetId),
                ("ParticleColor", block.ParticleColor is { } color ? Rgb.Parse(color).ToString() : null),
                ("BlockSoundSetId", block.BlockSoundSetId),
                ("TransitionTexture", style.NamedTexture(block.TransitionTexture)),
                ("TransitionToGroups", ListOrNull(block.TransitionToGroups))
            )
        );
    }

    private static string? FirstOf(BlockFaces faces) =>
        faces.All ?? faces.Given.Select(key => key.Value).OfType<string>().FirstOrDefault();

    private static void AddFaces(KindContext context, Block block, ArtStyle style, JsonObject type)
    {
        if (block.Model is not null)
        {
            context.Diagnostics.ReportIdle(block, "on a block with a model", nameof(block.Textures));
            return;
        }

        context.Diagnostics.ReportIdle(block, "beside 'textures'", nameof(block.Top), nameof(block.Bottom));
        var whole =
            block.Texture is not null || block.Has(nameof(block.Color)) ? type["Textures"]?[0]?[0]?.ToString() : null;

        // The game does not merge faces with a parent's, so those that a child leaves out are copied.
        var inherited =
            whole is null && ParentItem.Of(context, block) is { IsCube: true } parent
                ? parent.Block["Textures"].Value.Items.FirstOrDefault()
                : default;

        // The game reads the keys in order, each over the last, so the wider ones come first.
        type["Textures"] = ListOrNull(
            block.Textures.Select(faces =>
                Over(
                    faces.All is null ? inherited : default,
                    Map(
                        (
                            "All",
                            style.NamedTexture(faces.All)
                                ?? whole
                                ?? (inherited.Exists ? null : style.NamedTexture(FirstOf(faces)))
                        ),
                        ("Sides", style.NamedTexture(faces.Sides)),
                        ("UpDown", style.NamedTexture(faces.UpDown)),
                        ("Up", style.NamedTexture(faces.Up)),
                        ("Down", style.NamedTexture(faces.Down)),
                        ("North", style.NamedTexture(faces.North)),
                        ("South", style.NamedTexture(faces.South)),
                        ("East", style.NamedTexture(faces.East)),
                        ("West", style.NamedTexture(faces.West)),
                        ("Weight", faces.Weight)
                    )
                )
            )
        );
    }

    /// <summary>The parent's faces, followed by the child's so that those win.</summary>
    private static JsonObject Over(JsonElement parents, JsonObject own)
    {
        var faces = parents.ToNode() as JsonObject ?? [];
        foreach (var face in own)
        {
            faces.Remove(face.Key);
        }

        return faces.Absorb(own);
    }
}
