using AssetGen.Editing;
using AssetGen.Loading;
using CsCheck;

namespace AssetGen.Tests.Editing.Yaml;

public sealed class YamlCompletionTests(EditedProject project) : IClassFixture<EditedProject>
{
    private const string EveryForm = """
        %YAML 1.2
        ---
        x-rare: &rare
          quality: Rare # A comment.
        x-loop: &loop { <<: *loop, a: [*loop] }
        items:
          "A 𝒳": { <<: [*rare], name: 'It''s', recipe: { input: [3x Coin, "$Shiny"], bench: Forge } }
          B:
            description: >
              Long: text
            name: "Two
              \"lines\""
            set: !!map { BlockType: { Textures: [{ All: a.png }] } }
        drops:
          L:
            items:
            - item: Coin
              chance: 5
            - - [a: b]
        ...
        """;

    [Theory]
    [InlineData("met|", "metals")]
    [InlineData("\uFEFFmet|", "metals")]
    [InlineData("gems: {}\n---\nge|", "gems")]
    [InlineData("ro|", "rods")]
    [InlineData("metals:\n  Zinc:\n    |", "color")]
    [InlineData("metals:\r\n  Zinc:\r\n    color: '#123'\r\n    too|\r\n    level: 3", "toolTier")]
    [InlineData("metals:\n  Zinc\n    too|", "toolTier")]
    [InlineData("metals:\n  Zinc: { color: '#123', too|\ngems:\n  A: {}", "toolTier")]
    [InlineData("metals:\n  Zinc: { color: '#123'\n  Lead: { too| }", "toolTier")]
    [InlineData("metals:\n  Zinc:\n    name: \"Zinc\n    too|\n    color: \"#123\"", "toolTier")]
    [InlineData("metals:\n  Zinc: {\n    gear: { bow: { dam| } }\n  }", "damage")]
    [InlineData("metals:\n  Zinc: { dropQ| }", "dropQuality")]
    [InlineData("metals:\n  Zinc: { bar: { ti| } }", "time")]
    [InlineData("metals:\n  Zinc: { parts: { rods: { len| } } }", "length")]
    [InlineData("drops:\n  L:\n    items:\n    - item: Coin\n      cha|", "chance")]
    [InlineData("drops:\n  L:\n    - cha|", "chance")]
    [InlineData("drops: { L: { items: [cha|: 3] } }", "chance")]
    [InlineData("commands:\n  warp:\n    args:\n      name: { opt| }", "optional")]
    [InlineData("defaults:\n  ge|", "gems")]
    [InlineData("defaults:\n  gems: { maxS| }", "maxStack")]
    [InlineData("defaults:\n  rods: { len| }", "length")]
    [InlineData("rods:\n  A: { maxS| }", "maxStack")]
    [InlineData("kinds:\n  wires:\n    parameters:\n      size: { opt| }", "optional")]
    [InlineData("manifest:\n  serv|", "serverVersion")]
    [InlineData("x-rare: &rare { maxS| }\nitems:\n  A: { <<: *rare }", "maxStack")]
    [InlineData("x-all:\n  one: &one\n    recipe: { ben| }\nitems:\n  A:\n    <<: [*one]", "bench")]
    [InlineData("items:\n  A: { set: { MaxS| } }", "MaxStack")]
    [InlineData("metals:\n  A:\n    set:\n      MaxS|", "MaxStack")]
    [InlineData("blocks:\n  A: { set: { BlockType: { Textures: [{ UpD| }] } } }", "UpDown")]
    [InlineData("items:\n  A: { set: { Interactions: { Sec| } } }", "Secondary")]
    [InlineData("json:\n  Server/Item/Interactions/A.json: { Type: ApplyEffect, EffectI| }", "EffectId")]
    [InlineData("items:\n  A: { interactions: { Sec| } }", "Secondary")]
    [InlineData("changes:\n  Sla|", "Slab")]
    [InlineData("diagnostics: { AG3203| }", "AG3203")]
    [InlineData("items:\n  A: { name: { en| } }", "en-US")]
    public void A_key_is_offered_for_its_place(string marked, string key) =>
        Assert.Equal(key, project.Labels(marked).FirstOrDefault());

    [Theory]
    [InlineData("furniture:\n  A: { form: sto| }", "stool")]
    [InlineData("gems:\n  A:\n    veins:\n      zones: [Zone1, Zone2_T|", "Zone2_Tier1")]
    [InlineData("metals:\n  A: { gear: t| }", "true")]
    [InlineData("rods:\n  A: { finish: b| }", "bright")]
    [InlineData("items:\n  A: { placed: { variantRotation: NES| } }", "NESW")]
    [InlineData("items:\n  A:\n    parent: |", "Bar")]
    [InlineData("items:\n  A: { parent: Ingredient_Bar_T| }", "Ingredient_Bar_Tin")]
    [InlineData("items:\n  A: { parent: Rod_| }", "Rod_Tin")]
    [InlineData("items:\n  A: { parent: Other_| }", "Other_Gem")]
    [InlineData("items:\n  A: { parent: \"Dark_|", "Dark_Slab")]
    [InlineData("items:\n  A:\n    recipe:\n      - 2x Co|", "Coin")]
    [InlineData("items:\n  A:\n    recipe:\n      input:\n        Co|", "Coin")]
    [InlineData("items:\n  A: { recipe: [Coin, 2x $Sh|] }", "Shiny")]
    [InlineData("items:\n  A: { recipe: { bench: Fo| } }", "Forge")]
    [InlineData("items:\n  A: { recipe: { category: |, bench: Forge } }", "Blades")]
    [InlineData("items:\n  A: { interactions: { Primary: { steps: [{ effect: Ch| }] } } }", "Chill")]
    [InlineData("blocks:\n  A: { placed: { states: { Lit: { texture: Blocks/Ch| } } } }", "Blocks/Chair.png")]
    [InlineData("blocks:\n  A: { textures: { up: Blocks/Ch| } }", "Blocks/Chair.png")]
    [InlineData("foods:\n  A: { effects: [Ch|] }", "Chill")]
    [InlineData("creatures:\n  A: Wo|", "Wolf")]
    [InlineData("creatures:\n  A: { drops: | }", "Drop_Wolf")]
    [InlineData("veins:\n  A: { ore: | }", "Tin")]
    [InlineData("commands:\n  a: { groups: st| }", "staff")]
    [InlineData("tags:\n  a: { type: effect, values: Ch| }", "Chill")]
    [InlineData("tags:\n  a: ['#|']", "test:bars")]
    [InlineData("gems:\n  A: { variant: | }", "mine")]
    [InlineData("alloys:\n  A: { variant: ul| }", "ultra-dense")]
    [InlineData("gems:\n  A: { model: Gem_C| }", "Gem_Cut")]
    [InlineData("gems:\n  A: { mask: | }", "assets/gem/gem-mask-mine.png")]
    [InlineData("gems:\n  A: { mask: game:NPC/W| }", "NPC/Wolf.png")]
    [InlineData("furniture:\n  A: { model: Blocks/Ch| }", "Blocks/Chair.blockymodel")]
    [InlineData("furniture:\n  A: { texture: Blocks/Ch| }", "Blocks/Chair.png")]
    [InlineData("blocks:\n  A: { set: { BlockType: { DrawType: Cu| } } }", "Cube")]
    [InlineData("x-rare: &rare { level: 3 }\nitems:\n  A: { <<: *| }\nx-late: &late {}", "rare")]
    public void A_value_is_offered_for_its_key(string marked, string value) =>
        Assert.Equal(value, project.Labels(marked).FirstOrDefault());

    [Theory]
    [InlineData("gems:\n  A: { color: '#123', | }", "color")]
    [InlineData("gems:\n  A:\n    |\n    dropQuality: 3", "toolTier")]
    [InlineData("gems:\n  A: { | }", "id")]
    [InlineData("gems:\n  A: { | }", "dropQuality")]
    [InlineData("foods:\n  A: { effects: | }", "Coin")]
    [InlineData("furniture:\n  A: { texture: | }", "Blocks/Chair.blockymodel")]
    [InlineData("items:\n  A: { recipe: { bench: Forge, category: | } }", "Workbench_Tools")]
    public void What_is_there_already_or_of_another_type_is_not_offered(string marked, string label)
    {
        var labels = project.Labels(marked);

        Assert.NotEmpty(labels);
        Assert.DoesNotContain(label, labels);
    }

    [Theory]
    [InlineData("gems:\n  A:\n    # col|")]
    [InlineData("gems:\n  A:\n    description: ¦\n      col|")]
    [InlineData("gems:\n  A: { name: Co| }")]
    [InlineData("gems:\n  |")]
    [InlineData("x-unused: { col| }")]
    [InlineData("vars: { col| }")]
    public void Nothing_is_offered_where_the_words_are_the_authors_own(string marked) =>
        Assert.Empty(project.Labels(marked));

    [Theory]
    [InlineData("gems:\n  A:\n    maxS|", "maxStack", "gems:\n  A:\n    maxStack: ")]
    [InlineData("gems:\n  A: { ma|xs: 3 }", "maxStack", "gems:\n  A: { maxStack: 3 }")]
    [InlineData("gems:\n  A: { | level: 3 }", "maxStack", "gems:\n  A: { maxStack:  level: 3 }")]
    [InlineData("items:\n  A: { recipe: [3x |] }", "Coin", "items:\n  A: { recipe: [3x Coin] }")]
    [InlineData("items:\n  A: { recipe: '3x $S|x' }", "Shiny", "items:\n  A: { recipe: '3x $Shiny' }")]
    [InlineData("sounds:\n  A: |", "assets/sounds/big, loud.wav", "sounds:\n  A: 'assets/sounds/big, loud.wav'")]
    public void Choosing_an_entry_replaces_just_the_word(string marked, string label, string after) =>
        Assert.Equal(after, project.Choose(marked, label));

    [Fact]
    public void Every_top_level_key_is_offered_and_the_kind_that_a_file_is_named_for_comes_first()
    {
        var labels = project.Labels("|", "definitions/rare-gems.yml");

        Assert.Equal("gems", labels[0]);
        Assert.Equal(DefinitionReader.TopLevelKeys.Append("rods").Order(), labels.Order());
        Assert.Empty(project.Labels("|", "templates/rods.yaml"));
    }

    [Fact]
    public void No_prefix_and_no_cursor_throws()
    {
        for (var i = 0; i <= EveryForm.Length; i++)
        {
            AskAll(EveryForm[..i], i);
            AskAll(EveryForm, i);
        }
    }

    [Fact]
    public void No_jumble_of_signs_throws()
    {
        string[] parts =
        [
            .. "{}[],:-#&*!|>'\"\\?%\t\r".Select(sign => sign.ToString()),
            .. new[]
            {
                " ",
                "  ",
                "\n",
                "\n  ",
                ": ",
                "- ",
                "---",
                "<<: ",
                "&a ",
                "*a",
                "items",
                "recipe",
                "set",
                "3x ",
            },
        ];

        Gen.Select(Gen.Int[0, parts.Length - 1].Select(index => parts[index]).Array[0, 30], Gen.Double[0, 1])
            .Check(
                sample => AskAll(string.Concat(sample.Item1), (int)(string.Concat(sample.Item1).Length * sample.Item2)),
                3000
            );
    }

    [Theory]
    [InlineData("[")]
    [InlineData("{a: ")]
    [InlineData("- ")]
    public void Endless_nesting_does_not_overflow_the_stack(string opening)
    {
        var text = "items: \n  " + string.Concat(Enumerable.Repeat(opening, 50_000));

        Assert.Empty(project.Labels(text + "|"));
    }

    private void AskAll(string text, int offset)
    {
        var cursor = new Cursor(project.Snapshot, "assetgen.yaml", text, offset);
        Assert.All(project.Assistant.Complete(cursor).Items, item =>
            Assert.True(item.Replaces.Touches(offset) && item.Replaces.End <= text.Length)
        );
        Assert.True(project.Assistant.Hover(cursor) is not { } hover || hover.Range.End <= text.Length);
        Assert.True(project.Assistant.FindName(cursor) is not { } name || name.Range.End <= text.Length);
        project.Assistant.FindDefinition(cursor);
    }
}
