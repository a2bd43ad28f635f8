namespace AssetGen.Tests.Checks.Names;

public sealed class OwnNameTests
{
    private const string Plugin = TestPack.SoundManifest + ", 'Main': 'a.B', 'IncludesAssetPack': true";

    [Theory]
    [InlineData("Zed_Gem Zed_Dust", "Zed_Crown", true)]
    [InlineData("Acme_Gem", "Acme_Crown", true)]
    [InlineData("Zed_Gem", "Zed_Crown", false)]
    [InlineData("Zed_Gem Zed_Dust", "Other_Crown", false)]
    [InlineData("Ore_Gem Ore_Dust", "Ore_Crown", false)]
    [InlineData("Rune_Gem Rune_Dust", "Rune_Crown", false)]
    [InlineData("Zed_Gem Zed_Dust Ore_A Ore_B Ore_C Ore_D Ore_E Ore_F Ore_G", "Zed_Crown", false)]
    public void An_id_with_the_packs_prefix_is_missing_even_without_the_game(string ids, string named, bool warns)
    {
        using var pack = Naming(named, ids);

        Assert.Equal(warns ? ["warning AG3221"] : [], pack.Check().Select(found => $"{found.Severity} {found.Code}"));
    }

    [Theory]
    [InlineData(TestPack.SoundManifest + ", 'Dependencies': { 'Acme:Core': '*' }", null, false)]
    [InlineData(Plugin, null, false)]
    [InlineData(Plugin, "add(\"Zed_Crown\");", false)]
    [InlineData(Plugin, "add(\"Zed_\" + name);", false)]
    [InlineData(Plugin, "add(\"Zed_Gem\");", true)]
    public void A_dependency_or_a_plugin_may_share_the_prefix(string manifest, string? java, bool warns)
    {
        using var pack = Naming("Zed_Crown", "Zed_Gem Zed_Dust").Json("manifest.json", manifest);
        if (java is not null)
        {
            pack.File("B.java", java);
        }

        Assert.Equal(warns, pack.Check().Length > 0);
    }

    [Theory]
    [InlineData("Items/Gemworks/", "Items/Gemworks/", true)]
    [InlineData("Items/Gemworks/Old/", "Items/Gemworks/New/", true)]
    [InlineData("Items/Weapons/Acme/", "Items/Weapons/Acme/", true)]
    [InlineData("Items/Weapons/", "Items/Weapons/", false)]
    [InlineData("Items/Weapons/Flail/", "Items/Weapons/Flail/", false)]
    [InlineData("Items/Runes/", "Items/Runes/", false)]
    [InlineData("Items/Gemworks/", "Items/Library/", false)]
    public void A_file_is_missing_under_a_folder_that_only_the_pack_has(string own, string named, bool warns)
    {
        using var pack = new TestPack()
            .File($"Common/{own}Gem.png", TestPack.Picture(32, 32))
            .Item("Thing", $"'Texture': '{named}Crown.png'");

        Assert.Equal(warns ? ["warning AG3221"] : [], pack.Check().Select(found => $"{found.Severity} {found.Code}"));
    }

    private static TestPack Naming(string parent, string ids) =>
        ids.Split(' ').Aggregate(new TestPack().Item("Thing", $"'Parent': '{parent}'"), (pack, id) => pack.Item(id));
}
