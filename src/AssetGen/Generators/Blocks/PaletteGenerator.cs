using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Crafting;
using AssetGen.Generators.Items;
using AssetGen.Generators.Texts;

namespace AssetGen.Generators.Blocks;

internal sealed class PaletteGenerator(KindContext context, Palette palette)
{
    private readonly string resourceType = $"{palette.Id}_Blocks";

    private static OrderedDictionary<string, string> StandardColors =>
        new()
        {
            ["Black"] = "#26262B",
            ["Blue"] = "#3A55B4",
            ["Brown"] = "#77502F",
            ["Cyan"] = "#1F9AA3",
            ["Gray"] = "#5A5E63",
            ["Green"] = "#3F7A34",
            ["Light_Blue"] = "#74B6E8",
            ["Light_Gray"] = "#A6A9AB",
            ["Lime"] = "#86C53B",
            ["Magenta"] = "#C246AE",
            ["Orange"] = "#E5822A",
            ["Pink"] = "#EE9BB4",
            ["Purple"] = "#7A3FAE",
            ["Red"] = "#B8322E",
            ["White"] = "#ECECE8",
            ["Yellow"] = "#EDCB3C",
        };

    public static void Generate(KindContext context, Palette palette) => new PaletteGenerator(context, palette).Add();

    private void Add()
    {
        var shared = (palette with { BaseName = palette.BaseName ?? palette.Name }).Without(nameof(palette.Name));
        var common = context.Definitions.WithDefaults((palette.Block ?? new Block()).Over(shared));
        var colors = ReadColors();
        List<string> ids = [];
        foreach (var look in palette.Looks.DefaultIfEmpty())
        {
            ids.AddRange(colors.Select(color => AddBlock(common, look, color.Key, color.Value)));
        }

        if (palette.Builders)
        {
            var type = new ResourceType(resourceType) { Replaces = palette.Replaces, Position = palette.Position };
            context.AddResourceType(new(type, ItemDraft.BaseNameOf(common)));
        }

        // The palette's patch is for its blocks.
        var set = new BlockSet(palette.Id)
        {
            IncludeBlockTypes = ids,
            Replaces = palette.Replaces,
            Position = palette.Position,
        };
        BlockSetGenerator.Generate(context, set);
    }

    private List<KeyValuePair<string, string>> ReadColors()
    {
        if (palette.FindGiven(nameof(palette.Colors))?.Source?.Value is MapNode { Entries: [] })
        {
            context.Diagnostics.Report(
                Codes.MissingKey,
                palette.PositionOf(nameof(palette.Colors)),
                $"'{palette.Id}' needs a colour",
                "Add one, like Red: \"#C21833\"; or leave 'colors' out for the standard ones."
            );
        }

        return
        [
            .. (palette.Has(nameof(palette.Colors)) ? palette.Colors : StandardColors).Where(color =>
                CanEndId(color.Key)
            ),
        ];
    }

    private bool CanEndId(string name)
    {
        var can = name.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or ' ') && Words.ToId(name) != "";
        if (!can)
        {
            context.Diagnostics.Report(
                Codes.BadId,
                palette.Locate(name),
                $"'{name}' cannot end an id: it takes letters, digits, spaces and underscores"
            );
        }

        return can;
    }

    private string AddBlock(Block common, Block? look, string colorName, string color)
    {
        var id = $"{palette.Id}_{(look is null ? "" : look.Id + "_")}{Words.ToId(colorName)}";
        var fields = new JsonObject { ["color"] = Words.ToName(colorName) };
        var block = new Block { Color = color, Fields = fields }
            .Over(look?.Without(nameof(look.Id), nameof(look.BaseName)))
            .Over(common);
        var (colorWord, baseName) = (Phrase.BaseName(null, colorName), ItemDraft.BaseNameOf(block));
        var name = look is null
            ? Phrase.Pattern("palette.name", "{0} {1}", colorWord, baseName)
            : Phrase.Pattern("palette.look.name", "{0} {1} {2}", colorWord, baseName, ItemDraft.BaseNameOf(look));
        if (palette.Builders)
        {
            block = block with { ResourceTypes = [.. block.ResourceTypes, resourceType] };
            var recipe = new ItemRecipe
            {
                Input = ["$" + resourceType],
                Bench = context.Game.Parts["shape.bench"],
                Category = [context.Game.Parts["palette.category"]],
                Time = 0,
            };
            DerivedRecipe.Add(context, palette, $"{id}_Builders", recipe, id);
        }

        BlockGenerator.Generate(context, block, $"Blocks/{palette.Id}/{id}", name, set: palette.Id);
        return id;
    }
}
