using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Nodes;
using AssetGen.Definitions.Shapes;
using AssetGen.Diagnostics;
using AssetGen.Generators.Items;
using AssetGen.Generators.Texts;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Blocks;

internal static class PaletteGenerator
{
    public static void Generate(GeneratorContext context, Palette palette)
    {
        if (palette.FindGiven(nameof(palette.Colors))?.Source?.Value is MapNode { Entries: [] })
        {
            context.Diagnostics.Report(
                Codes.MissingKey,
                palette.PositionOf(nameof(palette.Colors)),
                $"'{palette.Id}' needs a colour",
                "Add one, like Red: \"#C21833\"."
            );
        }

        var shared = (palette with { BaseName = palette.BaseName ?? palette.Name }).Without(nameof(palette.Name));
        var common = context.Definitions.WithDefaults((palette.Block ?? new Block()).Over(shared));
        List<string> ids = [];
        foreach (var (colorName, color) in palette.Colors)
        {
            if (
                !colorName.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or ' ')
                || Words.ToId(colorName) == ""
            )
            {
                context.Diagnostics.Report(
                    Codes.BadId,
                    palette.Locate(colorName),
                    $"'{colorName}' cannot end an id: it takes letters, digits, spaces and underscores"
                );
                continue;
            }

            var id = $"{palette.Id}_{Words.ToId(colorName)}";
            var block = new Block
            {
                Color = color,
                Fields = new JsonObject { ["color"] = Words.ToName(colorName) },
            }.Over(common);
            var name = Phrase.Pattern(
                "palette.name",
                "{0} {1}",
                Phrase.BaseName(null, colorName),
                ItemDraft.BaseNameOf(block)
            );
            BlockGenerator.Generate(context, block, $"Blocks/{palette.Id}/{id}", name, set: palette.Id);
            ids.Add(id);
        }

        // The palette's patch is for its blocks.
        var set = Map(("IncludeBlockTypes", ListOrNull(ids)));
        context.AddAsset("Server/Item/Block/Sets/", palette.Id, set, palette.Without(nameof(palette.Set)));
    }
}
