using AssetGen.Tests.Checks;

namespace AssetGen.Tests.Cli;

public sealed class ReportTests
{
    [Fact]
    public Task Findings_of_one_cause_are_one_entry_and_errors_come_last()
    {
        using var pack = Noisy();

        return Verify(pack.Home.Run("check", "pack").Error);
    }

    [Fact]
    public void Verbose_and_json_keep_every_finding()
    {
        using var pack = Noisy();

        Assert.Equal(7, pack.Check().Length);
        Assert.Equal(6, pack.Home.Run("check", "pack", "--verbose").Error.Split("warning AG3210").Length - 1);
    }

    [Fact]
    public void A_severity_can_be_set_for_any_pack()
    {
        using var pack = Noisy();

        Assert.Equal(
            0,
            pack.Home.Run("check", "pack", "--strict", "--severity", "ag3210=off", "--severity", "AG3212=info").ExitCode
        );
    }

    [Fact]
    public void The_command_line_outranks_the_projects_setting_and_the_last_build()
    {
        using var project = new TestProject();
        project.Write(
            "assetgen.yaml",
            "modId: Acme\ndiagnostics: { AG3311: off }\nitems: { Statue: { color: '#888888' } }\n"
        );
        project.Build();

        Assert.Equal(1, project.Run("build", "--severity", "AG3311=error").ExitCode);
    }

    [Theory]
    [InlineData("AG3210", "like AG3203=off")]
    [InlineData("AG3210=2", "like AG3203=off")]
    [InlineData("AG0=off", "no code AG0")]
    [InlineData("AG3002=off", "stays an error")]
    public void A_severity_that_cannot_be_set_is_a_wrong_call(string setting, string says)
    {
        using var pack = new TestPack();

        var outcome = pack.Home.Run("check", "pack", "--severity", setting);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(says, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Names_that_are_not_verified_are_a_few_words_of_the_summary()
    {
        using var pack = new TestPack().Asset("Item/Recipes/R", TestPack.Recipe("Ore_Iron", "Ore_Gold"));

        var outcome = pack.Home.Run("check", "pack");

        Assert.Equal(
            ("Checked pack for Hytale 0.7: 2 files, no errors. 2 names not verified.", ""),
            (outcome.Output.Trim(), outcome.Error)
        );
    }

    [Fact]
    public void Verbose_and_json_list_every_unverified_name_with_its_place()
    {
        using var pack = new TestPack();
        for (var i = 0; i < 30; i++)
        {
            pack.Item($"Thing{i}", $"'ItemSoundSetId': 'Set_{i}'");
        }

        var listed = Assert.Single(pack.All(), found => found.Code == "AG3223").Related;

        Assert.Equal(30, listed.Length);
        Assert.Contains(new RelatedRow("Server/Item/Items/Thing29.json", 1, 21, "ItemSoundSet 'Set_29'"), listed);
        Assert.Contains(
            "Server/Item/Items/Thing29.json(1,21): ItemSoundSet 'Set_29'",
            pack.Home.Run("check", "pack", "--verbose").Error,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Two_retired_keys_are_not_folded_into_one_entry()
    {
        using var pack = new TestPack();
        for (var i = 0; i < 3; i++)
        {
            pack.Asset($"Item/Interactions/A{i}", "'Type': 'PlaceBlock', 'AllowDragPlacement': true");
            pack.Item($"B{i}", "'BlockType': { 'Flags': { 'IsUsable': true } }");
        }

        var entries = pack
            .Home.Run("check", "pack")
            .Error.Split('\n')
            .Where(line => line.Contains(": warning AG", StringComparison.Ordinal));

        Assert.Single(entries, entry => entry.Contains("'AllowDragPlacement'", StringComparison.Ordinal));
        Assert.Single(entries, entry => entry.Contains("'IsUsable'", StringComparison.Ordinal));
    }

    [Fact]
    public void No_hint_sends_a_packs_author_to_a_projects_file()
    {
        using var pack = new TestPack().Item("Ore_Iron").Beside("game/Server/Item/Items/Ore_Iron.json");

        pack.Only("warning AG3203", "--severity AG3203=off", "--game", "game");
    }

    private static TestPack Noisy()
    {
        var pack = new TestPack().Asset("Drops/A", "'Container': { 'Type': 'Single', 'Item': { 'QuantityMax': 0 } }");
        foreach (var (index, key) in "Id Id Id Id Lore Id".Split(' ').Index())
        {
            pack.Asset($"Item/ResourceTypes/R{index}", $"'{key}': 1");
        }

        return pack;
    }
}
