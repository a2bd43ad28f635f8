using AssetGen.Diagnostics;

namespace AssetGen.Tests.Diagnostics;

/// <summary>A hint must be one that the author can follow, for the very thing that they wrote.</summary>
public sealed class HintTests
{
    private const string InGear =
        "Weapons, tools and sets of armour are defined under 'gear', where a piece such as 'sword' takes 'damage'.";

    [Fact]
    public void With_the_game_at_hand_no_hint_asks_for_the_game()
    {
        using var project = SmallGame.Beside(
            """
            items:
              Plain: { color: "#123", parent: Template_Bar }
              Lost: { color: "#123", parent: Gone }
              Drawn: { texture: Items/Missing.png }
            creatures:
              Wolf_Ash: { parent: Wolf_Black, health: 4 }
            """
        );

        var findings = project.Run("game", "take", SmallGame.Folder, "--format", "json").Findings;

        Assert.Superset(new HashSet<string> { "AG7504", "AG7521", "AG2007" }, findings.Select(f => f.Code).ToHashSet());
        Assert.All(findings, found => Assert.DoesNotMatch("game take|--game", found.Hint));
        Assert.Contains(project.Findings(), found => found.Hint.Contains("game take", StringComparison.Ordinal));
    }

    [Fact]
    public void Each_cure_that_asks_for_the_games_files_has_another_for_when_they_were_given()
    {
        // The first is reported only without the game, and the second only when taking the file again is the cure.
        Code[] exempt = [Codes.GameFileNotAtHand, Codes.TakenFileStale];

        Assert.All(
            Codes.All.Except(exempt).Where(code => code.Cure.Contains("game take", StringComparison.Ordinal)),
            code => Assert.DoesNotContain("game take", code.CureWithGame ?? code.Cure, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("changes: { Bow: { damage: 4 } }", InGear + " 'assetgen explain changes' lists the keys.")]
    [InlineData(
        "items: { Bow: { parent: A, damage: 4 } }",
        InGear + " If this item is a piece of armour, write armor: { damage: … }."
    )]
    [InlineData("creatures: { A: { parent: Spider, speed: 4 } }", "'assetgen explain creatures' lists the keys.")]
    [InlineData(
        "gear: { A: { damage: 4 } }",
        "It goes under the part that it is for. For 'sword', write sword: { damage: … }."
    )]
    [InlineData(
        "gear: { A: { health: 4 } }",
        "It goes under the part that it is for. For 'chest', write chest: { health: … }."
    )]
    [InlineData("gear: { A: { bow: { speed: 4 } } }", "'assetgen explain gear.bow' lists the keys.")]
    [InlineData("items: { A: { recipe: { ingredients: B } } }", "'assetgen explain items.recipe' lists the keys.")]
    [InlineData("manifest: { licence: MIT }", "'assetgen explain manifest' lists the keys.")]
    [InlineData(
        "weapons: {}",
        "Weapons, tools and armour are defined under 'gear'. 'assetgen explain gear' lists its keys."
    )]
    [InlineData("mobs: {}", "'assetgen explain' lists the kinds, and 'assetgen explain settings' the settings.")]
    [InlineData(
        "Tin: {}",
        "If this is an id, indent it under its kind, such as 'items:'. 'assetgen explain' lists the kinds."
    )]
    public void An_unknown_key_is_sent_only_to_a_place_that_can_help(string yaml, string hint)
    {
        using var project = new TestProject(yaml);

        Assert.Equal(hint, Assert.Single(project.Findings(), found => found.Code == "AG1004").Hint);
    }

    [Fact]
    public void A_key_without_a_space_after_its_colon_is_not_also_missing()
    {
        using var project = new TestProject("items: { A: { color:'#123456' } }");

        Assert.Equal("Put a plain space after the colon.", Assert.Single(project.Findings()).Hint);
    }

    [Fact]
    public void A_model_that_is_nowhere_is_not_said_to_be_the_games()
    {
        using var project = new TestProject("furniture: { A: { model: Blocks/Mine, color: '#123' } }");

        Assert.StartsWith(
            "the file 'Blocks/Mine.blockymodel' is not in the project",
            project.Error().Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_release_that_fails_on_a_warning_names_no_option_that_was_not_typed()
    {
        using var project = new TestProject("changes: { Ore_Iron: { maxStack: 100 } }");

        Assert.Contains("which a release does not allow", project.Run("release").Error, StringComparison.Ordinal);
        Assert.Contains(
            "which --strict does not allow",
            project.Run("check", "--strict").Error,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void An_unknown_target_is_told_what_to_do_for_a_later_game()
    {
        using var project = new TestProject("");

        var outcome = project.Run("check", "--target", "9.9");

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("not '9.9'. For a later version", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Explain_names_every_severity_that_a_code_can_be_given()
    {
        using var project = new TestProject("");

        Assert.Contains(
            "off }, or info, warning or error",
            project.Run("explain", "AG3210").Output,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_key_without_its_indentation_is_not_taken_for_a_definition()
    {
        using var project = new TestProject("metals:\n  Tin: { color: '#123' }\n  toolTier: 2");

        Assert.Equal("'toolTier' stands where an id belongs", Assert.Single(project.Findings()).Message);
    }

    [Theory]
    [InlineData("ingots: { A: { color: '#123', variant: shiny } }", "there is no variant 'shiny'")]
    [InlineData("blocks: { A: { color: '#123', variant: brix, shapes: stairs } }", "there is no variant 'brix'")]
    [InlineData("items: { A: { color: '#123', mask: coin.png } }", "there is no file 'coin.png'")]
    [InlineData("particles: { A: { spawners: { texture: star } } }", "there is no file 'assets/particle/star.png'")]
    public void A_missing_mask_brings_no_finding_about_the_texture_that_it_was_to_give(string yaml, string message)
    {
        using var project = new TestProject(yaml);
        project.Write("paths.txt", "Common/Icons/A.png\nServer/Item/Items/Other.json");

        var aboutFiles = project
            .Findings("--game", "paths.txt")
            .Where(found =>
                found.Code == "AG2001"
                || found.Message.Contains("/A.png", StringComparison.Ordinal)
                || found.Message.Contains("star", StringComparison.Ordinal)
            );

        Assert.Equal(message, Assert.Single(aboutFiles).Message);
    }

    [Theory]
    [InlineData("gems:\n  A:\n    color '#123'\n    level: 2", "this line cannot follow the one above it")]
    [InlineData("gems:\n  A:\n    level: 2\n    color '#123'\n    tint: hue", "a key was expected here")]
    [InlineData("gems:\n  A:\n    level: 2\n    color\n    tint: hue", "a key was expected here")]
    [InlineData("gems:\n  A: { name: Note: shiny }", "a comma or a } is missing here")]
    [InlineData("gems:\n  A: { categories: [a, b }", "a comma or a ] is missing here")]
    [InlineData("gems:\n  A: { color: '#123'\nores:\n  B: {}", "the YAML cannot be read from here on")]
    [InlineData("gems:\n  A:\n    name: Note: shiny", "this line has a second colon")]
    [InlineData("gems:\n  A:\n    name: 'Ruby", "a quote is not closed")]
    [InlineData("gems:\n  A:\n    mask: \"assets\\gem.png\"", "a backslash inside double quotes")]
    [InlineData("gems:\n  A:\n    name: @home", "a text cannot start with this sign")]
    [InlineData("gems:\n  A:\n    level: 2\n   tint: hue", "a key was expected here")]
    public void Broken_YAML_is_described_without_the_parsers_terms(string yaml, string message)
    {
        using var project = new TestProject(yaml);

        Assert.StartsWith(message, project.Error().Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_key_under_set_in_the_wrong_case_is_given_the_games_spelling()
    {
        using var project = new TestProject("items: { A: { color: '#123', set: { maxStack: 5 } } }");

        Assert.StartsWith(
            "The game spells it 'MaxStack'.",
            Assert.Single(project.Findings()).Hint,
            StringComparison.Ordinal
        );
    }
}
