namespace AssetGen.Tests.Checks;

/// <summary>What a finding is depends on the version of the game, and on how much is known of it.</summary>
public sealed class TargetChecksTests
{
    private const string Older = "'Group': 'Acme', 'Name': 'Pack', 'Version': '1.0.0', 'ServerVersion': '>=0.5.0'";

    [Theory]
    [InlineData("Audio/SoundEvents/SFX_A", "'MusicDuckingVolume': -5", "warning AG3217", "'DuckingRules'")]
    [InlineData("Entity/Effects/Burn", "'Locale': 'fire'", "warning AG3217", "'DeathMessageKey'")]
    [InlineData("Item/Interactions/A", "'Type': 'DestroyCondition'", "error AG3218", "since 0.6")]
    [InlineData("Item/Items/A", "'Categories': ['Blocks.Structural']", "warning AG3226", "'Blocks.Wood'")]
    public void What_an_update_took_away_is_named_with_its_replacement(
        string path,
        string members,
        string expected,
        string says
    )
    {
        using var pack = new TestPack(Older).Asset(path, members);

        Assert.Empty(pack.Check("--target", "0.5"));
        pack.Only(expected, says, "--target", "0.7");
    }

    [Theory]
    [InlineData(
        "Item/Items/A",
        "'Armor': { 'DamageResistance': { 'Fire': [{ 'CalculationType': 'Additive' }] } }",
        "'Flat'"
    )]
    [InlineData(
        "Entity/Effects/A",
        "'DamageResistance': { 'Fire': [{ 'CalculationType': 'Multiplicative' }] }",
        "'Percent'"
    )]
    public void The_old_spelling_of_a_resistance_is_refused_for_every_target(string path, string members, string says)
    {
        using var pack = new TestPack(Older).Asset(path, members);

        pack.Only("error AG3218", says, "--target", "0.5");
    }

    [Fact]
    public void A_manifest_that_leaves_out_the_target_warns()
    {
        using var pack = new TestPack(Older.Replace(">=", "^", StringComparison.Ordinal));

        Assert.Empty(pack.Check());
        pack.Only("warning AG3024", "^0.5.0 || ^0.7.0", "--target", "0.7");
    }

    [Fact]
    public void Where_our_facts_are_older_than_the_target_only_a_near_miss_warns()
    {
        using var pack = new TestPack().Asset(
            "Objective/ObjectiveLines/A",
            "'ObjectiveIds': ['B'], 'Hologram': 1, 'NextObjectiveLineId': []"
        );

        pack.Only("warning AG3210", "'NextObjectiveLineIds'");
        Assert.Contains(pack.All(), found =>
            found.Code == "AG3223"
            && found.Related.Any(place =>
                place is { Message: "ObjectiveLineAsset key 'Hologram'", Line: 1, Column: 26 }
            )
        );
    }

    [Fact]
    public void An_unknown_interaction_is_an_error_unless_a_plugin_may_have_added_it()
    {
        using var pack = new TestPack().Asset(
            "Item/Interactions/A",
            "'Type': 'CastSpell', 'Next': { 'Type': 'Simple' }"
        );

        pack.Only("error AG3213", "'CastSpell'");
        Assert.Empty(
            pack.Json("manifest.json", TestPack.SoundManifest + ", 'Dependencies': { 'Acme:Magic': '*' }").Check()
        );
    }

    [Fact]
    public void An_interaction_has_the_keys_of_its_parents_type()
    {
        using var pack = new TestPack()
            .Asset("Item/Interactions/Hit", "'Type': 'DamageEntity'")
            .Asset(
                "Item/Interactions/Harder",
                "'Parent': 'Hit', 'DamageCalculator': { 'BaseDamage': { 'Physical': 'much' } }"
            );

        pack.Only("error AG3211", "'Physical' must be a number");
    }

    [Theory]
    [InlineData("Item/Items/A", "'BlockType': { 'Material': 'solid' }", "warning AG3219", "Write 'Solid'")]
    [InlineData("Item/Items/A", "'ItemSoundSetId': ''", "error AG3220", "is empty")]
    [InlineData(
        "Item/Items/A",
        "'Parent': 'super', 'BlockType': { 'Material': 'Solid' }",
        "warning AG3206",
        "whole of 'BlockType'"
    )]
    [InlineData(
        "Item/RootInteractions/A",
        "'Interrupting': [], 'Interactions': [{ 'Type': 'Simple' }]",
        "warning AG3210",
        "inside 'Rules'"
    )]
    [InlineData(
        "Item/Block/Hitboxes/A",
        "'Boxes': [{ 'Min': { 'X': 1 }, 'Max': { 'X': 1, 'Y': 1, 'Z': 1 } }]",
        "error AG3212",
        "along X"
    )]
    [InlineData("Drops/A", "'Container': { 'Type': 'Empty' }", "error AG3208", "nothing to drop")]
    [InlineData("Drops/A", "'Container': { 'Type': 'Droplist', 'DroplistId': 'a' }", "error AG3209", "includes itself")]
    [InlineData(
        "WorldGen/Modifier/A",
        "'Operations': [{ 'Type': 'Add', 'Content': { 'Type': 'CaveType', 'BlockMask': { 'Include': {} } } }]",
        "warning AG3216",
        "'Exclude'"
    )]
    public void A_fault_that_no_schema_states_is_found(string path, string members, string expected, string says)
    {
        using var pack = new TestPack().Asset(path, members);

        pack.Only(expected, says);
    }
}
