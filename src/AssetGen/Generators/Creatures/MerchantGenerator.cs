using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Kinds;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Creatures;

/// <summary>
/// Gives a creature that trades a whole role of its own, since no role of the game lets a variant choose its shop.
/// </summary>
internal sealed class MerchantGenerator(CreatureFamily family)
{
    /// <summary>The health of a merchant whose parent's is not known.</summary>
    private const int UsualHealth = 100;

    private readonly HashSet<string> made = new(StringComparer.OrdinalIgnoreCase);

    public bool IsMerchant(KindContext context, Creature creature) =>
        creature.Shop is not null
        || made.Contains(creature.Parent)
        || (GamesMerchant(context, creature) is not null && !CreatureGenerator.CanVary(context, creature));

    public void Add(KindContext context, Creature creature)
    {
        if (Start(context, creature) is not { } role)
        {
            return;
        }

        if (creature.Shop is { } shop)
        {
            CheckShop(context, shop, creature.PositionOf(nameof(creature.Shop)));
            MerchantRole.SetShop(role, shop);
        }

        if (creature.Damage is not null)
        {
            context.Diagnostics.Report(
                Codes.NoDamageToSet,
                creature.PositionOf(nameof(creature.Damage)),
                "'damage' cannot be set, since a merchant never attacks",
                "Remove 'damage'."
            );
        }

        var parentsLook = creature.Appearance ?? role[RoleKeys.Appearance].AsText() ?? "";
        if (parentsLook.Length == 0 && !CreatureLook.Keys.Any(creature.Has))
        {
            CreatureLook.RequireModel(context, creature);
        }

        role.Patch(
            Map(
                (RoleKeys.Appearance, CreatureLook.Add(context, creature, parentsLook) ?? parentsLook),
                (RoleKeys.Health, creature.Health),
                (RoleKeys.Drops, creature.Drops),
                (RoleKeys.Name, CreatureGenerator.AddName(context, creature))
            )
        );
        context.AddAsset(AssetFolders.Roles, $"Creatures/{creature.Id}", role, creature);
        SpawnGenerator.Generate(context, creature);
        made.Add(creature.Id);
    }

    private static JsonObject Describe(
        KindContext context,
        string shop,
        string? look,
        JsonNode health,
        string? drops
    ) =>
        Map((RoleKeys.Appearance, look), (RoleKeys.Health, health), (RoleKeys.Drops, drops is "" ? null : drops))
            .Absorb(MerchantRole.Describe(context.Game.RoleParts, shop));

    /// <summary>With the whole game at hand, the checks know every shop and report a missing one as an error.</summary>
    private static void CheckShop(KindContext context, string shop, SourcePosition position)
    {
        List<string> known =
        [
            .. context.Definitions.All<Shop>().Select(own => own.Id),
            .. context.Game.Merchants.Select(merchant => merchant.Shop),
        ];
        if (
            context.Surroundings.Game is null
            && !known.Contains(shop, StringComparer.OrdinalIgnoreCase)
            && context.Earlier.Assets.Find(AssetType.Shop, shop) is null
        )
        {
            context.Diagnostics.Report(
                Codes.UnknownShop,
                position,
                $"there is no shop '{shop}'",
                Spelling.DidYouMean(shop, known)
            );
        }
    }

    /// <summary>Null also where the pack has replaced that merchant with a creature of its own.</summary>
    private MerchantFacts? GamesMerchant(KindContext context, Creature creature) =>
        family.Has(creature.Parent) ? null : context.Game.FindMerchant(creature.Parent);

    /// <summary>The role with its parent's look, health and drops. Null after a fault is reported.</summary>
    private JsonObject? Start(KindContext context, Creature creature)
    {
        if (made.Contains(creature.Parent))
        {
            return context.Earlier.Assets.FindOwn(AssetType.Role, creature.Parent)?.Root.ToNode() as JsonObject;
        }

        if (GamesMerchant(context, creature) is { } known)
        {
            return Describe(context, known.Shop, known.Appearance, known.Health, known.Drops);
        }

        if (RoleChain.Read(context, creature.Parent, creature.PositionOf(nameof(creature.Parent))) is not { } parent)
        {
            return null;
        }

        return Describe(
            context,
            creature.Shop ?? "",
            parent.SettingOf(RoleKeys.Appearance).AsText(),
            (parent.SettingOf(RoleKeys.Health) as JsonValue)?.DeepClone() ?? UsualHealth,
            parent.SettingOf(RoleKeys.Drops).AsText()
        );
    }
}
