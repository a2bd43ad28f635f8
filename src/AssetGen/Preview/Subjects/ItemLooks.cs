using System.Text.Json.Nodes;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Generators;
using AssetGen.Generators.Icons;
using AssetGen.Imaging;
using AssetGen.Preview.Articles;

namespace AssetGen.Preview.Subjects;

/// <summary>An item's model, textures and colours.</summary>
/// <param name="wiki">Holds the items.</param>
/// <param name="project">Knows the colour that each texture was tinted with; null for a finished pack.</param>
internal sealed class ItemLooks(Wiki wiki, GeneratedPack? project)
{
    /// <summary>Each tinted texture's colour and the effect colours that follow from it, for a project's own scripts.</summary>
    public JsonObject ColorsByTexture
    {
        get
        {
            JsonObject colors = [];
            foreach (var path in wiki.Media.Files.Keys)
            {
                if (project?.Tinted.GetValueOrDefault(path)?.Tint.Color.ToString() is { } tint)
                {
                    var (light, interact, sparks) = EffectColors.From(tint);
                    colors[path] = new JsonArray(tint, light, interact, sparks);
                }
            }

            return colors;
        }
    }

    public void Fill()
    {
        foreach (var (article, item) in wiki.Own(AssetType.Item))
        {
            var block = item[AssetType.Block];
            if (block["CustomModel"].Value.Exists)
            {
                article.Add(Topics.Model, new Figure("block"));
            }

            List<string> textures =
            [
                .. (ItemLook.Of(item)?.Textures ?? []).Reverse().Select(wiki.Media.Show).OfType<string>(),
            ];
            textures.ForEach(path => article.Add(Topics.Textures, new Texture(path)));

            var tint = textures
                .Select(path => project?.Tinted.GetValueOrDefault(path)?.Tint.Color.ToString())
                .FirstOrDefault(color => color is not null);
            var colors = tint is null ? null : EffectColors.From(tint);
            AddColor(article, "The texture", tint);
            AddColor(article, "Light", block["Light"]["Color"].Value.Text ?? colors?.Light);
            AddColor(article, "Interaction", colors?.Interact ?? block["ParticleColor"].Value.Text);
            AddColor(
                article,
                "Sparks",
                block["Particles"].Value.Items.FirstOrDefault().Get("Color").Text ?? colors?.Sparks
            );
        }

        foreach (var (article, _) in wiki.Own(WikiTypes.Hitbox))
        {
            article.Add(Topics.Figure, new Figure("hitbox"));
        }
    }

    private static void AddColor(Article article, string purpose, string? color)
    {
        if (color is not null)
        {
            article.AddRow(Topics.Colors, [purpose], [new Swatch(color)]);
        }
    }
}
