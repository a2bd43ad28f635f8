using System.Text.Json;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Kinds;
using AssetGen.Preview.Articles;
using AssetGen.Preview.Balance;
using AssetGen.Preview.Odds;

namespace AssetGen.Preview.Subjects;

/// <summary>What a creature looks like, how strong it is, what it drops and where it lives.</summary>
internal sealed class CreatureArticles(Wiki wiki, DropOdds odds)
{
    private const int HoursADay = 24;

    private readonly Dictionary<Article, List<Article>> merchants = [];

    public IEnumerable<Article> MerchantsOf(Article shop) => merchants.GetValueOrDefault(shop) ?? [];

    public void Fill()
    {
        foreach (var (article, _) in wiki.Own(AssetType.Role))
        {
            if (article.Asset!.Root.Get("Type").Text is "Variant" or "Generic")
            {
                Fill(article, new RoleValues(article.Asset, wiki.Assets));
            }
            else
            {
                // Templates and components are parts of creatures, which players never meet.
                article.Listings.Clear();
            }
        }

        AddSpawns("WorldNPCSpawn", "");
        AddSpawns("BeaconNPCSpawn", ", near a beacon");
        AddSpawns("SpawnMarker", "At a marker");
    }

    private void Fill(Article article, RoleValues role)
    {
        var game = wiki.Analysis.Game;
        var merchant = role.Unseen is null ? null : game.FindMerchant(role.Unseen);
        var known = role.Unseen is null ? null : game.FindOpenRole(role.Unseen);
        article.NameKey = role["NameTranslationKey"].Text ?? article.NameKey;
        AddPicture(article, merchant?.Appearance ?? role["Appearance"].Text ?? known?.Appearance);

        var health = known?.Ignores.Contains("MaxHealth") == true ? null : role["MaxHealth"].Number;
        article.AddFact("Health", Wording.Number(merchant?.Health ?? health));
        var attacks = role.InteractionVars.Properties.SelectMany(variable =>
            GearStats.AttacksOf(variable.Name, variable.Value)
        );
        article.AddFact(
            "Damage",
            string.Join('\n', attacks.Select(attack => $"{Wording.Number(attack.Damage)} {attack.Name}"))
        );

        if (article.Asset!.Root.Get("Reference").Text is { } parent)
        {
            article.AddFact("A variant of", wiki.Of(AssetType.Role, parent));
            wiki.Of(AssetType.Role, parent).Add(Topics.Children, article);
        }

        if ((merchant?.Drops ?? role["DropList"].Text) is { Length: > 0 } list)
        {
            AddDrops(article, list);
        }

        var shops = role
            .Chain.SelectMany(wiki.Analysis.References.From)
            .Where(reference => reference.Type == AssetType.Shop);
        foreach (
            var shop in shops
                .Select(reference => reference.Name)
                .Append(merchant?.Shop)
                .OfType<string>()
                .Select(id => wiki.Of(AssetType.Shop, id))
                .Distinct()
        )
        {
            merchants.TryAdd(shop, []);
            merchants[shop].Add(article);
            article.AddFact("Keeps", shop);
            article.Listings.AddRange(article.Listings.Contains(Shelves.Merchants) ? [] : [Shelves.Merchants]);
        }
    }

    /// <summary>An icon that comes from further up than the model or the texture shows some other creature.</summary>
    private void AddPicture(Article article, string? appearance)
    {
        if (appearance is not null && wiki.Assets.Find(AssetType.Model, appearance) is { } asset)
        {
            var look = wiki.Assets.Resolve(asset);
            var (icon, model, texture) = (look["Icon"], look["Model"], look["Texture"]);
            var isFitting = icon.Giver == asset || (icon.Giver == model.Giver && icon.Giver == texture.Giver);
            article.Icon = isFitting ? wiki.Media.Show(icon.Value.Text) : null;
            if (article.Icon is null)
            {
                article.Icon = wiki.Media.DrawPortrait(asset, model.Value.Text, texture.Value.Text);
                if (
                    article.Icon is not null
                    && (look["DefaultAttachments"].Value.Items.Any() || look["GradientId"].Value.Exists)
                )
                {
                    article.Notes.Add("The picture shows its bare model, without what it wears and without its tint.");
                }
            }

            if (look["MaxScale"].Value.Number is { } most && (most != 1 || look["MinScale"].Value.Number < 1))
            {
                article.AddFact(
                    "Size",
                    $"{Wording.Range(look["MinScale"].Value.Number ?? most, most)} times its model"
                );
            }
        }

        if (article.Icon is null)
        {
            article.Notes.Add("There is no picture of it, since the pack does not hold its model or its icon.");

            // The pack's own model is usually named after the creature, so only its parent tells a reader anything.
            var own = appearance is null ? null : wiki.Assets.FindOwn(AssetType.Model, appearance);
            var like = own is { IsChange: false } ? own.ParentId : appearance;
            article.AddFact("Looks like", like is null ? null : Wording.OfId(like));
        }
    }

    private void AddDrops(Article article, string list)
    {
        wiki.Of(AssetType.DropList, list).Add(Topics.UsedBy, article);
        foreach (var drop in odds.OfList(list))
        {
            var (chance, quantity) = (DropArticles.ChanceOf(drop), DropArticles.QuantityOf(drop));
            article.AddRow(Topics.Drops, DropArticles.NameOf(drop, wiki), chance, quantity, DropArticles.MeanOf(drop));
            DropArticles.ArticleOf(drop, wiki).AddRow(Topics.FromCreatures, [article], chance, quantity);
        }
    }

    private void AddSpawns(string type, string manner)
    {
        foreach (var (article, spawn) in wiki.Own(type))
        {
            var places = spawn["Environments"]
                .Value.Items.Select(place => place.Text)
                .OfType<string>()
                .Select(Wording.OfPlace);
            var time =
                PairOf(spawn["DayTimeRange"].Value) is { } hours && hours.Most - hours.Least < HoursADay
                    ? $"{Wording.Range(hours.Least, hours.Most)} o'clock"
                    : "Any time";
            foreach (var entry in spawn["NPCs"].Value.Items)
            {
                if ((entry.Get("Id").Text ?? entry.Get("Name").Text) is not { } id)
                {
                    continue;
                }

                var (creature, flock) = (wiki.Of(AssetType.Role, id), entry.Get("Flock"));
                var ground = entry.Get("SpawnBlockSet").Text is { } set ? $", on {Wording.OfId(set)}" : "";
                var group =
                    PairOf(flock.Get("Size")) is { } size ? Wording.Range(size.Least, size.Most)
                    : flock.Exists ? Wording.OfId(flock.Text ?? "A flock")
                    : "Alone";
                creature.MarkAsExplained(article);
                creature.AddRow(
                    Topics.Spawns,
                    [string.Join(", ", places) + manner + ground],
                    [time],
                    [group],
                    [Wording.Number(entry.Get("Weight").Number) ?? ""]
                );
            }
        }
    }

    private static Interval? PairOf(JsonElement list) =>
        list.Items.Select(entry => entry.Number).ToArray() is [{ } least, { } most] ? new(least, most) : null;
}
