namespace AssetGen.Tests.Queries;

public sealed class UnusedTests
{
    private const string Plugin = "{ 'Group': 'Me', 'Name': 'Mine', 'Main': 'me.Main' }";

    [Fact]
    public async Task What_only_unused_things_name_is_unused_too()
    {
        using var folder = new QueriedPack()
            .With("Server/Item/Items/Gem.json", "{ 'Texture': 'Items/Gem.png' }")
            .With("Common/Items/Gem.png", "")
            .With("Common/Items/Old.png", "")
            .With("Server/Particles/Puff.particlesystem", "{ 'Spawners': [{ 'SpawnerId': 'Smoke' }] }")
            .With("Server/Particles/Smoke.particlespawner", "{}")
            .With(QueriedPack.English, "items.Gem.name = Gem\nitems.Gone.name = Gone")
            .With("Server/Languages/de-DE/server.lang", "items.Gone.name = Weg");

        await Verify(folder.Ask("unused").Output);
    }

    [Theory]
    [InlineData("Server/Item/Recipes/Smelt.json", "{}")]
    [InlineData("Server/NPC/Spawn/World/Wolves.json", "{}")]
    [InlineData("Server/WorldGen/Modifier/Veins.json", "{}")]
    [InlineData("Server/NPC/Roles/Goat.json", "{ 'Type': 'Generic' }")]
    [InlineData("Server/Drops/Elsewhere/Drop_Game.json", "{}")]
    [InlineData("Server/Drops/Named_By_Game.json", "{}")]
    [InlineData("Server/Drops/Named_By_Plugin.json", "{}")]
    [InlineData("Server/Drops/Named_By_Settings.json", "{}")]
    [InlineData(QueriedPack.English, "sign = Welcome")]
    [InlineData("Server/Drops/Named_By_Broken.json", "{}")]
    [InlineData("Server/Item/Block/Hitboxes/Door_Wide.json", "{}")]
    [InlineData("Common/Items/Game.png", "")]
    [InlineData("Common/Icons/ItemCategories/TabActive.png", "")]
    [InlineData("Common/UI/Custom/Back@2x.png", "")]
    [InlineData("Common/UI/Custom/Other.ui", "Group {}")]
    [InlineData("Common/UI/Custom/Pages/Memories/npcs/Goat.png", "")]
    [InlineData("icon-256.png", "")]
    [InlineData(QueriedPack.English, "items.Rock.name = Pebble\nitems.Rock.description = Hard\npage.title = Hi")]
    [InlineData("Server/Languages/fr-FR/server.lang", "items.Of_Another_Mod.name = Autre")]
    public void What_is_found_by_convention_or_named_from_anywhere_is_kept(string path, string text)
    {
        using var folder = new QueriedPack()
            .InGame(
                "Server/Drops/Drop_Game.json",
                "{ 'Container': { 'Type': 'Droplist', 'DroplistId': 'Named_By_Game' } }"
            )
            .InGame("Server/Item/Block/Sets/Doors.json", "{ 'IncludeHitboxTypes': ['Door*'] }")
            .InGame("Common/Items/Game.png", "")
            .With("Server/Item/Category/CreativeLibrary/Tab.json", "{ 'Icon': 'Icons/ItemCategories/Tab.png' }")
            .With("Common/UI/Custom/Page.ui", "Label { Background: 'Back.png'; Text: %server.page.title; }")
            .With("Server/MyPlugin/Loot.json", "{ 'Named_By_Plugin': 3 }")
            .With("Server/Prefabs/Hut.prefab.json", "{ 'entities': [{ 'Label': { 'MessageId': 'server.sign' } }] }")
            .With("loot.yml", "loot: Named_By_Settings")
            .With("Server/Item/Items/Broken.json", "{ 'DropList': 'Named_By_Broken' ")
            .With("Server/Drops/Spare.json", "{}")
            .With(path, text);

        Assert.Equal(["Spare"], folder.Rows("unused", "--unsure").Show("name"));
    }

    [Fact]
    public void What_a_plugin_names_or_may_put_together_is_kept()
    {
        const string Resources = "src/main/resources";
        using var folder = new QueriedPack()
            .Beside($"{Resources}/manifest.json", Plugin)
            .Beside(
                "src/main/java/Main.java",
                "class Main { String a = 'Loot_' + tier, b = 'Bonus', c = 'Pics/A.png'; }"
            )
            .Beside($"{Resources}/Server/Drops/Loot_Rare.json", "{}")
            .Beside($"{Resources}/Server/Drops/Bonus.json", "{}")
            .Beside($"{Resources}/Server/Drops/Spare.json", "{}")
            .Beside($"{Resources}/Common/UI/Custom/Pics/A@2x.png", "");

        var rows = folder.Run("unused", Resources, "--game", "game", "--unsure", "--format", "json").Rows();

        Assert.Equal(["Spare true", "Loot_Rare false"], rows.Show("name", "sure"));
    }

    [Theory]
    [InlineData(@"'Group { Background: \'Slots/{$n}Ring{$i}_Hover.png\'; }'")]
    [InlineData(@"'Group { Background: \'Slots/' + name + '.png\'; }'")]
    [InlineData("String.format('Slots/%dRing%d%s', n, i, end)")]
    public void A_path_that_code_fills_in_is_kept_also_within_a_longer_text(string expression)
    {
        using var folder = new QueriedPack()
            .Beside("src/main/resources/manifest.json", Plugin)
            .Beside("src/main/java/Main.java", $"class Main {{ String page = {expression}; }}")
            .Beside("src/main/resources/Common/UI/Custom/Slots/2Ring1_Hover@2x.png", "")
            .Beside("src/main/resources/Common/UI/Custom/Spare.png", "");

        var rows = folder.Run("unused", "src/main/resources", "--game", "game", "--format", "json").Rows();

        Assert.Equal(["Common/UI/Custom/Spare.png"], rows.Show("name"));
    }

    [Theory]
    [InlineData(Plugin, "--game game", "the plugin's code")]
    [InlineData("{ 'Name': 'Mine', 'Dependencies': { 'You:Yours': '*' } }", "--game game", "You:Yours")]
    [InlineData("{ 'Name': 'Mine' }", "--target 0.5", "the game's own")]
    public void What_cannot_be_known_is_said_and_not_listed(string manifest, string options, string reason)
    {
        using var folder = new QueriedPack().With("manifest.json", manifest).With("Common/Items/Spare.png", "");

        var outcome = folder.Run(["unused", "pack", "--format", "json", .. options.Split(' ')]);

        Assert.Empty(outcome.Rows());
        Assert.Contains(reason, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_project_keeps_the_picture_that_a_definition_tints()
    {
        using var project = SmallGame.Beside(
            """
            textures:
              Items/Red: { mask: public/Items/Plain.png, color: "#C21833" }
            """
        );
        var picture = project.ReadBytes($"{SmallGame.Folder}/Common/{SmallGame.BarTexture}");
        project.Write("public/Items/Plain.png", picture);
        project.Write("public/Items/Spare.png", picture);

        var outcome = project.Run("unused", "--game", SmallGame.Folder, "--format", "json");

        Assert.Equal("", outcome.Error);
        Assert.Equal(
            ["assetgen.yaml", "public/Items/Spare.png"],
            outcome.Rows().Show("file").Order(StringComparer.Ordinal)
        );
    }
}
