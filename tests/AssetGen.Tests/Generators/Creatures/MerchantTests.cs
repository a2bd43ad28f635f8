using System.Text.Json.Nodes;
using AssetGen.Formats;

namespace AssetGen.Tests.Generators.Creatures;

public sealed class MerchantTests
{
    private const string Shops = """
        items: { Relic: { color: "#FF5AD1" } }
        shops: { Stall: { trades: { input: Ore_Iron, output: Relic } } }

        """;

    [Fact]
    public Task A_merchant_builds_without_the_game_and_makes_its_wares_obtainable()
    {
        using var project = new TestProject(
            Shops + "creatures: { Klops_Trader: { parent: Klops_Merchant, shop: Stall, spawns: Env_Zone3_Tundra } }"
        ).Build("--strict");

        Assert.Empty(project.Findings());
        Assert.Equal(["Spawns_Klops_Trader"], project.Ids("NPC/Spawn"));
        return Verify(project.Read("dist/Server/NPC/Roles/Creatures/Klops_Trader.json"));
    }

    [Fact]
    public void Without_a_shop_it_opens_its_parents()
    {
        using var project = new TestProject("creatures: { Kweebec_Twin: Kweebec_Merchant }").Build("--strict");

        var role = project.Asset("Kweebec_Twin", "NPC/Roles");

        Assert.Equal(("Kweebec_Merchant", "Kweebec_Rootling"), (ShopOf(role), (string?)role["Appearance"]));
    }

    [Fact]
    public void A_child_of_a_merchant_keeps_all_that_it_does_not_change()
    {
        using var project = new TestProject(
            Shops
                + """
                creatures:
                  Klops_Son: { parent: Klops_Trader, health: 5 }
                  Klops_Rival: { parent: Klops_Trader, shop: Klops_Merchant }
                  Klops_Trader: { parent: Klops_Merchant, shop: Stall, size: 2, set: { Invulnerable: true } }
                """
        ).Build("--strict");

        var son = project.Asset("Klops_Son", "NPC/Roles");

        Assert.Equal(("Stall", "Klops_Trader"), (ShopOf(son), (string?)son["Appearance"]));
        Assert.Equal((5, true), ((int)son["MaxHealth"]!, (bool)son["Invulnerable"]!));
        Assert.Equal("server.npcRoles.Test.Klops_Son.name", (string?)son["NameTranslationKey"]);
        Assert.Equal("Klops_Merchant", ShopOf(project.Asset("Klops_Rival", "NPC/Roles")));
    }

    [Fact]
    public void Any_other_parent_lends_its_look()
    {
        using var project = new TestProject(Shops + "creatures: { Trader: { parent: Wolf_Black, shop: Stall } }").Build(
            "--strict"
        );

        var role = project.Asset("Trader", "NPC/Roles");

        Assert.Equal(("Stall", "Wolf_Black"), (ShopOf(role), (string?)role["Appearance"]));
    }

    [Theory]
    [InlineData("shop: Stal", "AG7650")]
    [InlineData("shop: Nothing_Like_It", "AG7650")]
    [InlineData("damage: 3", "AG7651")]
    public void A_fault_is_reported_once_at_its_line(string key, string code)
    {
        using var project = new TestProject(
            $"{Shops}creatures:\n  Klops_Trader:\n    parent: Klops_Merchant\n    {key}"
        );
        var line = Array.FindIndex(project.Read("assetgen.yaml").Split('\n'), text => text.Trim() == key) + 1;

        var found = Assert.Single(project.Findings(), finding => finding.Line == line);

        Assert.Equal(code, found.Code);
    }

    private static string? ShopOf(JsonNode role) =>
        Assert.Single(role.AllObjects(), part => part.ContainsKey("Shop"))["Shop"].AsText();
}
