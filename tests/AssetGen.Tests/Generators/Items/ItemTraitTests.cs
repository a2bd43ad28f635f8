namespace AssetGen.Tests.Generators.Items;

public sealed class ItemTraitTests
{
    [Theory]
    [MemberData(nameof(Targets))]
    public void Each_key_writes_a_value_that_the_target_takes(string target)
    {
        using var project = new TestProject(
            """
            items:
              Hat:
                color: "#123456"
                literalName: A Hat
                tags: { Type: Armor, Family: [Felt, Hat] }
                heldScale: 0.8
                heldLight: { color: "#fa0", radius: 1 }
                animations: Block
                dropOnDeath: false
                fuelQuality: 2
                itemSet: Hat
                hidden: true
                durabilityLoss: 0.5
                recipe: { input: Ore_Iron, inline: true, needsKnowledge: false, memoriesLevel: 2 }
                armor:
                  slot: head
                  hides: Haircut
                  baseResistance: 1
                  resistance: { Physical: 6.4 }
                  stats: { Health: 5 }
                  damage: { Fire: 10 }
                  classDamage: { Light: 6 }
            blocks:
              Glass:
                color: "#123456"
                drops: Ore_Iron
                interactions: { Secondary: Block_Secondary }
                placed:
                  opacity: semitransparent
                  alphaBlending: true
                  solid: false
                  variantRotation: Pipe
                  randomRotation: YawStep90
                  flags: IsStackable
                  light: "#115"
                  shading: Flat
                  soft: true
                  supports: Up
            """
        ).Build("--strict", "--target", target);

        var (hat, glass) = (project.Asset("Hat"), project.Asset("Glass")["BlockType"]!);

        JsonAssert.Equal("{ 'Name': 'A Hat' }", hat["TranslationProperties"]);
        JsonAssert.Equal("{ 'Type': ['Armor'], 'Family': ['Felt', 'Hat'] }", hat["Tags"]);
        JsonAssert.Equal(
            "{ 'Physical': [{ 'Amount': 0.064, 'CalculationType': 'Percent' }] }",
            hat["Armor"]!["DamageResistance"]
        );
        JsonAssert.Equal("{ 'Interactions': [{ 'Type': 'EquipItem' }] }", hat["Interactions"]!["Secondary"]);
        Assert.Null(hat["MaxStack"]);
        Assert.Equal(("Semitransparent", "Empty"), ((string?)glass["Opacity"], (string?)glass["Material"]));
        JsonAssert.Equal(
            glass["Gathering"]!["Breaking"]!["DropList"]!.ToJsonString(),
            glass["Gathering"]!["Soft"]!["DropList"]
        );
    }

    public static TheoryData<string> Targets => ["0.5", "0.7"];

    [Fact]
    public void A_bare_block_has_only_what_its_definition_says()
    {
        using var project = new TestProject(
            "icons: false\nblocks: { Plain: { bare: true, texture: Blocks/Plain, level: 2 } }"
        ).Build();

        JsonAssert.Equal(
            "{ 'ItemLevel': 2, 'BlockType': { 'DrawType': 'Cube', 'Textures': [{ 'All': 'Blocks/Plain.png', 'Weight': 1 }] } }",
            project.Asset("Plain")
        );
    }

    [Theory]
    [InlineData("items: { A: { color: '#123', placed: { solid: true } } }", "no block")]
    [InlineData("items: { A: { color: '#123', name: B, literalName: C } }", "beside 'literalName'")]
    [InlineData("blocks: { A: { color: '#123', heldLight: '#FFF' } }", "its own light")]
    [InlineData("particles: { A: { spawners: [{ use: B, rate: 2 }] } }", "beside 'use'")]
    [InlineData("drops: { A: [{ item: Ore_Iron, rolls: 2 }] }", "without 'oneOf'")]
    public void A_key_that_can_do_nothing_is_reported(string yaml, string reason)
    {
        using var project = new TestProject(yaml);

        Assert.Contains(project.Findings(), found => found.Message.Contains(reason, StringComparison.Ordinal));
    }
}
