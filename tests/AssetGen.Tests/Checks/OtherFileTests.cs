using AssetGen.Tests.Checks.Prefabs;

namespace AssetGen.Tests.Checks;

public sealed class OtherFileTests
{
    private const string Plugin = TestPack.SoundManifest + ", 'Main': 'a.B', 'IncludesAssetPack': true";

    [Theory]
    [InlineData("Server/Zed/A.json", "\uFEFF{ /* A note. */ \"a\": 1 } // More.", null)]
    [InlineData("Server/Zed/A.json", "[1, 2]", null)]
    [InlineData("Server/Zed/A.json", "[1, 2", "broken JSON")]
    [InlineData("Server/Zed/A.json", "{} {}", "broken JSON")]
    [InlineData("Server/World/Zed/World.json", "{ \"a\": 1, }", "a comma follows the last entry")]
    [InlineData("Server/Prefabs/Notes.json", "{ \"a\" }", "broken JSON")]
    [InlineData("Server/Item/Items/A.patch", "{ \"Categories+\": [ }", "broken JSON")]
    [InlineData("Server/Item/Items/A.patch", "[]", "no JSON object")]
    [InlineData("notes/A.json", "{", null)]
    public void Any_json_under_server_parses(string path, string text, string? says)
    {
        using var pack = new TestPack(Plugin).File(path, text);

        Expect(pack, "warning AG3725", says);
    }

    [Theory]
    [InlineData("Item/Items/Rock_Stone.patch", "", null)]
    [InlineData("Item/Items/Other_Folder/Rock_Stone.json.patch", "", null)]
    [InlineData("Item/Items/Made.patch", "", null)]
    [InlineData("Item/Items/Of_A_Mod.patch", "'$Requires': 'Some:Mod'", null)]
    [InlineData("Item/Items/Gated/Of_A_Mod.patch", "", null)]
    [InlineData("Item/Items/Rock_Stome.patch", "", "Did you mean 'Rock_Stone'?")]
    [InlineData("Item/Recipes/Rock_Stone.patch", "", "no CraftingRecipe 'Rock_Stone'")]
    [InlineData("Items/Rock_Stone.patch", "", "no file 'Server/Items/Rock_Stone.json'")]
    public void A_patch_needs_a_target(string path, string members, string? says)
    {
        using var pack = PrefabText
            .WithGame(TestPack.SoundManifest + ", 'Dependencies': { 'Riprod:Patchly': '*' }")
            .Asset("Item/Items/New/Made.put", "")
            .Asset("Item/Items/Gated/Mod.batch", "'$Requires': 'Some:Mod'")
            .Asset(path, members);

        Expect(pack, "warning AG3726", says, "--game", "game");
    }

    [Fact]
    public void A_mod_that_was_not_given_may_have_the_target_but_hides_no_near_miss()
    {
        using var pack = PrefabText
            .WithGame(TestPack.SoundManifest + ", 'Dependencies': { 'Some:Mod': '*' }")
            .Asset("Item/Items/Of_A_Mod.patch", "")
            .Asset("Item/Items/Rock_Stome.patch", "");

        pack.Only("warning AG3222", "Did you mean 'Rock_Stone'?", "--game", "game");
    }

    [Fact]
    public void The_summary_says_what_was_not_looked_into()
    {
        using var pack = new TestPack(Plugin)
            .File("Server/Prefabs/A.lpf", "")
            .File("Server/Prefabs/B.lpf", "")
            .File("Server/Instances/A/instance.bson", "")
            .File("README.md", "")
            .Json("Server/Zed/A.json", "")
            .Json(PrefabText.Hut, PrefabText.Head);

        var (brief, verbose) = (pack.Home.Run("check", "pack"), pack.Home.Run("check", "pack", "--verbose"));

        Assert.Equal(
            "Checked pack for Hytale 0.7: 7 files, no errors. Not looked into: 2 .lpf files, 1 .bson file. Only parsed: 1 .json file.",
            brief.Output.Trim() + brief.Error
        );
        Assert.Contains("Server/Prefabs/B.lpf", verbose.Error, StringComparison.Ordinal);
        Assert.Contains(
            "Server/Zed/A.json",
            pack.Home.Run("check", "pack", "--format", "json").Output,
            StringComparison.Ordinal
        );
    }

    private static void Expect(TestPack pack, string expected, string? says, params string[] args)
    {
        if (says is null)
        {
            Assert.Empty(pack.Check(args));
        }
        else
        {
            pack.Only(expected, says, args);
        }
    }
}
