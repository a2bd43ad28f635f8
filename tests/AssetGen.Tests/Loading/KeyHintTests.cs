using AssetGen.Diagnostics;

namespace AssetGen.Tests.Loading;

public sealed class KeyHintTests
{
    [Theory]
    [InlineData("colour", "Did you mean 'color'?")]
    [InlineData("max_stack", "Did you mean 'maxStack'?")]
    [InlineData("maxstak", "Did you mean 'maxStack'?")]
    [InlineData("basenme", "Did you mean 'baseName'?")]
    [InlineData("stack", "Did you mean 'maxStack'?")]
    [InlineData("ItemLevel", "Did you mean 'level'?")]
    [InlineData("ste", "Did you mean 'set'?")]
    [InlineData("baseTint", "Did you mean 'tint'?")]
    [InlineData("baseSame", "Did you mean 'baseName'?")]
    [InlineData("store", "'stores' is a key of blocks")]
    [InlineData("sat", "'assetgen explain gems' lists the keys.")]
    [InlineData("baseMass", "Did you mean 'baseMask'?")]
    [InlineData("baseGlow", "'assetgen explain gems' lists the keys.")]
    [InlineData("seat", "'seats' is a key of furniture")]
    [InlineData("fuelQuality", "It goes under 'block'")]
    public void An_unknown_key_gets_the_hint_that_fits(string key, string hint)
    {
        using var project = new TestProject($"gems: {{ A: {{ color: '#123', {key}: 1 }} }}");

        Assert.StartsWith(hint, project.Error().Hint, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("blocks", "bed", "For the game's own key, write set: { BlockType: { Beds: … } }. 'assetgen")]
    [InlineData("blocks", "clipsGeometry", "For the game's own key, write set: { ClipsGeometry: … }. 'assetgen")]
    [InlineData("ingots", "itemLevel", "Did you mean 'level'? For the game's own key, write set: { ItemLevel: … }")]
    [InlineData("items", "bed", "'assetgen explain items' lists the keys.")]
    [InlineData("effects", "consumable", "'assetgen explain effects' lists the keys.")]
    [InlineData("furniture", "bed", "Did you mean form: bed?")]
    public void Set_is_offered_only_where_the_game_has_the_key(string kind, string key, string hint)
    {
        using var project = new TestProject($"{kind}: {{ A: {{ color: '#123', {key}: 1 }} }}");

        var unknown = Assert.Single(project.Findings(), finding => finding.Code == "AG1004");

        Assert.StartsWith(hint, unknown.Hint, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("gems: { A: { colour: '#123' }, B: { colour: '#123', color: '#456' } }", 2)]
    [InlineData("items: { A: { colour: '#123' } }", 1)]
    [InlineData("furniture: { A: { modle: Blocks/A, textrue: Blocks/A } }", 2)]
    [InlineData("creatures: { A: { parnet: Wolf_Black } }", 1)]
    [InlineData("defaults: { ingots: { colour: '#123' } }\ningots: { A: {}, B: {} }", 1)]
    public void A_misspelt_key_is_not_reported_again_as_missing(string yaml, int slips)
    {
        using var project = new TestProject(yaml);

        Assert.Equal(
            Enumerable.Repeat("AG1004", slips),
            project.Findings().Where(finding => finding.Severity == "error").Select(finding => finding.Code)
        );
    }

    [Fact]
    public void A_misspelt_heading_is_one_error_however_many_rows_it_has()
    {
        using var project = new TestProject("");
        project.Write("definitions/gems.csv", "id,Colour\nA,C21833\nB,C21833");

        Assert.Equal("definitions/gems.csv(1,4)", project.Error().Place);
    }

    [Theory]
    [InlineData("benches", "hitbox", "It goes under 'block': write block: { hitbox: … }.")]
    [InlineData("metals", "rarity", "It goes under 'veins': write veins: { rarity: … }.")]
    [InlineData("metals", "tier", "It goes under 'gear': write gear: { tier: … }.")]
    public void A_key_one_level_too_high_is_sent_to_its_place(string kind, string key, string hint)
    {
        using var project = new TestProject($"{kind}: {{ A: {{ color: '#123', {key}: 1 }} }}");

        Assert.Equal(hint, project.Error().Hint);
    }

    [Theory]
    [InlineData("gear")]
    [InlineData("gems")]
    public void A_kind_inside_a_definition_is_sent_to_the_top_level(string key)
    {
        using var project = new TestProject($"alloys: {{ A: {{ color: '#123', {key}: true }} }}");

        Assert.Contains($"'{key}' stands at the top level", project.Error().Hint, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("maxStack: 0", "Raise it to 1 or more.")]
    [InlineData("maxStack: 1.5", "Round it to a whole number.")]
    [InlineData("maxStack: many", "Write a number here")]
    [InlineData("maxStack: 5 items", "Write the number in digits alone")]
    [InlineData("replaces: maybe", "Write true or false")]
    [InlineData("level: [1, 2]", "Keep one of the values")]
    [InlineData("set: [A]", "Write each entry as 'name: value'")]
    [InlineData("veins: { height: [1, 2, 3] }", "Write the numbers in square brackets")]
    [InlineData("veins: { height: [70, 10] }", "Swap the two numbers.")]
    public void A_wrong_value_gets_a_cure_of_its_own(string entry, string hint)
    {
        using var project = new TestProject($"gems: {{ A: {{ color: '#123', {entry} }} }}");

        Assert.StartsWith(hint, project.Error().Hint, StringComparison.Ordinal);
    }

    [Fact]
    public void No_cure_of_loading_sends_the_author_elsewhere() =>
        Assert.All(Codes.All.Where(code => code.Id.StartsWith("AG1", StringComparison.Ordinal)), code =>
            Assert.DoesNotMatch("docs/|the message|^Correct the [a-z]+ at this", code.Cure)
        );
}
