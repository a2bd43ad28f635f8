using System.Text.Json.Nodes;

namespace AssetGen.Tests.Releases;

public sealed class RenamedFromTests
{
    public static TheoryData<string, string, string> Kinds =>
        new()
        {
            { "metals: { ID: { color: '#CCC9C6', veins: true, gear: true, block: true, KEY } }", "Tin", "Sand" },
            { "naming: compact\nmetals: { ID: { color: '#CCC9C6', veins: true, gear: true, KEY } }", "Tin", "Block" },
            { "gems: { ID: { color: '#CC0000', veins: true, KEY } }", "Garnet", "Gem" },
            { "blocks: { ID: { color: '#555566', shapes: [stairs, slab, wall, roof], KEY } }", "Slate", "Wall" },
            { "crops: { ID: { color: '#C8A850', heals: 5, KEY } }", "Rye", "Crop" },
            { "foods: { ID: { color: '#B5485D', heals: 15, recipe: [Ingredient_Flour], KEY } }", "Pie", "Tart" },
            { "palettes: { ID: { colors: { Red: '#AA0000', Blue: '#0000AA' }, KEY } }", "Felt", "Red" },
            { "benches: { ID: { color: '#885522', categories: [Bars], KEY } }", "Forge", "Bench" },
            { "creatures: { ID: { parent: Wolf_Black, size: [1.2, 1.4], KEY } }", "Wolf_Ash", "Wolf_Cinder" },
        };

    private static string Define(string pattern, string id, string key = "") =>
        "icons: false\n"
        + pattern.Replace("ID", id, StringComparison.Ordinal).Replace("KEY", key, StringComparison.Ordinal);

    private static string[] AllIds(TestProject project) =>
        [.. project.Ids(), .. project.Ids("NPC/Roles"), .. project.Ids("Models")];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Exactly_the_ids_of_the_earlier_name_are_kept_and_add_no_finding(
        string pattern,
        string before,
        string after
    )
    {
        using var plain = new TestProject(Define(pattern, after)).Build();
        using var project = new TestProject(Define(pattern, before));
        var release = project.Run("release");
        Assert.True(release.ExitCode == 0, release.Error);
        var oldIds = AllIds(project);

        project.Define(Define(pattern, after, $"renamedFrom: {before}"));

        Assert.Equal(Report(plain), Report(project));
        Assert.Equal(oldIds.Concat(AllIds(plain)).Order(), AllIds(project).Order());
        Assert.Equal(Report(plain, "dist"), Report(project, "dist"));

        // The count of names that are not verified grows with each copy.
        static string[] Report(TestProject project, string? pack = null) =>
            [
                .. project
                    .Run(pack is null ? ["build", "--format", "json"] : ["check", pack, "--format", "json"])
                    .Findings.Where(found => !found.Message.Contains("verified", StringComparison.Ordinal))
                    .Select(found => $"{found.Code} {found.Message}"),
            ];
    }

    [Fact]
    public void Each_old_item_is_a_hidden_copy_that_can_be_exchanged_one_way()
    {
        using var project = new TestProject(
            "items: { Mark: { color: '#FFCC00', quality: Rare, renamedFrom: [Coin, Token], recipe: { input: [Ore_Gold], inline: true } } }"
        ).Build("--strict");

        foreach (var id in (string[])["Coin", "Token"])
        {
            var expected = project.Asset("Mark").AsObject();
            expected.Remove("Recipe");
            (expected["Categories"], expected["Variant"]) = (new JsonArray(), true);
            expected["$Comment"] = "Kept after a rename to Mark";
            Assert.True(JsonNode.DeepEquals(expected, project.Asset(id)), project.Asset(id).ToString());
            var exchange = project.Asset($"{id}_Exchange", "Item/Recipes");
            Assert.Equal(
                (id, "Mark"),
                ((string?)exchange["Input"]![0]!["ItemId"], (string?)exchange["PrimaryOutput"]!["ItemId"])
            );
        }

        Assert.Equal(["Coin_Exchange", "Token_Exchange"], project.Ids("Item/Recipes"));
        Assert.Equal(["Mark.png"], project.Files("dist/Common/Icons/ItemsGenerated"));
        Assert.DoesNotContain(
            "Coin",
            project.Run("search", "Mark").Output + project.Run("unused", "--unsure").Output,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void An_old_block_joins_its_like_and_drops_the_new_one()
    {
        using var project = new TestProject(
            "icons: false\nblocks: { Shale: { color: '#555566', shapes: [wall, slab], renamedFrom: Slate } }"
        ).Build("--strict");

        var joins = project.Asset("Slate_Wall")["BlockType"]!["ConnectedBlockRuleSet"]!.ToJsonString();
        Assert.Contains("\"*Slate_Wall_State_Definitions_", joins, StringComparison.Ordinal);
        Assert.DoesNotContain("Shale", joins + project.Asset("Slate_Half")["Interactions"], StringComparison.Ordinal);
        Assert.All(["", "_Wall", "_Half"], shape =>
            Assert.Equal(
                "Shale" + shape,
                (string?)project.Asset("Slate" + shape)["BlockType"]!["Gathering"]!["Breaking"]!["ItemId"]
            )
        );
    }

    [Fact]
    public void A_palettes_look_can_be_renamed()
    {
        using var project = new TestProject(
            "icons: false\npalettes: { Felt: { colors: { Red: '#AA0000' }, looks: [{ id: Smooth, renamedFrom: Plain }] } }"
        ).Build();

        Assert.Equal(["Felt_Plain_Red", "Felt_Smooth_Red"], project.Ids());
    }

    [Fact]
    public void A_recipe_that_still_takes_the_old_id_is_reported()
    {
        using var project = new TestProject(
            "items:\n  Mark: { color: '#FFCC00', renamedFrom: Coin, recipe: [Ore_Gold] }\n  Purse: { color: '#885522', recipe: [9x Coin] }"
        );

        var found = Assert.Single(project.Findings());

        Assert.Equal(("AG9212", 3, "Write 'Mark'."), (found.Code, found.Line, found.Hint));
    }

    [Theory]
    [InlineData("A: { renamedFrom: a }", "itself", 3)]
    [InlineData("A: { renamedFrom: B }\n  B: {}", "still defined", 3)]
    [InlineData("A: { renamedFrom: B }\n  B: { renamedFrom: A }", "cycle", 3, 4)]
    [InlineData("A: { renamedFrom: C }\n  B: { renamedFrom: [D, C] }", "already an earlier id", 4)]
    public void An_earlier_id_that_is_taken_is_one_error_at_its_line(string metals, string words, params int[] lines)
    {
        using var project = new TestProject(
            $"defaults: {{ metals: {{ color: '#CCC9C6' }} }}\nmetals:\n  {metals}\nicons: false"
        );

        var errors = project.Findings().Where(found => found.Severity == "error").ToList();

        Assert.Equal(lines.Select(line => ("AG9211", line)), errors.Select(found => (found.Code, found.Line)));
        Assert.All(errors, found => Assert.Contains(words, found.Message, StringComparison.Ordinal));
    }

    [Fact]
    public void An_id_of_the_game_cannot_be_an_earlier_id()
    {
        using var project = new TestProject("items: { Mark: { color: '#FFCC00', renamedFrom: Ore_Iron } }");
        project.Write("paths.txt", "Server/Item/Items/Ore_Iron.json\n");

        Assert.Contains("belongs to the game", project.Error("--game", "paths.txt").Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_diff_tells_of_a_rename_and_not_of_what_keeps_it_working()
    {
        using var project = new TestProject("items: { Coin: { color: '#FFCC00' } }").Build("--zip");
        project.Define("items: { Mark: { color: '#FFCC00', renamedFrom: Coin } }");

        Assert.Contains(
            "changed  Item Coin (renamed to Mark, and kept)\n",
            project.Run("diff", "Test-1.0.0.zip").Output,
            StringComparison.Ordinal
        );
        Assert.Equal(
            "# Test 1.0.0\n\n## Renamed\n\n- Coin is now Mark\n",
            project.Run("diff", "Test-1.0.0.zip", "--format", "markdown").Output
        );
    }
}
