namespace AssetGen.Tests.Generators.Effects;

public sealed class ResistanceAndTooltipTests
{
    private const string Description = "items.Test.Stew.description";

    [Fact]
    public void A_resistance_is_written_as_a_share()
    {
        using var project = new TestProject("effects: { Ward: { resistance: { Ice: 50, Fire: -25 } } }").Build(
            "--strict"
        );

        JsonAssert.Equal(
            "{ 'Ice': [{ 'Amount': 0.5, 'CalculationType': 'Percent' }], 'Fire': [{ 'Amount': -0.25, 'CalculationType': 'Percent' }] }",
            project.Asset("Ward", "Entity/Effects")["DamageResistance"]
        );
    }

    [Theory]
    [InlineData("Cold", "0.7", "", true)]
    [InlineData("Wind", "0.6", "", true)]
    [InlineData("Wind", "0.7", "", false)]
    [InlineData("Cold", "0.7", "json: { Server/Entity/Damage/Cold.json: { Inherits: Ice } }", false)]
    [InlineData("Cold", "0.7", "manifest: { dependencies: { 'Other:Mod': '*' } }", false)]
    public void A_cause_that_nothing_provides_is_reported_at_its_line(
        string cause,
        string target,
        string more,
        bool isReported
    )
    {
        using var project = new TestProject(
            $"effects:\n  Ward:\n    resistance:\n      Ice: 5\n      {cause}: 50\n{more}"
        );

        var findings = project.Findings("--target", target).Select(finding => (finding.Code, finding.Line));

        Assert.Equal(isReported ? [("AG3221", 5)] : [], findings);
    }

    [Fact]
    public void A_foods_effect_that_does_not_exist_is_reported_at_its_line_with_the_games_nearest()
    {
        using var project = new TestProject("foods:\n  Stew:\n    color: '#CCC'\n    effects: Antidot");

        var finding = Assert.Single(project.Findings());

        Assert.Equal((4, "Did you mean 'Antidote'?"), (finding.Line, finding.Hint));
    }

    [Theory]
    [InlineData("effects: Frost_Ward", "Applies <b>Frost Ward</b>")]
    [InlineData(
        "heals: 5, effects: [Warm, Antidote]",
        "Restores <b>5%</b> of health\nApplies <b>Cosy and Antidote</b>"
    )]
    [InlineData("effects: Warm, description: Hot.", "Hot.")]
    [InlineData("effects: Warm, description: 'Hot. {usual}'", "Hot. Applies <b>Cosy</b>")]
    [InlineData("description: 'Hot.{usual}'", "Hot.")]
    public void A_food_names_its_effects_unless_its_author_describes_it(string keys, string expected)
    {
        using var project = Stew(keys).Build();

        Assert.Equal(expected, project.Texts()[Description]);
    }

    [Fact]
    public void A_translated_name_of_an_effect_reaches_the_descriptions()
    {
        using var project = Stew("effects: [Frost_Ward, Warm]");
        project.Write(
            "lang/de-DE.lang",
            """
            assetgen.pattern.effects.description = Gibt {0}
            assetgen.pattern.list.and = {0} und {1}
            entityEffects.Test.Frost_Ward = Frostschutz
            """
        );
        project.Build();

        Assert.Equal("Gibt Frostschutz und Wohlig", project.Texts("de-DE")[Description]);
    }

    private static TestProject Stew(string keys) =>
        new(
            $$"""
            effects: { Frost_Ward: { duration: 5 }, Warm: { name: { en-US: Cosy, de-DE: Wohlig } } }
            foods: { Stew: { color: "#CCC", {{keys}} } }
            """
        );
}
