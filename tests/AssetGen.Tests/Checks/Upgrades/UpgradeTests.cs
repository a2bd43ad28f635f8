using AssetGen.Game;
using AssetGen.Game.Upgrades;

namespace AssetGen.Tests.Checks.Upgrades;

/// <summary>In these texts, ' stands for ".</summary>
public sealed class UpgradeTests
{
    private const string Item = "Item/Items/Thing";
    private const string Sound = "Audio/SoundEvents/SFX_Thing";
    private const string Interaction = "Item/Interactions/Thing";
    private const string Effect = "Entity/Effects/Thing";
    private const string Chest = "'BlockEntity': { 'Components': { 'ItemContainerBlock': { 'Capacity': 18 } } }";
    private const string Manifest = "'Group': 'A', 'Name': 'B', 'Version': '1.0.0'";

    [Theory]
    [InlineData(
        Item,
        "'BlockType': { 'State': { 'Id': 'container', 'Capacity': 18, 'Definitions': { 'Open': {} } } }",
        "'BlockType': { 'State': { 'Definitions': { 'Open': {} } }, " + Chest + " }"
    )]
    [InlineData(Item, "'BlockType': { 'State': { 'Capacity': 9 }, " + Chest + " }", "'BlockType': { " + Chest + " }")]
    [InlineData(
        Item,
        "'BlockType': { 'State': { 'Capacity': 18 }, 'BlockEntity': { 'Components': { 'ItemContainerBlock': {} } } }",
        "'BlockType': { " + Chest + " }"
    )]
    [InlineData(
        Item,
        "'BlockType': { 'State': { 'Id': 'crafting' }, 'BlockEntity': { 'Components': { 'Mine': {} } } }",
        "'BlockType': { 'BlockEntity': { 'Components': { 'Mine': {}, 'BenchBlock': {} } } }"
    )]
    [InlineData(
        Item,
        "'BlockType': { 'State': { 'Id': 'processingBench' } }",
        "'BlockType': { 'BlockEntity': { 'Components': { 'BenchBlock': {}, 'ProcessingBenchBlock': {} } } }"
    )]
    [InlineData(Item, "'BlockType': { 'Flags': { 'IsUsable': true }, 'Group': 'A' }", "'BlockType': { 'Group': 'A' }")]
    [InlineData(
        Item,
        "'BlockType': { 'Flags': { 'IsUsable': true, 'IsStackable': false } }",
        "'BlockType': { 'Flags': { 'IsStackable': false } }"
    )]
    [InlineData(
        Effect,
        "'DamageResistance': { 'Fire': [{ 'CalculationType': 'Additive' }, { 'CalculationType': 'Multiplicative' }] }",
        "'DamageResistance': { 'Fire': [{ 'CalculationType': 'Flat' }, { 'CalculationType': 'Percent' }] }"
    )]
    [InlineData(Effect, "'Locale': 'burn', 'DeathMessageKey': 'a'", "'DeathMessageKey': 'a'")]
    [InlineData(Interaction, "'Type': 'PlaceBlock', 'AllowDragPlacement': false", "'Type': 'PlaceBlock'")]
    [InlineData(
        Interaction,
        "'CancelOnItemChange': false, 'Type': 'Simple', 'Next': { 'Type': 'Simple', 'CancelOnItemChange': true }",
        "'OnItemChangeBehavior': 'Ignore', 'Type': 'Simple', 'Next': { 'Type': 'Simple', 'OnItemChangeBehavior': 'Cancel' }"
    )]
    [InlineData(Sound, "'Parent': 'A', 'MusicDuckingVolume': 0.0, 'AmbientDuckingVolume': 0", "'Parent': 'A'")]
    [InlineData(
        Sound,
        "'Parent': 'A', 'MusicDuckingVolume': -6, 'DuckingRules': [{ 'TargetCategory': 'AudioCat_Music' }]",
        "'Parent': 'A', 'DuckingRules': [{ 'TargetCategory': 'AudioCat_Music' }]"
    )]
    [InlineData(
        "Entity/Stats/Thing",
        "'Regenerating': [{ 'Conditions': [{ 'Id': 'Player', 'GameMode': 'Creative' }] }]",
        "'Regenerating': [{ 'Conditions': [{ 'Id': 'CheckPlayerGameMode', 'GameMode': 'Creative' }] }]"
    )]
    [InlineData(
        Item,
        "'BlockType': { 'Bench': { 'Type': 'Processing', 'Id': 'A' } }",
        "'BlockType': { 'Bench': { 'Type': 'Processing', 'Id': 'A' }, "
            + "'BlockEntity': { 'Components': { 'BenchBlock': {}, 'ProcessingBenchBlock': {} } } }"
    )]
    [InlineData("HytaleGenerator/Props/Thing", "'Type': 'Queue', 'Queue': []", "'Type': 'Queue', 'Props': []")]
    [InlineData(
        "Audio/AudioStates/Thing",
        "'Transitions': [{ 'DurationMs': 5 }]",
        "'Transitions': [{ 'Duration': { 'Ms': 5 } }]"
    )]
    [InlineData("PortalTypes/Thing", "'CursedItems': ['A']", "'EphemeralItems': ['A']")]
    [InlineData("HytaleGenerator/Settings/Thing", "'CustomConcurrency': 2", "'LowPriorityConcurrency': 2")]
    [InlineData("Models/Thing", "'Parent': 'Spectre_Void'", "'Parent': 'Void_Spectre'")]
    public void A_safe_upgrade_is_made(string asset, string before, string after)
    {
        using var pack = new TestPack().Asset(asset, before);

        Assert.Equal(after, Fix(pack, asset));
    }

    [Theory]
    [InlineData(
        Item,
        "'Parent': 'A', 'BlockType': { 'State': { 'Id': 'container', 'Capacity': 18 } }",
        "'Parent': 'A', 'BlockType': { " + Chest + " }"
    )]
    [InlineData(
        Item,
        "'Parent': 'A', 'BlockType': { 'State': { 'Capacity': 18 } }",
        "'Parent': 'A', 'BlockType': { " + Chest + " }"
    )]
    [InlineData(
        Item,
        "'Categories': ['Blocks.Structural'], 'BlockType': { 'BlockSoundSetId': 'Wood' }",
        "'Categories': ['Blocks.Wood'], 'BlockType': { 'BlockSoundSetId': 'Wood' }"
    )]
    [InlineData(
        Item,
        "'Categories': ['Blocks.Structural', 'Blocks.Rocks'], 'BlockType': { 'BlockSoundSetId': 'Stone' }",
        "'Categories': ['Blocks.Rocks'], 'BlockType': { 'BlockSoundSetId': 'Stone' }"
    )]
    [InlineData(Interaction, "'Type': 'PlaceBlock', 'AllowDragPlacement': true", "'Type': 'PlaceBlock'")]
    [InlineData(
        Sound,
        "'MusicDuckingVolume': -6.0, 'Parent': 'A', 'AmbientDuckingVolume': -3",
        "'Parent': 'A', 'DuckingRules': [{ 'TargetCategory': 'AudioCat_Music', 'DuckingVolumeDb': -6.0 }, "
            + "{ 'TargetCategory': 'AudioCat_Ambient', 'DuckingVolumeDb': -3 }]"
    )]
    public void An_unsafe_upgrade_is_made_only_when_asked(string asset, string before, string after)
    {
        using var pack = new TestPack().Asset(asset, before);

        Assert.Equal(before, Fix(pack, asset));
        Assert.Equal(after, Fix(pack, asset, "--unsafe-fixes"));
    }

    [Theory]
    [InlineData(Effect, "'Locale': 'burn'", "Write a whole death message")]
    [InlineData(Item, "'Categories': ['Blocks.Structural']", "Use 'Blocks.Wood' or")]
    [InlineData(Item, "'BlockType': { 'State': { 'Id': 'crafting' }, 'BlockEntity': null }", "BenchBlock")]
    public void Where_no_edit_is_known_there_is_only_a_hint(string asset, string members, string hint)
    {
        using var pack = new TestPack().Asset(asset, members);

        var finding = Assert.Single(pack.Check(), found => found.Code is "AG3217" or "AG3226");

        Assert.Contains(hint, finding.Hint, StringComparison.Ordinal);
        Assert.Null(finding.Fix);
    }

    [Theory]
    [InlineData(
        "'State': { 'Id': 'container', 'Capacity': 18 }",
        "Move 'Capacity' to 'BlockType.BlockEntity.Components.ItemContainerBlock.Capacity', and remove 'Id'."
    )]
    [InlineData("'State': { 'Id': 'container' }, " + Chest, "Remove 'Id'.")]
    [InlineData(
        "'Flags': { 'IsUsable': true }, 'Interactions': { 'Use': 'Door' }",
        "Remove 'IsUsable'. The block's 'Interactions.Use' already makes it usable."
    )]
    public void The_hint_names_only_what_this_file_needs(string block, string hint)
    {
        using var pack = new TestPack().Item("Thing", $"'BlockType': {{ {block} }}");

        Assert.Equal(hint, Assert.Single(pack.Check(), found => found.Code == "AG3217").Hint);
    }

    [Fact]
    public void An_upgrade_is_unsafe_while_the_manifest_admits_a_version_that_needs_the_old_key()
    {
        using var pack = new TestPack(Manifest + ", 'ServerVersion': '>=0.5.0 <0.8.0'").Item(
            "Thing",
            "'BlockType': { 'Flags': { 'IsUsable': true } }"
        );

        Assert.False(pack.Only("warning AG3217", "The manifest also admits 0.5").Fix!.Safe);
    }

    [Fact]
    public void A_manifest_without_a_range_gets_the_targets()
    {
        using var pack = new TestPack(Manifest);

        pack.Home.Run("check", "pack", "--target", "0.6", "--fix");

        Assert.EndsWith(
            "\"1.0.0\", \"ServerVersion\": \"^0.6.0\" }",
            pack.Home.Read("pack/manifest.json"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_definition_is_upgraded_where_it_has_the_games_own_keys()
    {
        using var project = new TestProject(
            """
            items:
              Crate:
                color: "#123456"
                set:
                  BlockType:
                    Flags: { IsUsable: true }
                    State:
                      Id: container
                      Capacity: 18
                    Group: Wood # It is kept.
            json:
              Server/Item/Interactions/Poke: { Type: Simple, CancelOnItemChange: false }
              Server/Entity/Effects/Ward:
                DamageResistance:
                  Fire:
                    - { Amount: 1, CalculationType: Multiplicative }
            """
        );

        project.Run("check", "--fix");

        Assert.StartsWith(
            """
            items:
              Crate:
                color: "#123456"
                set:
                  BlockType:
                    Group: Wood # It is kept.
                    BlockEntity: { Components: { ItemContainerBlock: { Capacity: 18 } } }
            json:
              Server/Item/Interactions/Poke: { Type: Simple, OnItemChangeBehavior: "Ignore" }
              Server/Entity/Effects/Ward:
                DamageResistance:
                  Fire:
                    - { Amount: 1, CalculationType: Percent }
            """,
            project.Read("assetgen.yaml"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_key_in_a_table_gets_the_hint_and_no_fix()
    {
        using var project = new TestProject("");
        project.Write("definitions/items.csv", "id,color,set.BlockType.Flags.IsUsable\nA,#123456,true\n");

        var finding = Assert.Single(project.Findings(), found => found.Code == "AG3217");

        Assert.StartsWith("Remove 'IsUsable'.", finding.Hint, StringComparison.Ordinal);
        Assert.Null(finding.Fix);
    }

    [Fact]
    public void Every_upgrade_belongs_to_a_retired_name_and_has_a_graded_edit_or_a_note()
    {
        var retired = FactTable.Read("shapes/retired").ConvertAll(row => (row["shape"], row["name"], row["since"]));

        Assert.All(FactTable.Read("upgrades"), row =>
        {
            Assert.Contains((row["shape"], row["name"], row["since"]), retired);
            Assert.True(Upgrade.Of(row).Steps is [] ? row["note"] != "" : row["grade"] is "safe" or "unsafe");
        });
    }

    /// <summary>Gives the asset's members after a run of the fixes.</summary>
    private static string Fix(TestPack pack, string asset, params string[] options)
    {
        pack.Home.Run(["check", "pack", "--fix", .. options]);
        return pack.Home.Read($"pack/Server/{asset}.json")[2..^2].Replace('"', '\'');
    }
}
