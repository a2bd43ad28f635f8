using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Content;
using AssetGen.Generators.Items;
using AssetGen.Generators.Materials;
using AssetGen.Generators.Texts;
using AssetGen.Generators.Values;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Equipment;

/// <param name="context">The pack so far.</param>
/// <param name="gear">With all that it takes from its material.</param>
/// <param name="bar">The id of the item that it is forged from.</param>
internal sealed class GearGenerator(KindContext context, Gear gear, string bar)
{
    private readonly GearTier tier = context.Game.Gear.Tier(gear.Tier);

    public static void Generate(KindContext context, MaterialIndex materials, Gear gear)
    {
        var usual = new Gear { Quality = context.Game.Gear.Tier(gear.Tier).Quality, Recipe = new() };
        if (materials.FindRefined(gear.Id) is { } material)
        {
            usual = usual with
            {
                MadeOf = materials.Ids.IdOf(material),
                Color = material.Color,
                BaseName = material.BaseName,
            };
        }
        else if (!gear.Has(nameof(gear.MadeOf)))
        {
            context.Diagnostics.Report(
                Codes.UnknownMaterial,
                gear.Position,
                $"the pack has no ingot, alloy or gem '{gear.Id}' to make gear of",
                materials.SuggestRefined(gear.Id) ?? "Give the gear an item under 'madeOf', and a 'color'."
            );
        }

        var shared = (gear with { BaseName = gear.BaseName ?? gear.Name }).Without(nameof(gear.Name)).Over(usual);
        if (shared.MadeOf is not { } bar)
        {
            return;
        }

        var slots = Enum.GetValues<GearSlot>().Where(slot => IsWanted(gear, slot)).ToList();
        if (
            shared is { Color: null, Texture: null }
            && slots.Exists(slot =>
                OwnOf(gear, slot) is { Texture: null, ParentId: null } own && !own.Has(nameof(own.Color))
            )
        )
        {
            context.Diagnostics.RequireAny(gear, $"'{gear.Id}'", nameof(gear.Color), nameof(gear.Texture));
            return;
        }

        if (gear.Model is not null)
        {
            context.Diagnostics.ReportIdle(gear, "beside 'model'", nameof(gear.Style), nameof(gear.Trim));
        }
        else if (gear.Texture is not null)
        {
            context.Diagnostics.ReportIdle(gear, "beside 'texture'", nameof(gear.Trim));
        }

        if (
            gear.OnHit is not []
            && !slots.Exists(slot => context.Game.Gear.Piece(slot.ToString(), gear.Tier).Attacks is not [])
        )
        {
            context.Diagnostics.ReportIdle(gear, "on gear without a weapon", nameof(gear.OnHit));
        }

        var generator = new GearGenerator(context, shared, bar);
        slots.ForEach(slot => generator.Add(slot, materials.Ids.PathOf(gear, slot)));
    }

    private static GearPiece OwnOf(Gear gear, GearSlot slot) =>
        gear.FindGiven(slot.ToString())?.Value as GearPiece ?? new();

    /// <summary>Each piece's options are under a key of its own name, which <c>false</c> leaves without a value.</summary>
    private static bool IsWanted(Gear gear, GearSlot slot)
    {
        var key = gear.FindGiven(slot.ToString());
        var isAsked =
            gear.Include.Contains(slot) || (slot > GearSlot.Legs ? key is not null : !gear.Has(nameof(gear.Include)));
        return isAsked && !gear.Exclude.Contains(slot) && key is not { Value: null };
    }

    private void Add(GearSlot slot, string path)
    {
        var fields = new GearPiece { Fields = new JsonObject { ["piece"] = slot.ToString() } };
        var piece = OwnOf(gear, slot).Over(gear).Over(fields).WithPlaceholdersFilled();
        context.MakeItem(piece, Path.GetFileName(path), context =>
            new GearGenerator(context, gear, bar).Add(piece, slot, path)
        );
    }

    private void Add(GearPiece piece, GearSlot slot, string path)
    {
        var facts = context.Game.Gear.Piece(slot.ToString(), gear.Tier);

        // A tier that is given is meant for a piece with a parent too.
        var isTiered = piece.ParentId is null || gear.Has(nameof(gear.Tier));
        var parent = ParentItem.Find(context, piece);
        var inherited = parent is null ? null : context.Earlier.Assets.Resolve(parent.Asset);
        var body = LookOf(piece, slot);
        var inHand = new ItemArt(Shown("Model"), Shown("Texture"));
        var figures = new GearFigures(piece, facts, parent, context.Diagnostics)
        {
            Thrown = new(context, piece, Path.GetFileName(path), inHand),
            KeepsParentsFigures = !isTiered && !piece.Has(nameof(piece.Strength)),
        };
        body.Patch(Map(("Tags", piece.ParentId is null ? Map(("Family", List(piece.Id))) : null)))
            .Patch(Map(("MaxDurability", piece.Durability ?? (isTiered ? facts.Durability : null))))
            .Patch(isTiered || figures.AreNeeded ? figures.Describe(slot, tier) : null);
        HitEffects.CheckVersions(context, piece, facts, body, game => game.Gear.Piece(slot.ToString(), gear.Tier));
        HitEffects.ReportReplaced(context.Diagnostics, piece, facts);
        GearWear.Apply(body, piece, facts, inherited);
        if (facts.SignatureLooks is not [] && (HasLook(body) || HasLook(piece.Set)))
        {
            body[SignatureLooks.Key] = SignatureLooks.Describe(facts.SignatureLooks, parent?.Copy(SignatureLooks.Key));
        }

        ReportIdleKeys(OwnOf(gear, slot), slot, facts);
        var name = Phrase.Pattern(
            $"{slot.ToString().ToLowerInvariant()}.name",
            "{0} " + GearLook.Of(slot).Noun,
            ItemDraft.BaseNameOf(piece)
        );
        var tab = facts.Tab[(facts.Tab.IndexOf('.') + 1)..];
        var definition = (isTiered ? piece.Over(new GearPiece { Level = tier.Level }) : piece).TracedTo(gear);
        var draft = new ItemDraft(definition, path, name, body)
        {
            Usual = Map(("Parent", facts.Parent)),
            Description = HitEffects.Describe(context, piece, facts),
            Category = facts.Tab,
            OwnTabs = [tab, tab[..^1], "Gear"],
            UsualStack = facts.Stack,
            Recipe = UsualRecipe(facts),
        };
        draft.AddTo(context);
        if (piece.Salvage)
        {
            Salvage.Add(context, piece, draft.Id, draft.Recipe);
        }

        string? Shown(string key) => piece.Set.At(key).AsText() ?? body[key].AsText() ?? inherited?[key].Value.Text;
    }

    private static bool HasLook(JsonObject? keys) => (keys.At("Model") ?? keys.At("Texture")) is not null;

    /// <summary>The gear's own <c>onHit</c> and <c>wear</c> are meant for the pieces that they suit, so only a piece's count.</summary>
    private void ReportIdleKeys(GearPiece own, GearSlot slot, GearFacts facts)
    {
        var reason = $"on the piece '{slot.ToString().ToLowerInvariant()}'";
        if (facts.Attacks is [] && own.OnHit is not [])
        {
            context.Diagnostics.ReportIdle(own, reason, nameof(own.OnHit));
        }

        if (facts.Wear is null)
        {
            context.Diagnostics.ReportIdle(own, $"{reason}, which does not wear", nameof(own.Wear));
        }

        if (facts.Stack > 1)
        {
            context.Diagnostics.ReportIdle(own, $"{reason}, which does not wear", nameof(own.Durability));
        }
    }

    private JsonObject LookOf(GearPiece piece, GearSlot slot)
    {
        var art = GearLook.Draw(context, piece, OwnOf(gear, slot), slot);
        var (x, y, z) = GearLook.Of(slot).IconRotation;
        return art.InHand().Patch(Map(("IconProperties", art.Model is null ? null : ItemParts.IconView(x, y, z))));
    }

    private ItemRecipe UsualRecipe(GearFacts piece)
    {
        var recipe = new ItemRecipe
        {
            Input = [$"{piece.Bars}x {bar}", $"{piece.Leather}x Ingredient_Leather_Light"],
            Bench = piece.Bench,
            Category = [piece.Category],
            Tier = tier.BenchTier > 1 ? tier.BenchTier : null,
            Time = 3.5,
        };
        return piece.Makes > 1 ? recipe with { Quantity = piece.Makes } : recipe;
    }
}
