using System.Text.Json;
using AssetGen.Formats;
using AssetGen.Game.Content;
using AssetGen.Packs;
using AssetGen.Preview.Articles;
using AssetGen.Preview.Subjects;

namespace AssetGen.Preview.Balance;

/// <summary>What eating or drinking an item does.</summary>
/// <param name="Heals">The health that it restores at once.</param>
/// <param name="Effects">A line for each other effect.</param>
internal sealed record FoodStats(Cell Heals, Part[] Effects)
{
    /// <summary>Null for an item that is not consumed.</summary>
    public static FoodStats? Of(Inherited item, Wiki wiki)
    {
        var chain = item["InteractionVars"]["Effect"].Value;
        if (
            !chain.Exists
            && item["Interactions"]["Secondary"].Value.Text?.Contains("Consume", StringComparison.Ordinal) != true
        )
        {
            return null;
        }

        var (share, points) = (0.0, 0.0);
        List<Part> lines = [];
        foreach (var written in EffectsOf(chain, wiki.Assets).DistinctBy(effect => effect.GetRawText()))
        {
            // An interaction either names its effect or holds it whole.
            var id = written.Text;
            var effect =
                id is null ? written
                : wiki.Assets.Find(WikiTypes.Effect, id) is { Json: not null } asset
                    ? EffectWords.Whole(wiki.Assets.Resolve(asset))
                : default;
            if (!effect.Exists && wiki.Analysis.Game.ComparedFoods.Find(food => food["effect"] == id) is { } known)
            {
                share += known.Number("heals");
            }
            else if (HealingOf(effect) is { } healing)
            {
                var isShare = effect.Get("ValueType").Text == "Percent";
                (share, points) = isShare ? (share + healing, points) : (share, points + healing);
            }
            else
            {
                lines.AddRange([
                    "\n",
                    id is null ? new Words("Its own effect") : (Part)wiki.Of(WikiTypes.Effect, id),
                    new Aside(Describe(effect)),
                ]);
            }
        }

        var heals = (share, points) switch
        {
            (0, 0) => Cell.Of(null),
            (_, 0) => Cell.Of(share, "%"),
            (0, _) => Cell.Of(points, " points"),
            _ => new([$"{Wording.Number(share)}% and {Wording.Number(points)} points"], share + points),
        };
        return new(heals, [.. lines.Skip(1)]);
    }

    private static string Describe(JsonElement effect)
    {
        var lasting = EffectWords.DurationOf(effect);
        string?[] words =
        [
            .. EffectWords.Of(effect),
            effect.Get("Infinite").IsTrue || lasting is null ? lasting : $"for {lasting}",
        ];
        return string.Join(", ", words.OfType<string>()) is { Length: > 0 } text ? $": {text}" : "";
    }

    /// <summary>With no cooldown, the game applies an effect's figures once. Null for an effect that does more than heal.</summary>
    private static double? HealingOf(JsonElement effect) =>
        effect.Get("DamageCalculatorCooldown").Number is null or 0 && EffectWords.Of(effect).Count() == 1
            ? effect.Get("StatModifiers").Get("Health").Number
            : null;

    /// <summary>Follows a chain where each step succeeds, through the interactions that are at hand.</summary>
    private static IEnumerable<JsonElement> EffectsOf(JsonElement chain, AssetCatalogue assets)
    {
        HashSet<string> followed = [];
        Stack<JsonElement> pending = new([chain]);
        while (pending.TryPop(out var step))
        {
            if (step.Text is { } id && followed.Add(id))
            {
                step = (assets.Find("Interaction", id) ?? assets.Find("RootInteraction", id))?.Root ?? default;
            }

            if (step.Get("EffectId") is { ValueKind: JsonValueKind.String or JsonValueKind.Object } effect)
            {
                yield return effect;
            }

            foreach (
                var next in step.Get("Interactions").Items.Append(step.Get("Next")).Where(next => next.Exists).Reverse()
            )
            {
                pending.Push(next);
            }
        }
    }
}
