using static Microsoft.Playwright.Assertions;

namespace AssetGen.Tests.Preview;

/// <summary>What the pages of things say, in a real browser.</summary>
public sealed class ArticleTests
{
    private const string Mod = """
        metals:
          Tin: { color: "#CCC9C6", veins: { zones: Zone2 }, gear: { tier: 4 } }
        items:
          Relic: { color: "#FC0" }
          Bone: { color: "#EEE" }
          Ruby: { color: "#F00" }
        crops:
          Rye: { color: "#C92", wild: Zone1, heals: 8 }
        drops:
          Common_Loot: { oneOf: [{ item: Bone, weight: 3, quantity: [1, 3] }, { item: Ruby, weight: 1 }] }
          Wolf_Loot: { items: [{ list: Common_Loot }, { item: Relic, chance: 1 }, Ore_Tin] }
        shops:
          Stall:
            trades: { input: 3x Bone, output: Ore_Tin, stock: 5 }
            pools: [{ slots: 1, trades: [{ input: Ore_Tin, output: Ruby, weight: 1 }, { input: Ruby, output: Relic, weight: 3 }] }]
        creatures:
          Grey_Wolf: { parent: Wolf_Black, drops: Wolf_Loot, spawns: { in: Env_Zone2_Savanna } }
          Pedlar: { parent: Klops_Merchant, shop: Stall }
        """;

    [BrowserFact]
    public async Task An_item_names_its_sources_and_its_uses_with_the_same_odds_on_every_page()
    {
        using var project = new TestProject(Mod);
        await using var site = await PreviewBrowser.OpenAsync(project);

        string[] drops =
        [
            "Tin Ore | 100% | 1 | 1",
            "Bone | 75% | 1 to 3 | 1.5",
            "Ruby | 25% | 1 | 0.25",
            "Relic | 1% | 1 | 0.01",
        ];
        await site.ExpectAsync("creatures/Grey_Wolf", [.. drops, "Zone 2 Savanna", "There is no picture of it"]);
        await site.ExpectAsync("drops/Wolf_Loot", drops);
        await site.ExpectAsync("items/Ruby", "Grey Wolf | 25% | 1", "On offer after 25% of restocks");
        await site.ExpectAsync(
            "items/Ore_Tin",
            "Tin Ore veins | Zone 2 | mostly",
            "Tin Ore - Basalt | Breaking | 100% | 1",
            "Grey Wolf | 100% | 1",
            "Sold 3 × Bone → 1 × Tin Ore At Stall From Pedlar 5 in stock",
            "1 × Tin Ore → 1 × Tin Ingot At Furnace",
            "Pays for 1 × Tin Ore → 1 × Ruby"
        );
        await site.Page.Locator("main a", new() { HasText = "Pedlar" }).First.ClickAsync();
        await Expect(site.Page.Locator("h1")).ToHaveTextAsync("Pedlar");
        await Expect(site.Page.Locator(".exchange")).ToHaveCountAsync(3);
        await site.ExpectAsync(
            "items/Plant_Crop_Rye_Item",
            "Heals 8%",
            "Rye Plant | Harvesting when ripe",
            "Wild Rye | Zone 1 | on the surface | about 8 plants a chunk"
        );
        await site.ExpectAsync("items/Plant_Seeds_Rye", "Plants or places Rye Plant", "Breaking before it is ripe");
        await site.ExpectAsync("items/Ingredient_Leather_Light", "not part of the pack", "Tin Sword");
        Assert.Empty(site.Faults);
    }

    [BrowserFact]
    public async Task Gear_and_food_stand_among_the_game_s_tiers_and_can_be_sorted()
    {
        using var project = new TestProject(Mod);
        await using var site = await PreviewBrowser.OpenAsync(project);

        await site.ExpectAsync(
            "balance",
            "Iron Sword | The game | Sword | Uncommon | ≈ 20 | 250 | 10 | 56 Tin Sword | This pack | Sword | Rare | 30 | 350 | 12 | 70",
            "Iron Chest | The game | Chest | Uncommon | ≈ 20 | 100 | 9% | 17",
            "Thorium Chest | The game | Chest | Rare | ≈ 30 | ≈ 130 | ≈ 11.25%",
            "Food Bread | The game | Uncommon | 5%",
            "Rye | This pack | | 8%"
        );
        var weapons = site.Page.GetByLabel("Weapons");
        await weapons.GetByText("Strongest hit").DblClickAsync();
        await site.Page.ReloadAsync();
        await Expect(weapons.Locator("[aria-sort=descending]")).ToHaveTextAsync("Strongest hit");
        await Expect(weapons.Locator("tbody td:last-child"))
            .ToHaveTextAsync(["110", "87", "70", "70", "56", "44", "35"]);
        Assert.Empty(site.Faults);
    }

    [BrowserFact]
    public async Task A_recipe_that_nothing_feeds_and_a_shape_that_only_joins_are_no_sources()
    {
        using var project = new TestProject(
            """
            metals: { Tin: { color: "#CCC9C6" } }
            blocks: { Elm: { color: "#964", material: wood, shapes: [fence, gate, slab] } }
            """
        );
        await using var site = await PreviewBrowser.OpenAsync(project);

        const string Warning = "No item of this pack counts as Tin Salvage. This cannot be made unless";
        await site.ExpectAsync("items/Ore_Tin", "Only with items from outside the pack 1 × Tin Salvage →", Warning);
        Assert.DoesNotContain("Crafted", await site.ReadAsync("items/Ore_Tin"), StringComparison.Ordinal);
        await site.ExpectAsync("recipes", Warning);
        await site.ExpectAsync("items/Elm_Half", "Breaking as a full block | 100% | 2");
        Assert.DoesNotMatch("Plant|State Definitions", await site.ReadAsync("items/Elm_Gate"));
    }

    [BrowserFact]
    public async Task An_older_pack_shows_its_own_version_and_what_it_writes_in_place()
    {
        using var folder = new TestProject();
        folder.Write("pack/manifest.json", """{ "Name": "Inn", "ServerVersion": "2026.02.19-1a311a592" }""");
        folder.Write("pack/Server/Prefabs/Inn.prefab.json", "version https://git-lfs.github.com/spec/v1\n");
        folder.Write("pack/Server/Models/Cook.json", """{ "Parent": "Klops" }""");
        folder.Write("pack/Server/NPC/Roles/Cook.json", """{ "Type": "Generic", "Appearance": "Cook" }""");
        folder.Write(
            "pack/Server/Item/Items/Stew.json",
            """
            { "InteractionVars": { "Effect": { "Interactions": [
              { "Type": "ApplyEffect", "EffectId": { "StatModifiers": { "Health": 7 } } },
              { "Type": "ApplyEffect", "EffectId": { "StatModifiers": { "Mana": 10 } } }
            ] } } }
            """
        );
        await using var site = await PreviewBrowser.OpenAsync(folder, "pack");

        await site.ExpectAsync("home", "A pack for Hytale 2026.02.19-1a311a592.");
        await site.ExpectAsync("broken", "Inn.prefab.json | Line 1: the file is a Git LFS pointer");
        await site.ExpectAsync("creatures/Cook", "Looks like Klops");
        await site.ExpectAsync("balance", "7 points | Its own effect: +10 mana");

        // On a phone, a row keeps its name while its figures are scrolled into sight.
        await site.Page.SetViewportSizeAsync(320, 700);
        await site
            .Page.Locator(".balance .own td")
            .Last.EvaluateAsync("cell => cell.scrollIntoView({ inline: 'end' })");
        await Expect(site.Page.Locator(".balance .own th")).ToBeInViewportAsync(new() { Ratio = 0.9f });
    }

    [BrowserFact]
    public async Task A_hand_written_pack_shows_every_bench_its_exclusions_and_its_broken_files()
    {
        using var folder = new TestProject();
        folder.Write("pack/manifest.json", """{ "Name": "Masonry" }""");
        Add("Item/Items/Lathe", "'BlockType': { 'Bench': { 'Type': 'Crafting', 'Id': 'Turning' } }");
        Add(
            "Item/Items/Brick_Red",
            "'BlockType': { 'Gathering': { 'Breaking': { 'DropList': 'Shards', 'Quantity': 2 } } }"
        );
        Add("Item/Items/Brick_Cracked", "'BlockType': { }");
        Add(
            "Drops/Shards",
            "'Container': { 'Type': 'Multiple', 'Containers': [{ 'Type': 'Single', 'Weight': 50, 'Item': { 'ItemId': 'Peg' } }] }"
        );
        Add(
            "Item/Items/Peg",
            "'Recipe': { 'Input': [{ 'ResourceTypeId': 'Wood_All', 'Quantity': 2 }], 'BenchRequirement': "
                + "[{ 'Id': 'Workbench' }, { 'Id': 'Turning', 'RequiredTierLevel': 2 }] }"
        );
        Add(
            "Item/Block/Sets/Bricks",
            "'IncludeBlockTypes': ['Brick_*'], 'ExcludeBlockTypes': ['Brick_Cracked'], 'ExcludeBlockGroups': ['Glass']"
        );
        folder.Write(
            "pack/Server/Prefabs/Kiln.prefab.json",
            """{ "version": 8, "blocks": [{ "x": 0, "y": 0, "z": 0, "name": "Brick_Cracked" }] }"""
        );
        folder.Write("pack/Server/Item/Items/Torn.json", "{\n\"MaxStack\": ");
        folder.Write("pack/Common/Blocks/Lathe.blockymodel", "{");
        folder.Write("pack/tags/bricks.json", "{");
        folder.Write("pack/Server/Languages/en-US/server.lang", "a line without a key");
        await using var site = await PreviewBrowser.OpenAsync(folder, "pack");

        const string Recipe = "2 × Any Wood All → 1 × Peg At Workbench or at Lathe, tier 2";
        foreach (
            var address in new[]
            {
                "items/Lathe",
                "economy/Workbench",
                "recipes?group=Lathe",
                "recipes?group=Workbench",
                "recipes?q=lathe+wood",
            }
        )
        {
            await site.ExpectAsync(address, Recipe);
        }

        await Expect(site.Page.GetByLabel("Category").Locator("option"))
            .ToHaveTextAsync(["All categories", "Lathe", "Workbench"]);
        await site.ExpectAsync(
            "items/Peg",
            "Brick Red | Breaking | 75% | 1 to 2",
            "No recipe or trade of this pack takes it."
        );
        await site.ExpectAsync("tags/Bricks", "Excludes By | What Block | Brick Cracked Group | Glass");
        await site.ExpectAsync(
            "items/Brick_Red",
            "Belongs to Bricks",
            "No recipe, drop or trade of this pack gives it."
        );
        await site.ExpectAsync("items/Brick_Cracked", "In prefabs Kiln", "Sets and tags Left out of Bricks");
        await site.ExpectAsync(
            "items/Torn",
            "4 of the pack's files could not be read",
            "Torn.json could not be read. Line 2"
        );
        await site.ExpectAsync(
            "broken",
            "Server/Item/Items/Torn.json | Line 2",
            "Lathe.blockymodel | Line 1",
            "tags/bricks.json | Line 1",
            "server.lang | Line 1"
        );
        Assert.Contains("4 files could not be read", folder.Run("preview", "pack").Output, StringComparison.Ordinal);
        Assert.Empty(site.Faults);

        void Add(string path, string keys) =>
            folder.Write($"pack/Server/{path}.json", $"{{ {keys.Replace('\'', '"')} }}");
    }

    [BrowserFact]
    public async Task Text_from_a_pack_is_never_html_and_odd_files_break_no_page()
    {
        const string Markup = "<img src=x onerror=alert(1)></script><script>alert(2)</script>";
        using var folder = new TestProject();
        folder.Write("pack/manifest.json", $$"""{ "Name": "{{Markup}}", "Description": "{{Markup}}" }""");
        folder.Write(
            "pack/Server/Item/Items/A.json",
            $$"""{ "Categories": ["{{Markup}}"], "Icon": "javascript:alert(3)", "Recipe": { "Input": [{ "ItemId": "{{Markup}}" }, null, 5] } }"""
        );
        folder.Write(
            "pack/Server/Item/Items/Odd.json",
            """{ "Parent": "Odd", "Categories": 3, "BlockType": "x", "Tags": [1], "Recipe": true }"""
        );
        folder.Write("pack/Server/NPC/Roles/Loop.json", """{ "Type": "Variant", "Reference": "Loop", "Modify": 3 }""");
        folder.Write(
            "pack/Server/BarterShops/Odd.json",
            """{ "TradeSlots": [7, { "Trades": [null, { "Weight": -1 }] }] }"""
        );
        folder.Write(
            "pack/Server/Languages/en-US/server.lang",
            $"items.A.name = {Markup}\nitems.A.description = <b><color is=\"red;x\">{Markup}"
        );
        await using var site = await PreviewBrowser.OpenAsync(folder, "pack");

        foreach (
            var address in new[] { "home", "items", "recipes", "items/Odd", "creatures/Loop", "economy/Odd", "items/A" }
        )
        {
            Assert.DoesNotContain("Not found", await site.ReadAsync(address), StringComparison.Ordinal);
            await Expect(site.Page.Locator("body img, body script")).ToHaveCountAsync(0);
        }

        await Expect(site.Page.Locator("h1")).ToHaveTextAsync(Markup);
        await Expect(site.Page.Locator("#title")).ToHaveTextAsync(Markup);
        Assert.Empty(site.Faults);
    }
}
