using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Preview.Articles;

namespace AssetGen.Preview.Subjects;

/// <summary>Entity effects, sounds, particles and damage numbers.</summary>
internal static class EffectArticles
{
    private const string DamageNumbers = "Server/Config/DamageNumberConfig.json";

    public static void Fill(Wiki wiki)
    {
        foreach (var (article, effect) in wiki.Own(WikiTypes.Effect))
        {
            article.AddFact("Type", effect["Debuff"].Value.IsTrue ? "Debuff" : "Buff");
            article.AddFact("Does", string.Join('\n', EffectWords.Of(EffectWords.Whole(effect))));
            article.AddFact("Lasts", EffectWords.DurationOf(EffectWords.Whole(effect)));
            var look = effect["ApplicationEffects"];
            var tints = new[] { look["EntityTopTint"].Value.Text, look["EntityBottomTint"].Value.Text };
            article.AddFact("Tints", Part.Join("\n", tints.OfType<string>().Select(color => new Swatch(color))));
        }

        foreach (var (article, _) in wiki.Own(AssetType.SoundEvent))
        {
            article.Add(Topics.Figure, new Figure("sound"));
        }

        foreach (var (article, _) in wiki.Own(WikiTypes.Particles))
        {
            article.Add(Topics.Figure, new Figure("particles"));
        }

        if (wiki.Find(wiki.Analysis.Find(DamageNumbers)) is { } numbers)
        {
            numbers.Listings.Add(Shelves.DamageNumbers);
            numbers.Add(Topics.Figure, new Figure("damageNumbers"));
        }
    }
}
