using System.Text.Json.Nodes;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Generators;
using AssetGen.Generators.Icons;
using AssetGen.Imaging.Icons;
using AssetGen.Packs;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Preview;

/// <summary>What the preview needs to draw blocks: the faces of their models, and the game's hitboxes that they name.</summary>
internal static class BlockMeshes
{
    public static JsonObject Of(AssetCatalogue assets, SiteMedia media)
    {
        List<Inherited> blocks =
        [
            .. from item in assets.OwnOf(AssetType.Item)
            let block = assets.Resolve(item)[AssetType.Block]
            let states = block["State"]["Definitions"]
            from form in states.Keys.Select(name => states[name]).Prepend(block)
            select form,
        ];
        foreach (var block in blocks)
        {
            media.Show(block["CustomModelTexture"].Value.Items.FirstOrDefault().Get("Texture").Text);
        }

        var meshes =
            from path in Named("CustomModel")
            let model = media.Find(path)?.ReadModel(new())
            where model is not null
            select List(path, List([.. ModelMesh.Faces(model).Select(Describe).OfType<JsonArray>()]));
        var hitboxes =
            from id in Named("HitboxType")
            let hitbox = assets.FindOutside(GameFiles.Hitbox, id)?.Json
            where hitbox is not null
            select List(id, hitbox.Root.GetRawText());
        return Map(("meshes", List([.. meshes])), ("hitboxes", List([.. hitboxes])));

        IEnumerable<string> Named(string key) =>
            blocks.Select(block => block[key].Value.Text).OfType<string>().Distinct();
    }

    private static JsonArray? Describe(Face face)
    {
        var (corner, across, down) = face.Texels;
        double[] figures =
        [
            .. new[] { face.Corner, face.Across, face.Down }.SelectMany(part => new[] { part.X, part.Y, part.Z }),
            corner.X,
            corner.Y,
            across.X,
            across.Y,
            down.X,
            down.Y,
        ];
        return figures.All(double.IsFinite)
            ? List([.. figures.Select(figure => (JsonNode)Math.Round(figure, 2))])
            : null;
    }
}
