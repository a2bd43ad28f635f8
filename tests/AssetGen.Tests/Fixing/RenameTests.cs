using AssetGen.Tests.Checks;
using CsCheck;

namespace AssetGen.Tests.Fixing;

public sealed class RenameTests
{
    [Fact]
    public void An_id_changes_with_its_file_its_texts_and_every_reference_and_no_word_that_only_looks_like_it()
    {
        using TestPack pack = PackWith("Gem"),
            expected = PackWith("Jewel");

        var outcome = pack.Home.Run("rename", "gem", "Jewel", "pack");

        Assert.True(outcome.ExitCode == 0, outcome.Error);
        Assert.Equal(TextsOf(expected.Home, "pack"), TextsOf(pack.Home, "pack"));
    }

    [Fact]
    public void Renaming_there_and_back_gives_the_same_bytes() =>
        Gen.String[Gen.Char["abGemRing_09"], 0, 8]
            .Check(
                tail =>
                {
                    using var pack = PackWith("Gem");
                    var before = pack.Home.Fingerprint("pack");

                    Assert.Equal(0, pack.Home.Run("rename", "Gem", "Gems" + tail, "pack").ExitCode);
                    Assert.NotEqual(before, pack.Home.Fingerprint("pack"));
                    Assert.Equal(0, pack.Home.Run("rename", "Gems" + tail, "Gem", "pack").ExitCode);

                    Assert.Equal(before, pack.Home.Fingerprint("pack"));
                },
                cases: 10
            );

    [Theory]
    [InlineData("Gem", "ring", "'ring' is taken")]
    [InlineData("Gem", "Ore_Iron", "'Ore_Iron' is taken")]
    [InlineData("Gem", "../Gem", "cannot be an id")]
    [InlineData("Gme", "Jewel", "Did you mean 'Gem'?")]
    [InlineData("Ore_Iron", "Jewel", "only the pack's own")]
    [InlineData("Ore_Gold", "Jewel", "replaces the Item of the game")]
    public void A_rename_that_is_refused_changes_nothing(string from, string to, string says)
    {
        using var pack = PackWith("Gem")
            .Item("Ore_Gold")
            .Beside("game/Server/Item/Items/Ore_Iron.json")
            .Beside("game/Server/Item/Items/Ore_Gold.json");
        var before = pack.Home.Fingerprint();

        var outcome = pack.Home.Run("rename", from, to, "pack", "--game", "game");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(says, outcome.Error, StringComparison.Ordinal);
        Assert.Equal(before, pack.Home.Fingerprint());
    }

    [Fact]
    public void What_cannot_be_changed_is_listed()
    {
        using var pack = PackWith("Gem")
            .Json("Server/MyPlugin/Config.json", "'Reward': 'Gem'")
            .File("src/Rewards.java", "class Rewards { String id = \"Gem\"; }")
            .File("Server/Drops/Broken.json", "{")
            .Beside("other/manifest.json", "'Group': 'Their', 'Name': 'Mod'")
            .Beside("other/Server/Item/Items/Crown.json", "'Parent': 'Gem'");

        var outcome = pack.Home.Run("rename", "Gem", "Jewel", "pack", "--with", "other", "--format", "json");

        Assert.Equal(0, outcome.ExitCode);
        Assert.Equal(
            [
                "Server/Drops/Broken.json",
                "Server/Item/Items/Crown.json",
                "Server/MyPlugin/Config.json",
                "src/Rewards.java",
            ],
            outcome.Findings.Where(found => found.Code == "AG9104").Select(found => found.File)
        );
    }

    [Fact]
    public void The_diff_shows_the_move_and_writes_nothing()
    {
        using var pack = PackWith("Gem");
        var before = pack.Home.Fingerprint();

        var outcome = pack.Home.Run("rename", "Gem", "Jewel", "pack", "--diff");

        Assert.Contains("rename to Server/Item/Items/Jewel.json\n", outcome.Output, StringComparison.Ordinal);
        Assert.Equal(before, pack.Home.Fingerprint());
    }

    [Fact]
    public void In_a_project_the_ids_that_a_definition_derives_follow_it()
    {
        using TestProject project = ProjectWith("Tin"),
            expected = ProjectWith("Zinn");

        var outcome = project.Run("rename", "Tin", "Zinn");

        Assert.True(outcome.ExitCode == 0, outcome.Error);
        Assert.Equal(TextsOf(expected, ""), TextsOf(project, ""));
    }

    [Fact]
    public void A_derived_id_is_refused_with_the_definition_to_rename()
    {
        using var project = ProjectWith("Tin");

        var outcome = project.Run("rename", "Ingredient_Bar_Tin", "Tin_Bar");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("Rename 'Tin', and all its ids follow.", outcome.Error, StringComparison.Ordinal);
    }

    private static TestPack PackWith(string id) =>
        new TestPack()
            .Asset($"Item/Items/{id}", $"'TranslationProperties': {{ 'Name': 'server.items.{id}.name' }}, 'Set': 'Gem'")
            .Item(
                "Ring",
                $"'Parent': '{id}', 'Tags': {{ 'Family': ['Gem'] }}, 'BlockType': {{ 'BlockSoundSetId': 'Gem' }}"
            )
            .Asset("Item/Recipes/Cut", TestPack.Recipe(id, "Ring"))
            .Asset("Item/Groups/Lit", $"'Blocks': ['*{id}_State_Definitions_Lit', 'Gem_Dust']")
            .Json(
                "Server/Prefabs/Hut.prefab.json",
                PrefabOf(id, "Gem_Dust", id, $"50%{id}", $"*{id}_State_Definitions_Lit")
            )
            .Asset("Item/Interactions/Turn", $"'Type': 'ChangeBlock', 'Changes': {{ '{id}': 'Ring' }}")
            .File(
                TestPack.English,
                $"# Gem\r\nitems.{id}.name = Gem\r\n  items.{id}.description = <item is=\"{id}\"/>\r\nitems.Gem_Dust.name = Gem\r\n"
            )
            .File("Server/Languages/de-DE/server.lang", $"items.{id}.name = Edelstein");

    [Fact]
    public void What_the_game_finds_by_the_id_follows_it_and_a_pattern_that_loses_it_is_named()
    {
        const string Pictures = "Common/UI/Custom/Pages/Memories/npcs/";
        using var pack = new TestPack()
            .Asset("NPC/Roles/Zed_Imp", "'Type': 'Variant', 'Reference': 'Template_Predator'")
            .Asset("NPC/Groups/Imps", "'IncludeRoles': ['Zed_Im*', 'Zed_*']")
            .File(Pictures + "Zed_Imp.png", TestPack.Picture(8, 8))
            .File(Pictures + "Zed_Imp_King.png", TestPack.Picture(8, 8))
            .File(TestPack.English, "npcRoles.Zed_Imp.name = Imp\n");

        var outcome = pack.Home.Run("rename", "Zed_Imp", "Zed_Elf", "pack");

        Assert.Equal(["Zed_Elf.png", "Zed_Imp_King.png"], pack.Home.Files("pack/" + Pictures));
        Assert.Equal(TestPack.Picture(8, 8), pack.Home.ReadBytes($"pack/{Pictures}Zed_Elf.png"));
        Assert.Equal("npcRoles.Zed_Elf.name = Imp\n", pack.Home.Read("pack/" + TestPack.English));
        Assert.Contains("AG9104: the pattern 'Zed_Im*'", outcome.Error, StringComparison.Ordinal);
        Assert.DoesNotContain("'Zed_*'", outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Weapon_Club_Iron", "Zed_Club", "replaces the Item of the game")]
    [InlineData("Zed_Club", "Weapon_Club_Iron", "is taken")]
    public void An_id_that_the_game_is_known_to_have_is_refused_without_the_game(string id, string newId, string reason)
    {
        using var pack = new TestPack().Item(id);

        Assert.Contains(reason, pack.Home.Run("rename", id, newId, "pack").Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Zed_Full", "Zed_Fuller")]
    [InlineData("Zed_Fuller", "Zed_Full")]
    public void An_error_that_was_there_before_does_not_stop_it(string id, string newId)
    {
        using var pack = new TestPack().Item(id, "'MaxStack': 0");

        Assert.Equal(0, pack.Home.Run("rename", id, newId, "pack").ExitCode);
    }

    [Fact]
    public void Renaming_a_released_id_warns_of_the_loss()
    {
        using var project = new TestProject("metals: { Zed_Tin: { color: '#888888' } }");
        Assert.Equal(0, project.Run("release").ExitCode);

        Assert.Contains("AG9201", project.Run("rename", "Zed_Tin", "Zed_Zinn").Error, StringComparison.Ordinal);
    }

    private static string PrefabOf(params string[] blocks) =>
        "'$Comment': 'é😀', 'version': 8, 'blockIdVersion': 11, 'anchorX': 0, 'anchorY': 0, 'anchorZ': 0, 'blocks': ["
        + string.Join(",\r\n", blocks.Select((block, x) => $"{{ 'x': {x}, 'y': 0, 'z': 0, 'name': '{block}' }}"))
        + "]";

    private static TestProject ProjectWith(string metal)
    {
        var project = new TestProject(
            $$"""
            metals:
              {{metal}}: { color: '#888888', name: Tin }  # Tin
            items:
              Tin_Can: { color: '#888888', recipe: { input: [2x Ingredient_Bar_{{metal}}], bench: furnace } }
            alloys:
              Solder: { color: '#888888', inputs: [3x Ingredient_Bar_{{metal}}, { id: Ore_{{metal}}, name: Slag }] }
            drops:
              Scrap: [Ore_{{metal}}]
            """
        );
        project.Write("lang/de-DE.lang", $"items.Test.Ingredient_Bar_{metal}.name = Zinnbarren\n");
        project.Write("overlay/Server/Item/Groups/G.json", $$"""{ "Blocks": ["Ore_{{metal}}_Stone"] }""");
        return project;
    }

    private static IEnumerable<string> TextsOf(TempFolder folder, string under) =>
        folder.Files(under).Select(path => $"{path}: {folder.Read(Path.Join(under, path))}");
}
