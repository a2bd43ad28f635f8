namespace AssetGen.Game.Kinds;

/// <summary>The game's assets for a form of plant. <c>Wind</c> is null for one that does not sway.</summary>
internal sealed record PlantFormFacts(string Form, string Hitbox, string Debris, string Sounds, string? Wind);

internal static class PlantFacts
{
    extension(TargetGame game)
    {
        public PartNames PlantParts => game.Once(game => new PartNames(game.Table("kinds/plant-names")));

        public IReadOnlyList<PlantFormFacts> PlantForms =>
            game.Once(game => game.Table("kinds/plants").ConvertAll(ReadForm));
    }

    private static PlantFormFacts ReadForm(Fact row) =>
        new(row["form"], row["hitbox"], row["debris"], row["sounds"], row.Optional("wind"));
}
