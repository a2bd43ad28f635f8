using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Game;
using AssetGen.Game.Content;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Items;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Equipment;

/// <summary>A weapon in flight. It is a projectile, which holds the damage, and a model, which holds the look.</summary>
/// <param name="context">The pack so far.</param>
/// <param name="piece">The weapon's definition.</param>
/// <param name="id">The item's id, which its projectile and its model take too.</param>
/// <param name="look">The weapon in the hand.</param>
internal sealed class ThrownWeapon(KindContext context, GearPiece piece, string id, ItemArt look)
{
    /// <summary>Adds both assets, and gives the chain that launches them.</summary>
    public JsonObject Add(Attack attack, double damage)
    {
        var owner = piece.Without(nameof(piece.Set));
        var hasLook = look is { Model: not null, Texture: not null };
        if (hasLook)
        {
            var model = Map(("Parent", attack.Launches), ("DefaultAttachments", List(look.InHand())));
            context.AddAsset(AssetFolders.Models, $"Projectiles/{id}", model, owner);
        }

        // A projectile's damage is a whole number.
        var projectile = Map(
            ("Parent", attack.Launches),
            ("Appearance", hasLook ? id : null),
            ("Damage", Math.Round(damage, MidpointRounding.AwayFromZero))
        );
        context.AddAsset(context.Game.FolderOf("Projectile"), id, projectile, owner);
        return ItemParts.Chain(Map(("Parent", attack.Parent), ("ProjectileId", id)));
    }
}
