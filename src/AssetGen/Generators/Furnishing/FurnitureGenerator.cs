using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Blocks;
using AssetGen.Generators.Items;
using AssetGen.Generators.Texts;
using AssetGen.Generators.Values;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Furnishing;

internal static class FurnitureGenerator
{
    public static void Generate(KindContext context, Furniture furniture) =>
        context.MakeItem(furniture, furniture.Id, context =>
            Add(
                context,
                furniture.WithPlaceholdersFilled(),
                $"Furniture/{furniture.Id}",
                ItemDraft.BaseNameOf(furniture)
            )
        );

    /// <summary>The last part of <paramref name="path"/> is the id of the item.</summary>
    public static void Add(KindContext context, Furniture furniture, string path, Phrase name, string? set = null)
    {
        if (furniture.ParentId is null && !furniture.Has(nameof(furniture.Form)))
        {
            context.Diagnostics.RequireAny(
                furniture,
                $"'{furniture.Id}'",
                nameof(furniture.Model),
                nameof(furniture.Form)
            );
        }

        var (parts, form) = (context.Game.Parts, FormRules.Find(context, furniture));
        if (form is not null)
        {
            furniture = FormRules.Apply(context, furniture, form);
        }

        var (id, hitbox) = (
            Path.GetFileName(path),
            form is null ? null : FormHitboxes.Fixed(context, form, furniture.Position)
        );
        var block = BlockOf(furniture, form, hitbox);
        var type = TypeOf(context, furniture, block, id, form, hitbox);
        var use =
            furniture.Slots is not null ? "storage"
            : furniture.Light is not null && type["Seats"] is null ? "light"
            : "furniture";
        var sounds = BlockGenerator.SurfaceOf(context, block).ItemSounds;
        new ItemDraft(furniture, path, name, Map(("BlockType", type), ("Set", set), ("Scale", form?.HeldScale)))
        {
            Usual = ItemParts.Block(parts, null, ItemParts.Tags(parts["furniture.tag"]), sounds),
            Category = form?.Tab ?? parts[$"{use}.tab"],
            OwnTabs = ["Furniture"],
            ResourceTypes = form is not null && furniture.Material == BlockMaterial.Wood ? Wood.AsFuel(context) : [],
            UsualStack = form?.Stack,
            Recipe = new()
            {
                Bench = parts["furniture.bench"],
                Category = [form?.Category ?? parts[$"{use}.category"]],
                Time = 1,
            },
        }.AddTo(context);
    }

    /// <summary>The keys that furniture shares with any block.</summary>
    private static Block BlockOf(Furniture furniture, FormFacts? form, string? formHitbox)
    {
        var isFitted = furniture.Model is not null || (form is not null && furniture.Has(nameof(furniture.Scale)));
        var hitbox = formHitbox ?? (isFitted ? HitboxGenerator.OfModel : null);
        var usual = new Block
        {
            Material = furniture.Material,
            Hitbox = hitbox is null ? null : new() { Use = hitbox },
        };
        if (furniture.Has(nameof(furniture.Hitbox)))
        {
            // The usual hitbox would be merged with the author's boxes, and win over them.
            usual = usual.Without(nameof(usual.Hitbox));
        }

        return new Block()
            .Over(furniture)
            .Over(furniture.ParentId is null ? usual : usual.Without(nameof(usual.Material)));
    }

    private static JsonObject TypeOf(
        KindContext context,
        Furniture furniture,
        Block block,
        string id,
        FormFacts? form,
        string? formHitbox
    )
    {
        var style =
            form is not null && furniture.Model is null
                ? FormArt.StyleOf(form, block.Material)
                : BlockGenerator.StyleOf(block.Material) with
                {
                    KeepsTinted = false,
                };
        var type = BlockGenerator.TypeOf(context, block, id, style, BlockGenerator.SurfaceOf(context, block));
        if (!furniture.Has(nameof(furniture.Color)))
        {
            // The debris then keeps its material's colour.
            type.Remove("ParticleColor");
        }

        AddStance(type, furniture);
        type.Patch(
            form is { IsBed: true }
                ? MountPoints.OfBed(context, furniture, type)
                : MountPoints.OfSeats(context, furniture, type)
        );
        type.Patch(Storage(context, furniture));
        if (form is null)
        {
            return type;
        }

        type.Absorb(form.Behaviour(id, formHitbox));
        FormRules.CheckModel(context, furniture, form, type);
        if (furniture.Model is null)
        {
            FormArt.AddGlow(context, furniture, style, id, type);
            if (!block.Has(nameof(block.Hitbox)))
            {
                type.Patch(
                    Map(
                        (
                            "HitboxType",
                            FormHitboxes.Fitted(context, form, (string)type["CustomModel"]!, furniture.Position)
                        )
                    )
                );
            }
        }

        return type;
    }

    private static void AddStance(JsonObject type, Furniture furniture)
    {
        if (furniture.Writes(nameof(furniture.Turning)))
        {
            type["VariantRotation"] = furniture.Turning == Turning.Facing ? "NESW" : "None";

            // A child would otherwise go on turning by chance where its parent does.
            var otherwise = furniture.ParentId is null ? null : "None";
            type.Patch(Map(("RandomRotation", furniture.Turning == Turning.Random ? "YawStep90" : otherwise)));
        }

        // A block is turned with its support, so north is always behind it.
        var side = furniture.Placement switch
        {
            Placement.Floor => "Down",
            Placement.Wall => "North",
            Placement.Ceiling => "Up",
            _ => null,
        };
        if (furniture.Writes(nameof(furniture.Placement)) && (side is not null || furniture.ParentId is not null))
        {
            type["Support"] = side is null ? Map() : Map((side, List(Map(("FaceType", "Full")))));
        }
    }

    private static JsonObject? Storage(KindContext context, Furniture furniture)
    {
        if (furniture.Slots is not { } slots)
        {
            return null;
        }

        var parts = context.Game.Parts;
        var states = Map(
            ("OpenWindow", Map(("InteractionSoundEventId", parts["storage.opens"]))),
            ("CloseWindow", Map(("InteractionSoundEventId", parts["storage.closes"])))
        );

        // The game does not merge a block's components with its parent's.
        var entity = ParentItem.Find(context, furniture)?.CopyOfBlock("BlockEntity", furniture.Id) ?? [];
        return Map(
            ("BlockEntity", entity.Patch(Map(("Components", Map(("ItemContainerBlock", Map(("Capacity", slots)))))))),
            ("Interactions", Map(("Use", parts["storage.use"]))),
            ("State", Map(("Definitions", states)))
        );
    }
}
