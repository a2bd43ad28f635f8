using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Content;
using AssetGen.Generators.Items;
using AssetGen.Generators.Values;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Equipment;

/// <summary>
/// What a piece does: the figures that it gives, or else the game's times its strength. A child replaces its parent's
/// <c>Tool</c>, <c>Armor</c> and each attack whole, so they are written in full, over those of the piece's own parent.
/// </summary>
internal sealed class GearFigures(GearPiece piece, GearFacts facts, ParentItem? parent, DiagnosticBag diagnostics)
{
    /// <summary>A whole set of iron stops 25% of damage, and no set may stop all of it.</summary>
    private const double MostProtection = 3.6;

    private const string AttackEnding = "_Damage";

    private static readonly string[] OfWeapons = [nameof(GearPiece.Damage), nameof(GearPiece.Attacks)];
    private static readonly string[] OfArmor = [nameof(GearPiece.Resistance), nameof(GearPiece.Health)];

    /// <summary>True where neither a tier nor a strength is given, so a figure that is not given stays the parent's.</summary>
    public bool KeepsParentsFigures { get; init; }

    public required ThrownWeapon Thrown { get; init; }

    /// <summary>Whether a piece with a parent and no tier has to write its figures.</summary>
    public bool AreNeeded =>
        AreGiven
        || (piece.OnHit is not [] && facts.Attacks is not [])
        || (piece.Has(nameof(piece.Wear)) && facts.Specs.Count > 0 && parent?.Copy("Tool") is null);

    private bool AreGiven => OfWeapons.Concat(OfArmor).Append(nameof(piece.Strength)).Any(piece.Has);

    public static double Whole(double value) => Math.Max(1, Math.Round(value, MidpointRounding.AwayFromZero));

    public JsonObject Describe(GearSlot slot, GearTier tier)
    {
        var noun = $"on the piece '{slot.ToString().ToLowerInvariant()}'";
        diagnostics.ReportIdle(
            piece,
            noun,
            [.. facts.Attacks is [] ? OfWeapons : [], .. facts.Armor is null ? OfArmor : []]
        );
        return facts switch
        {
            { Armor: { } iron } => Armor(slot, iron, tier.Protection * piece.Strength),
            { Specs.Count: > 0 } => Tool(),
            _ => Weapon(),
        };
    }

    private static JsonArray Modifier(double amount, string calculation) =>
        List(Map(("Amount", amount), ("CalculationType", calculation)));

    private static string ShortName(string attack) =>
        attack.EndsWith(AttackEnding, StringComparison.OrdinalIgnoreCase) ? attack[..^AttackEnding.Length] : attack;

    private static bool IsCalled(Attack attack, string name) =>
        name.Equals(attack.Called, StringComparison.OrdinalIgnoreCase)
        || ShortName(name).Equals(ShortName(attack.Name), StringComparison.OrdinalIgnoreCase);

    private JsonObject OverParents(string key, JsonObject own) => Map((key, parent?.Copy(key)?.Patch(own) ?? own));

    private JsonObject Tool()
    {
        var loss = Map(("BlockSets", ListOrNull(facts.WornBy)), ("DurabilityLossOnHit", facts.Wear));
        return OverParents(
            "Tool",
            Map(("Specs", ListOrNull(facts.Specs.Select(Spec))), ("DurabilityLossBlockTypes", List(loss)))
        );
    }

    private JsonObject Spec(ToolSpec spec) =>
        Map(
            ("GatherType", spec.GatherType),
            (
                "Power",
                spec is { IsMain: true, IsIncorrect: false } ? Figures.Tidy(spec.Power * piece.Strength) : spec.Power
            ),
            ("Quality", spec.Quality > 0 ? spec.Quality : null),
            ("IsIncorrect", spec.IsIncorrect ? true : null)
        );

    private JsonObject Weapon()
    {
        var (interactions, exact) = (new JsonObject(), ExactDamage());
        foreach (var attack in facts.Attacks)
        {
            if (Describe(attack, exact) is { } chain)
            {
                interactions[attack.Name] = chain;
            }
        }

        if (
            facts.Guard is { } guard
            && !(KeepsParentsFigures && parent?.Copy("InteractionVars", guard.Name) is not null)
        )
        {
            // Blocking is all that a shield does, so its strength goes there.
            var value = facts.Attacks is [] ? Figures.Tidy(guard.Value * piece.Strength) : guard.Value;
            interactions[guard.Name] = WeaponMoves.Describe(guard, value, parent?.Copy("InteractionVars", guard.Name));
        }

        // A weapon that only gains an effect wears as its parent does.
        var keepsWear = KeepsParentsFigures && !AreGiven;
        return Map(("InteractionVars", interactions), ("DurabilityLossOnHit", keepsWear ? null : facts.Wear));
    }

    /// <summary>Null for an attack that is left to the parent.</summary>
    private JsonObject? Describe(Attack attack, Dictionary<string, double> exact)
    {
        var chain = parent?.Copy("InteractionVars", attack.Name);
        var takesEffects = piece.OnHit is not [] && attack.Launches is null;
        var keepsDamage = KeepsParentsFigures && piece.Damage is null && !exact.ContainsKey(attack.Name);
        if (keepsDamage && chain is not null && !takesEffects)
        {
            return null;
        }

        var damage =
            exact.TryGetValue(attack.Name, out var given) ? given
            : piece.Damage is { } first ? Math.Round(first * attack.Damage / facts.Attacks[0].Damage, 2)
            : Whole(attack.Damage * piece.Strength);
        if (attack.Launches is not null)
        {
            return Thrown.Add(attack, damage);
        }

        if (!keepsDamage || chain is null || HitEffects.FindHit(chain, attack) is null)
        {
            chain = WeaponMoves.Describe(attack, damage, chain);
        }

        if (takesEffects)
        {
            HitEffects.AddTo(HitEffects.FindHit(chain, attack)!, piece.OnHit, facts.AfterHit);
        }

        return chain;
    }

    /// <summary>By the attacks' names in <c>InteractionVars</c>.</summary>
    private Dictionary<string, double> ExactDamage()
    {
        Dictionary<string, double> exact = [];
        foreach (var (name, damage) in piece.Attacks)
        {
            if (facts.Attacks.FirstOrDefault(attack => IsCalled(attack, name)) is { } named)
            {
                exact[named.Name] = damage;
            }
            else if (facts.Attacks is not [])
            {
                diagnostics.Report(
                    Codes.BadValue,
                    piece.Locate(name),
                    $"this weapon has no attack '{name}'",
                    Spelling.Suggest(name, [.. facts.Attacks.Select(attack => attack.Called ?? ShortName(attack.Name))])
                );
            }
        }

        return exact;
    }

    private JsonObject Armor(GearSlot slot, ArmorFacts iron, double factor)
    {
        // A resistance is Flat or Percent. The kinds of a stat's modifier fail to load there.
        var share = Figures.Tidy(piece.Resistance / 100 ?? iron.Resistance * Math.Min(factor, MostProtection));
        var armor = Map(
            ("ArmorSlot", slot.ToString()),
            ("BaseDamageResistance", 0),
            ("CosmeticsToHide", ListOrNull(iron.Hides)),
            (
                "DamageResistance",
                Map(("Physical", Modifier(share, "Percent")), ("Projectile", Modifier(share, "Percent")))
            ),
            ("StatModifiers", Map(("Health", Modifier(piece.Health ?? Whole(iron.Health * factor), "Additive"))))
        );
        if (KeepsParentsFigures && parent?.Copy("Armor") is not null)
        {
            armor.Remove("BaseDamageResistance");
            armor.Remove("CosmeticsToHide");
            if (piece.Resistance is null)
            {
                armor.Remove("DamageResistance");
            }

            if (piece.Health is null)
            {
                armor.Remove("StatModifiers");
            }
        }

        return OverParents("Armor", armor);
    }
}
