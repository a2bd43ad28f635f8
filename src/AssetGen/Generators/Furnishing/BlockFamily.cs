using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Blocks;
using AssetGen.Generators.Items;
using AssetGen.Generators.Texts;
using AssetGen.Generators.Values;
using AssetGen.Imaging;

namespace AssetGen.Generators.Furnishing;

/// <summary>A block with the shapes and the furniture that are made from it.</summary>
/// <param name="context">The round in which the block is made.</param>
/// <param name="block">Its definition.</param>
/// <param name="whole">The block's own item, not yet added.</param>
internal sealed class BlockFamily(KindContext context, Block block, ItemDraft whole)
{
    public Block Block => block;

    public ItemDraft Whole => whole;

    /// <summary>What the creative library groups the family under.</summary>
    public string? LibrarySet => whole.Body["Set"].AsText();

    /// <summary>The block's name, which each piece's starts with.</summary>
    public Phrase Name => ItemDraft.NameOf(context, block, whole.Name ?? ItemDraft.BaseNameOf(block));

    public string? GateId => block.Shapes.Contains(BlockShape.Gate) ? $"{whole.Id}_{BlockShape.Gate}" : null;

    /// <summary>The pieces of a wood burn, but do not count as planks: a block would give two slabs, and each a block.</summary>
    public IReadOnlyList<string> PieceTypes => whole.ResourceTypes is [] ? [] : Wood.AsFuel(context);

    /// <summary>The block's keys that hold for its pieces too.</summary>
    public Block Shared =>
        field ??= block.Without(
            nameof(block.Name),
            nameof(block.Description),
            nameof(block.ResourceTypes),
            nameof(block.Set),
            nameof(block.Recipe),
            nameof(block.TextKey),
            nameof(block.LiteralName),
            nameof(block.LiteralDescription),
            nameof(block.Bare),
            nameof(block.Placed),
            nameof(block.Interactions),
            nameof(block.Actions),
            nameof(block.HeldModel),
            nameof(block.HeldTexture),
            nameof(block.HeldAnimation),
            nameof(block.Icon)
        );

    /// <summary>Those of them that hold for a piece with a model and a texture of its own, in the block's colour.</summary>
    public Block Stock =>
        field ??= (block.Has(nameof(block.Color)) ? Shared : Shared with { Color = ColorOfTexture() }).Without(
            nameof(block.Texture),
            nameof(block.Textures),
            nameof(block.TextureOut),
            nameof(block.Top),
            nameof(block.Bottom),
            nameof(block.Mask),
            nameof(block.Variant),
            nameof(block.TransitionTexture),
            nameof(block.TransitionToGroups),
            nameof(block.IconProperties),
            nameof(block.Hitbox),
            nameof(block.Scale),
            nameof(block.Drops)
        );

    public void Generate()
    {
        if ((block.Model ?? block.ParentId) is not null)
        {
            var (key, pieces) = block.Shapes is []
                ? (nameof(block.Furniture), "furniture is made")
                : (nameof(block.Shapes), "shapes are cut");
            context.Diagnostics.Report(
                Codes.KeysAtOdds,
                block.PositionOf(key),
                $"{pieces} from a plain cube, and '{whole.Id}' has a {(block.Model is null ? "parent" : "model")}"
            );
            return;
        }

        foreach (var shape in block.Shapes.Distinct().Select(shape => shape.ToString()))
        {
            if (context.Game.BlockCuts.FirstOrDefault(cut => cut.Name == shape) is { } cut)
            {
                new CutGenerator(context, this, cut).Add();
            }
            else
            {
                AddPiece(Enum.Parse<FurnitureForm>(shape), $"{whole.Path}_{shape}");
            }
        }

        foreach (var form in block.Furniture.Distinct())
        {
            AddPiece(form, $"Furniture/Furniture_{whole.Id}_{form}");
        }
    }

    private void AddPiece(FurnitureForm name, string path)
    {
        var (form, parts) = (context.Game.FurnitureForms[name.ToString()], context.Game.Parts);
        var recipe = new ItemRecipe { Input = form.Ingredients(whole.Id), Quantity = form.Yield };
        if (form.CutCategory is { } category)
        {
            recipe = recipe with { Bench = parts["shape.bench"], Category = [category], Time = 0 };
        }

        var own = new Furniture(block.Id)
        {
            Form = name,
            Material = block.Material,
            Recipe = recipe,
        };

        // The keys that only a block has, such as its tool tier and its sounds, reach the piece's block this way.
        var piece = own.Over(Stock).TracedTo(Stock);
        var title = Phrase.Pattern($"furniture.{form.Name.ToLowerInvariant()}.name", "{0} " + form.Name, Name);
        FurnitureGenerator.Add(context, piece, path, title, LibrarySet);
    }

    /// <summary>One of the game's textures is not read, so that the pack is the same with and without the game.</summary>
    private string ColorOfTexture()
    {
        var faces = whole.Body["BlockType"]!["Textures"]?[0];
        var path = (faces?["All"] ?? faces?["Sides"]).AsText();
        var position = block.PositionOf(block.Shapes is [] ? nameof(block.Furniture) : nameof(block.Shapes));
        if (path is null || (block.Texture is null && block.Textures is []))
        {
            // A block with neither a colour nor a texture has been reported.
            return block.Color;
        }

        if (context.Art.FindOwn(path) is null)
        {
            context.Diagnostics.Report(
                Codes.MissingKey,
                position,
                $"the fences, doors and furniture of '{whole.Id}' need a 'color', since '{path}' is not in the pack",
                "Add 'color'. The block itself keeps its texture."
            );
            return block.Color;
        }

        var pixels = context.Art.ReadTexture(path, TintMode.Hue, position)?.Pixels ?? [];
        var shown = Array.FindAll(pixels, pixel => pixel.A > 0);
        if (shown is [])
        {
            return block.Color;
        }

        var average = new Rgb(
            (byte)shown.Average(pixel => pixel.R),
            (byte)shown.Average(pixel => pixel.G),
            (byte)shown.Average(pixel => pixel.B)
        );
        return average.ToString();
    }
}
