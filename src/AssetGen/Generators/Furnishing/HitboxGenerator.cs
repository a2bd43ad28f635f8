using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Generators.Art;
using AssetGen.Generators.Values;
using AssetGen.Imaging.Icons;
using AssetGen.Storage;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Furnishing;

internal static class HitboxGenerator
{
    /// <summary>What a block's <c>hitbox</c> says to get the shape of its model.</summary>
    public const string OfModel = "model";

    /// <summary>The game keeps the offset to each block that a hitbox fills in five bits, and a turn flips its sign.</summary>
    private const int Reach = 15;

    public static void Generate(KindContext context, Hitbox hitbox)
    {
        context.Diagnostics.RequireAny(hitbox, $"'{hitbox.Id}'", nameof(hitbox.Boxes), nameof(hitbox.Model));
        if (hitbox.Model is { } model && !hitbox.Has(nameof(hitbox.Boxes)))
        {
            var path = ArtLibrary.UnderCommon(
                FileNames.WithExtension(model.Replace("{id}", hitbox.Id), ArtLibrary.ModelExtension)
            );
            Add(context, hitbox.Id, Fit(context, path, scale: 1, hitbox.PositionOf(nameof(hitbox.Model))), hitbox);
            return;
        }

        context.Diagnostics.ReportIdle(hitbox, "beside 'boxes'", nameof(hitbox.Model));
        Add(context, hitbox.Id, Given(hitbox, hitbox.Boxes, context.Diagnostics), hitbox);
    }

    /// <summary>The id of a block's hitbox, which is written here unless the block names one.</summary>
    /// <param name="context">The pack so far.</param>
    /// <param name="owner">The block, which has <paramref name="hitbox"/> or has it by default.</param>
    /// <param name="hitbox">What was asked for.</param>
    /// <param name="blockId">Names a hitbox that is written.</param>
    /// <param name="blockType">The block's look, in the game's keys.</param>
    public static string? Use(
        KindContext context,
        CraftedItem owner,
        BlockHitbox hitbox,
        string blockId,
        JsonObject blockType
    )
    {
        var position = owner.PositionOf(
            owner.FindGiven(nameof(Hitbox))?.Source is null ? nameof(owner.Model) : nameof(Hitbox)
        );
        context.Diagnostics.RequireAny(hitbox, "'hitbox'", nameof(hitbox.Use), nameof(hitbox.Boxes));
        List<Box> boxes;
        if (hitbox.Use is null)
        {
            boxes = Given(hitbox, hitbox.Boxes, context.Diagnostics);
        }
        else if (hitbox.Use != OfModel)
        {
            return hitbox.Use;
        }
        else if ((string?)blockType["CustomModel"] is { } model)
        {
            boxes = Fit(context, model, (double?)blockType["CustomModelScale"] ?? 1, position);
        }
        else
        {
            context.Diagnostics.Report(
                Codes.MissingKey,
                position,
                "'hitbox: model' needs a 'model'",
                "Add 'model', or give boxes."
            );
            return null;
        }

        return AddOwn(context, blockId, boxes, position);
    }

    /// <summary>Gives the id. It starts with the pack's, since the game has hitboxes called Chair, Bed and Table.</summary>
    public static string? AddOwn(KindContext context, string name, List<Box> boxes, SourcePosition position)
    {
        var id = $"{context.ModId}_{name}";
        if (boxes is [])
        {
            return null;
        }

        context.AddSharedAsset(AssetFolders.Hitboxes, id, Describe(boxes), new Hitbox(id) { Position = position });
        return id;
    }

    private static void Add(KindContext context, string id, List<Box> boxes, Hitbox definition)
    {
        // A fault has been reported where there are no boxes.
        if (boxes is not [])
        {
            context.AddAsset(
                AssetFolders.Hitboxes,
                definition.Folder is { } folder ? $"{folder}/{id}" : id,
                Describe(boxes),
                definition
            );
        }
    }

    private static JsonObject Describe(List<Box> boxes) =>
        Map(("Boxes", ListOrNull(boxes.Select(box => Map(("Min", Point(box.Least)), ("Max", Point(box.Most)))))));

    private static JsonObject Point(Vec3 point) => Map(("X", point.X), ("Y", point.Y), ("Z", point.Z));

    private static List<Box> Fit(KindContext context, string path, double scale, SourcePosition position)
    {
        if (context.Art.ReadModel(path, position) is not { } model)
        {
            return [];
        }

        var placed = new PlacedModel(model, scale);
        var fault = placed.Bounds switch
        {
            null => "shows nothing",
            var (least, most)
                when new[] { -least.X, -least.Y, -least.Z, most.X - 1, most.Y - 1, most.Z - 1 }.Max() is not <= Reach =>
                $"reaches more than {Reach} blocks from its own",
            _ => null,
        };
        if (fault is not null)
        {
            context.Diagnostics.Report(
                Codes.BadHitbox,
                position,
                $"no hitbox can follow '{path}', which {fault}",
                "A block is 32 units of a model. Change the model or its 'scale', or give 'hitbox' as boxes."
            );
        }

        return fault is null ? placed.FitBoxes() : [];
    }

    private static List<Box> Given(Options owner, IReadOnlyList<IReadOnlyList<double>> lists, DiagnosticBag diagnostics)
    {
        var source = owner.FindGiven(nameof(Hitbox.Boxes))?.Source?.Value;
        IReadOnlyList<Node> written =
            source is ListNode { Items: var items } ? items
            : source is null ? []
            : [source];
        if (written.Sum(node => (node as ListNode)?.Items.Count ?? 1) > lists.Sum(list => list.Count))
        {
            // A faulty number has been reported and left out.
            return [];
        }

        // One box may be written without the list around it.
        if (written is [not ListNode, ..] && source is not null)
        {
            (lists, written) = (
                [
                    [.. lists.SelectMany(list => list)],
                ],
                [source]
            );
        }

        List<Box> boxes = [];
        foreach (var (index, numbers) in lists.Index())
        {
            var position = written.ElementAtOrDefault(index)?.Position ?? owner.Position;
            if (numbers is not [var x, var y, var z, var toX, var toY, var toZ])
            {
                diagnostics.Report(Codes.BadHitbox, position, $"a box takes six numbers, not {numbers.Count}");
            }
            else if (x >= toX || y >= toY || z >= toZ)
            {
                var axis =
                    x >= toX ? 0
                    : y >= toY ? 1
                    : 2;
                var fault = numbers[axis] == numbers[axis + 3] ? "flat" : "inside out";
                diagnostics.Report(
                    Codes.BadHitbox,
                    position,
                    FormattableString.Invariant(
                        $"the box is {fault}: its {"xyz"[axis]} runs from {numbers[axis]} to {numbers[axis + 3]}"
                    )
                );
            }
            else
            {
                boxes.Add(new(new(x, y, z), new(toX, toY, toZ)));
            }
        }

        return boxes;
    }
}
