using static Microsoft.Playwright.Assertions;

namespace AssetGen.Tests.Preview;

/// <summary>A pack beside a made-up game, which supplies its parents, icons and models.</summary>
public sealed class WithGameTests
{
    [BrowserFact]
    public async Task The_game_supplies_parents_icons_names_drops_and_tiers()
    {
        using var folder = PackBesideGame();
        await using var site = await PreviewBrowser.OpenAsync(folder, "pack", "--game", SmallGame.Folder);

        await site.ExpectAsync(
            "items/Gilded_Bar",
            "Stacks to 40 from Template Bar",
            "Inherits from Golden Bar › Template Bar",
            "Texture | \"Resources/Bar.png\" | Golden Bar",
            "2 × Golden Bar → 1 × Gilded Bar"
        );
        await ExpectPicture(site, ".exchange .side:first-child img", "Icons/ItemsGenerated/Bar.png");
        await site.ExpectAsync("creatures/Pale_Wolf", "Health 103", "Golden Bar | 100% | 1");
        await ExpectPicture(site, ".lead img", "Portraits/Pale_Wolf.png");
        await site.ExpectAsync(
            "balance",
            "Weapon Sword Iron | The game | Sword | | | 77 | 13 | 13 Blade | This pack | Sword | | | 77 | 21 | 21"
        );
        Assert.Empty(site.Faults);
    }

    [Fact]
    public void A_site_can_leave_the_game_s_art_out_and_never_names_a_folder_of_the_machine()
    {
        using var folder = PackBesideGame();
        string[] call = ["preview", folder.PathOf("pack"), "--game", folder.PathOf(SmallGame.Folder)];

        Assert.Contains("add --no-game-art", folder.Run(call).Output, StringComparison.Ordinal);
        Assert.Contains("Icons/ItemsGenerated/Gilded_Bar.png", folder.Files("generated/preview/files"));
        Assert.DoesNotContain(
            Path.GetFileName(folder.Root),
            folder.Read("generated/preview/data.js"),
            StringComparison.Ordinal
        );

        Assert.DoesNotContain("--no-game-art", folder.Run([.. call, "--no-game-art"]).Output, StringComparison.Ordinal);
        Assert.Equal(
            ["files/NPC/Pale.png"],
            folder.Files("generated/preview").Where(path => path.EndsWith(".png", StringComparison.Ordinal))
        );
        Assert.Contains("\"meshes\":[]", folder.Read("generated/preview/data.js"), StringComparison.Ordinal);
    }

    private static async Task ExpectPicture(PreviewBrowser site, string selector, string ending)
    {
        Assert.EndsWith(ending, await site.Page.GetAttributeAsync(selector, "src"), StringComparison.Ordinal);
        await Expect(site.Page.Locator(selector)).ToHaveJSPropertyAsync("naturalWidth", 64);
    }

    private static TestProject PackBesideGame()
    {
        var folder = SmallGame.Beside("");
        File.Delete(folder.PathOf("assetgen.yaml"));
        var picture = folder.ReadBytes($"{SmallGame.Folder}/Common/{SmallGame.BarTexture}");
        folder.Write($"{SmallGame.Folder}/Common/Icons/ItemsGenerated/Bar.png", picture);
        folder.Write($"{SmallGame.Folder}/Server/Languages/en-US/server.lang", "items.Bar.name = Golden Bar");
        Add(SmallGame.Folder, "Item/Items/Weapon_Sword_Iron", $"'MaxDurability': 77, {Hit(13)}");

        folder.Write("pack/manifest.json", """{ "Name": "Gilding" }""");
        folder.Write("pack/Common/NPC/Pale.png", picture);
        Add(
            "pack",
            "Item/Items/Gilded_Bar",
            "'Parent': 'Bar', 'Icon': 'Icons/ItemsGenerated/Gilded_Bar.png', 'Recipe': { 'Input': [{ 'ItemId': 'Bar', 'Quantity': 2 }] }"
        );
        Add("pack", "Item/Items/Gilded_Slab", "'Parent': 'Slab'");
        Add("pack", "Item/Items/Blade", $"'Parent': 'Weapon_Sword_Iron', {Hit(21)}");
        Add(
            "pack",
            "Models/Pale_Wolf",
            "'Parent': 'Wolf', 'Model': 'Resources/Bar.blockymodel', 'Texture': 'NPC/Pale.png'"
        );
        Add(
            "pack",
            "NPC/Roles/Template_Pale",
            "'Type': 'Abstract', 'Appearance': 'Pale_Wolf', 'DropList': 'Drop_Wolf', 'MaxHealth': { 'Compute': 'Life' }, 'Parameters': { 'Life': { 'Value': 1 } }"
        );
        Add(
            "pack",
            "NPC/Roles/Pale_Wolf",
            "'Type': 'Variant', 'Reference': 'Template_Pale', 'Modify': { 'Life': 103 }"
        );
        return folder;

        static string Hit(int damage) =>
            $"'InteractionVars': {{ 'Swing': {{ 'Interactions': [{{ 'DamageCalculator': {{ 'BaseDamage': {{ 'Physical': {damage} }} }} }}] }} }}";

        void Add(string root, string path, string keys) =>
            folder.Write($"{root}/Server/{path}.json", $"{{ {keys.Replace('\'', '"')} }}");
    }
}
