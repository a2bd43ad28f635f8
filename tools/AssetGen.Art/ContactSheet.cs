using AssetGen.Definitions;
using AssetGen.Generators.Art;
using AssetGen.Generators.Equipment;
using AssetGen.Generators.Icons;
using AssetGen.Generators.Items;
using AssetGen.Imaging;
using AssetGen.Imaging.Icons;
using SixLabors.ImageSharp.PixelFormats;

namespace AssetGen.Art;

/// <summary>The pictures of the manual: rows of icons, each in another colour.</summary>
internal sealed class ContactSheet(ArtFolder art)
{
    private const int Cell = IconStencil.Side + 4;

    private static readonly string[] Shapes = ["Stairs", "Slab", "Wall", "Roof"];
    private static readonly string[] Stages = ["Sown", "Sprout", "Young", "Grown", "Ripe"];

    private static readonly Rgba32 Slot = new(72, 82, 100);

    private static readonly Row[] Rows =
    [
        new("#F2C230", "Ore_Large", "stone", "medium", "#C21833", "Gem"),
        new("#C8703C", "Ore_Nuggets", "slate", "dense", "#2FBF71", "Gem_Spire"),
        new("#F5F7FF", "Ore_Shards", "basalt", "light", "#3F7FE8", "Gem"),
        new("#1B1B1B", "Ore_Large", "sandstone", "ultra-dense", "#B57EDC", "Gem_Spire"),
    ];

    /// <summary>Four materials, from white to black.</summary>
    public Picture DrawMaterials() => Lay(Array.ConvertAll(Rows, Icons));

    public Picture DrawKinds() => Lay(Array.ConvertAll(Rows, Kinds));

    /// <summary>Every piece of gear: plain with a trim, then the other styles in a strong, a pale and a dark colour.</summary>
    public Picture DrawGear() =>
        Lay([
            Set(GearStyle.Plain, "#C8703C", "#8FD0C0"),
            Set(GearStyle.Heavy, "#3F7FE8", null),
            Set(GearStyle.Heavy, "#7FB7D9", "#E8F0F8"),
            Set(GearStyle.Heavy, "#33303C", "#D8622B"),
            Set(GearStyle.Ornate, "#C21833", null),
            Set(GearStyle.Ornate, "#B9F2F0", "#F2C230"),
            Set(GearStyle.Ornate, "#3A2560", "#C9D2E0"),
        ]);

    /// <summary>The forms of items, planks, a log and a bench, in a strong, a pale, a dark and a natural colour.</summary>
    public Picture DrawForms() => Lay([Forms("#D8482B"), Forms("#CFE8FF"), Forms("#3A2560"), Forms("#8A6038")]);

    private Picture[] Forms(string color)
    {
        var cube = IconStencil.Rasterise(CubeMesh.Faces());
        var (bark, end) = (Tinted("block/block-mask-log", color), Tinted("block/block-end-log", color));
        var bench = new TintedPicture(
            art.Pictures["bench/bench-mask-planks"],
            new Tint(Rgb.Parse(color), TintMode.Full),
            art.Pictures["bench/bench-details-planks"]
        );
        return
        [
            .. Enum.GetValues<ItemForm>().Select(ItemGenerator.StyleOf).Select(style => Card(style, color)),
            cube.Paint([.. Enumerable.Repeat(Tinted("block/block-mask-planks", color), 6)]),
            cube.Paint([.. BoxSide.All.Select(side => side.Normal.Y == 0 ? bark : end)]),
            Icon("bench/Bench", bench.Draw()),
        ];
    }

    /// <summary>The icon of a form other than the coin is its texture, texel for pixel.</summary>
    private Picture Card(ArtStyle style, string color) =>
        style.HasDetails ? Colored(style, color) : Icon("item/Item", Colored(style, color), new(0, 0, 0));

    private Picture[] Set(GearStyle style, string color, string? trim) =>
        Array.ConvertAll(Enum.GetValues<GearSlot>(), slot =>
        {
            var look = GearLook.StyleOf(slot.ToString(), style, trim);
            var (x, y, z) = GearLook.Of(slot).IconRotation;
            return Icon($"gear/{look.Model}", Colored(look, color), new(x, y, z));
        });

    private Picture Colored(ArtStyle style, string color) =>
        style
            .Color(
                art.Pictures[$"{style.Kind}/{style.MaskName}-mask-{style.Variant}"],
                Rgb.Parse(color),
                TintMode.Full,
                art.Pictures.GetValueOrDefault
            )
            .Draw();

    private static Picture Lay(Picture[][] rows)
    {
        var sheet = new Picture(rows[0].Length * Cell, rows.Length * Cell);
        foreach (var (row, icons) in rows.Index())
        {
            foreach (var (column, icon) in icons.Index())
            {
                Place(icon, sheet, column * Cell, row * Cell);
            }
        }

        return sheet;
    }

    private Picture[] Icons(Row row)
    {
        var rock = art.Pictures[$"rock/{row.Rock}"];
        var (ore, ingot) = (
            Tinted("ore/ore-mask-base", row.Metal),
            Tinted($"ingot/ingot-mask-{row.Finish}", row.Metal)
        );
        var gem = Tinted("gem/gem-mask-base", row.Gem);
        return
        [
            IconStencil
                .Rasterise(CubeMesh.FacesWith(art.Models[$"ore/{row.Ore}_Block"]))
                .Paint([.. Enumerable.Repeat(rock, 6), ore]),
            Icon($"ore/{row.Ore}", ore),
            Icon("dust/Dust", Tinted("dust/dust-mask-base", row.Metal)),
            Icon("ingot/Ingot", ingot),
            Icon("part/Wire", ingot),
            IconStencil
                .Rasterise(CubeMesh.Faces())
                .Paint([.. Enumerable.Repeat(Tinted("block/block-mask-metal", row.Metal), 6)]),
            Gear("Pickaxe", row.Metal, new(45, 75, 0)),
            Gear("Hatchet", row.Metal, new(45, 75, 0)),
            Gear("Sword", row.Metal, new(45, 75, 0)),
            Gear("Head", row.Metal, new(15, 30, 8)),
            Gear("Chest", row.Metal, new(15, 30, 8)),
            Icon($"gem/{row.Crystal}", gem),
            Icon("gem/Gem_Cut", gem),
        ];
    }

    private Picture[] Kinds(Row row)
    {
        var (bricks, plant) = (Tinted("block/block-mask-bricks", row.Metal), Detailed("crop/plant", row.Gem));
        return
        [
            Gear("Mace", row.Metal, new(45, 75, 0)),
            Gear("Battleaxe", row.Metal, new(45, 75, 0)),
            Gear("Daggers", row.Metal, new(45, 75, 0)),
            Gear("Shield", row.Metal, new(0, -68, 0)),
            .. Shapes.Select(shape => Icon($"shape/{shape}", bricks)),
            Piece("food/Pie", row.Gem, new(30, 45, 30)),
            Piece("food/Loaf", row.Metal, new(30, 45, 30)),
            Piece("food/Stew", row.Gem, new(30, 45, 30)),
            Piece("food/Drink", row.Gem, new(14, 45, 14)),
            Piece("crop/Seeds", row.Gem, new(16, 25, 7)),
            .. Stages.Select(stage => Icon($"crop/Plant_{stage}", plant, new(14, 45, 14))),
            Piece("crop/Harvest", row.Gem, new(18, 35, 12)),
        ];
    }

    private Picture Gear(string name, string color, Vec3 rotation) => Piece($"gear/{name}", color, rotation);

    private Picture Piece(string model, string color, Vec3 rotation) =>
        Icon(model, Detailed(model.ToLowerInvariant(), color), rotation);

    private Picture Detailed(string name, string color)
    {
        var texture = Tinted($"{name}-mask-base", color);
        foreach (var (index, detail) in art.Pictures[$"{name}-details"].Pixels.Index())
        {
            texture.Pixels[index] = detail.A > 0 ? detail : texture.Pixels[index];
        }

        return texture;
    }

    private Picture Icon(string model, Picture texture, Vec3? rotation = null) =>
        IconStencil.Rasterise(ModelMesh.Faces(art.Models[model]), new() { Rotation = rotation }).Paint(texture);

    private Picture Tinted(string mask, string color) =>
        new Tint(Rgb.Parse(color), TintMode.Full).Apply(art.Pictures[mask]);

    /// <summary>Lays an icon on a slot, with a clear line between slots.</summary>
    private static void Place(Picture icon, Picture sheet, int left, int top)
    {
        for (var y = 1; y < Cell - 1; y++)
        {
            sheet.Pixels.AsSpan((top + y) * sheet.Width + left + 1, Cell - 2).Fill(Slot);
        }

        foreach (var (index, pixel) in icon.Pixels.Index())
        {
            sheet[left + 2 + index % icon.Width, top + 2 + index / icon.Width] = new(
                Over(pixel.R, Slot.R),
                Over(pixel.G, Slot.G),
                Over(pixel.B, Slot.B)
            );

            byte Over(byte front, byte back) => (byte)((front * pixel.A + back * (255 - pixel.A)) / 255);
        }
    }

    private sealed record Row(string Metal, string Ore, string Rock, string Finish, string Gem, string Crystal);
}
