namespace AssetGen.Game.Content;

/// <summary>The game's gear and food that a pack's are compared with. The tables explain their columns.</summary>
internal static class ComparisonFacts
{
    extension(TargetGame game)
    {
        public List<Fact> ComparedGear => game.Once(game => game.Table("content/gear-comparison"));

        public List<Fact> ComparedFoods => game.Once(game => game.Table("content/food-tiers"));
    }
}
