using AssetGen.Game;

namespace AssetGen.Tests.Checks.Names;

public sealed class RenamedNameTests
{
    [Fact]
    public void An_id_that_the_target_renamed_gets_its_new_name_even_without_the_game()
    {
        using var pack = new TestPack().Asset("Models/Ghost", "'Parent': 'Spectre_Void'");

        pack.Only("warning AG3221", "Write 'Void_Spectre'.");
        Assert.Empty(pack.Check("--target", "0.6"));
    }

    [Fact]
    public void An_id_that_an_update_removed_is_reported_even_without_the_game()
    {
        using var pack = new TestPack().Item(
            "Chest",
            "'BlockType': { 'Interactions': { 'Primary': 'Break_Container' } }"
        );

        pack.Only("warning AG3221", "removed it");
    }

    [Fact]
    public void A_pack_may_have_the_old_name_itself()
    {
        using var pack = new TestPack()
            .Asset("Models/Ghost", "'Parent': 'Spectre_Void'")
            .Asset("Models/Spectre_Void", "");

        Assert.DoesNotContain(pack.Check(), found => found.Code == "AG3221");
    }

    [Fact]
    public void A_name_from_before_the_oldest_target_is_a_fault_only_where_the_game_lacks_it()
    {
        var row = FactTable.Read("shapes/renamed").First(row => row.Since is null);
        using var pack = new TestPack()
            .Item("Thing", $"'Parent': '{row["old"]}'")
            .Beside("game/Server/Item/Items/Other.json");

        Assert.Empty(pack.Check());
        pack.Only("warning AG3221", $"Write '{row["new"]}'.", "--game", "game");
    }
}
