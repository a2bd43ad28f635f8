using System.IO.Compression;
using AssetGen.Tests.Checks;

namespace AssetGen.Tests.Updates;

public sealed class SinceTests
{
    private const string Items = "Server/Item/Items/";

    [Theory]
    [InlineData("old", "new")]
    [InlineData("old.zip", "new.zip")]
    [InlineData("old/game.index", "new.zip")]
    [InlineData("old.zip", "new/game.index")]
    public void Two_games_give_what_is_lost_and_what_changed_and_nothing_that_was_wrong_before(string old, string later)
    {
        using var pack = Updated();

        var findings = pack.Check("--since", old, "--game", later)
            .Select(found => $"{found.File[Items.Length..]}: {found.Message}. {found.Hint}");

        Assert.Collection(
            findings,
            found =>
                Assert.StartsWith(
                    "Bar.json: the pack changes the game's Item 'Bar', which the game has changed",
                    found,
                    StringComparison.Ordinal
                ),
            found =>
                Assert.StartsWith(
                    "Dropped.json: the pack replaces the game's Item 'Dropped', which the game has removed",
                    found,
                    StringComparison.Ordinal
                ),
            found =>
                Assert.StartsWith(
                    "Ore.json: the pack replaces the game's Item 'Ore', which the game has changed",
                    found,
                    StringComparison.Ordinal
                ),
            found =>
                Assert.EndsWith(
                    "has the Item 'Moved'. Its file moved unchanged, so its likely successor is 'Moved_On'.",
                    found,
                    StringComparison.Ordinal
                ),
            found =>
                Assert.EndsWith(
                    "has the file 'Icons/Items/A.png'. Its file moved unchanged, so its likely successor is 'Icons/Items/Sub/A.png'.",
                    found,
                    StringComparison.Ordinal
                )
        );
    }

    [Fact]
    public void A_change_names_its_keys_and_json_that_was_only_written_anew_is_none()
    {
        using var pack = Updated()
            .Item("Same")
            .Beside("old/" + Items + "Same.json", "'A': 1, 'B': 2")
            .Beside("new/" + Items + "Same.json", "'B':2,'A':1");

        var changed = pack.Check("--since", "old", "--game", "new").Where(found => found.Code == "AG9401").ToList();

        Assert.EndsWith(
            "changed under MaxStack",
            changed.Single(found => found.File == Items + "Ore.json").Message,
            StringComparison.Ordinal
        );
        Assert.DoesNotContain(changed, found => found.File == Items + "Same.json");
    }

    [Fact]
    public void A_lost_parent_is_an_error_and_its_successor_an_unsafe_fix_that_leaves_older_findings_alone()
    {
        using var pack = Updated();
        Assert.Equal(1, pack.Home.Run("check", "pack", "--since", "old", "--game", "new").ExitCode);

        pack.Home.Run("check", "pack", "--since", "old", "--game", "new", "--fix", "--unsafe-fixes");

        var user = pack.Home.Json("pack/" + Items + "User.json");
        Assert.Equal(("Moved_On", "Icons/Items/Sub/A.png"), ((string?)user["Parent"], (string?)user["Icon"]));
        Assert.Equal("solid", (string?)pack.Home.Json("pack/" + Items + "Faulty.json")["BlockType"]!["Material"]);
    }

    [Theory]
    [InlineData("# AssetGen game index, format 1\n\n[paths]\n")]
    [InlineData("")]
    public void An_index_of_names_gives_what_is_lost_and_says_what_it_cannot_tell(string start)
    {
        using var pack = Updated();
        pack.Home.Write("names.txt", $"{start}{Items}Moved.json\n{Items}Ore.json\n");

        var findings = pack.All("--since", "names.txt", "--game", "new");

        Assert.Contains(findings, found => found.Message == "the game no longer has the Item 'Moved'");
        Assert.Contains(findings, found =>
            found.Code == "AG9402"
            && found.Message.Contains("earlier game's index has only names", StringComparison.Ordinal)
        );
        Assert.DoesNotContain(findings, found => found.Code == "AG9401");
    }

    [Fact]
    public void A_version_gives_what_the_later_one_retired_whatever_the_manifest_admits()
    {
        using var pack = new TestPack("'Group': 'A', 'Name': 'B', 'Version': '1.0.0', 'ServerVersion': '^0.5.0'").Item(
            "Thing",
            "'MaxStak': 1, 'BlockType': { 'Flags': { 'IsUsable': true } }"
        );

        var outcome = pack.Home.Run("check", "pack", "--since", "0.5.6", "--format", "json");

        Assert.Equal(
            ["AG3024", "AG3217", "AG9402"],
            outcome.Findings.Select(found => found.Code).Except(["AG3223"]).Order()
        );
        Assert.Contains("that the pack had before", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_taken_file_that_the_game_has_changed_is_reported_once()
    {
        using var pack = Updated();
        pack.Home.Define("");
        pack.Beside("game.taken/" + Items + "Ore.json", "'MaxStack': 1");

        var findings = pack.Home.Run("check", "--since", "old", "--game", "new", "--format", "json").Findings;

        Assert.Contains(
            "has taken",
            Assert.Single(findings, found => found.Severity != "info").Message,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("0.4")]
    [InlineData("nowhere.zip")]
    public void Neither_a_known_version_nor_a_path_is_a_wrong_call(string old)
    {
        using var pack = new TestPack();

        Assert.Equal(2, pack.Home.Run("check", "pack", "--since", old).ExitCode);
    }

    [Fact]
    public void An_earlier_game_that_cannot_be_read_fails()
    {
        using var pack = Updated();
        pack.Home.Write("broken.zip", "no zip");

        Assert.Equal("AG3002", Assert.Single(pack.Check("--since", "broken.zip", "--game", "new")).Code);
    }

    [Theory]
    [InlineData("jar")]
    [InlineData("index")]
    [InlineData("manifest")]
    public void A_game_that_says_it_is_newer_is_said_to_be_so_and_what_differs_is_no_error(string sign)
    {
        var range = sign == "manifest" ? "^0.99.0" : "*";
        using var pack = new TestPack($"'Group': 'A', 'Name': 'B', 'Version': '1.0.0', 'ServerVersion': '{range}'")
            .Item("Thing", "'MaxStack': [1, 2]")
            .Asset("Item/Interactions/Warp", "'Type': 'BendSpace'")
            .Beside("install/Assets/" + Items + "Ore.json");
        if (sign != "manifest")
        {
            pack.Home.Write(
                "jar/META-INF/MANIFEST.MF",
                "Manifest-Version: 1.0\r\nImplementation-Version: 0.99.0-pre.1\r\n\r\n"
            );
            ZipFile.CreateFromDirectory(pack.Home.PathOf("jar"), pack.Home.PathOf("install/HytaleServer.jar"));
        }

        if (sign == "index")
        {
            pack.Home.Run("game", "index", "install/Assets");
        }

        var findings = pack.All("--game", sign == "index" ? "game.index" : "install/Assets");

        Assert.EndsWith(
            "it is 0.99",
            Assert.Single(findings, found => found.Code == "AG9403").Message,
            StringComparison.Ordinal
        );
        Assert.Equal(
            "warning AG9404",
            Assert.Single(
                findings.Where(found => found.Severity != "info").Select(found => $"{found.Severity} {found.Code}")
            )
        );
    }

    [Fact]
    public void A_type_that_the_games_own_files_use_is_no_error_and_shows_a_newer_game()
    {
        using var pack = new TestPack()
            .Asset("Item/Interactions/Warp", "'Type': 'BendSpace'")
            .Asset("Item/Interactions/Wrong", "'Type': 'FoldTime'")
            .Beside(
                "game/Server/Item/Interactions/Portal.json",
                "'Type': 'BendSpace', 'Tags': { 'Kind': ['FoldTime'] }"
            );

        pack.Only("error AG3213", "'FoldTime'", "--game", "game");
        Assert.Contains(pack.All("--game", "game"), found => found.Code == "AG9403");
    }

    private static TestPack Updated()
    {
        var pack = new TestPack()
            .Item("User", "'Parent': 'Moved', 'Icon': 'Icons/Items/A.png'")
            .Item("Faulty", "'Parent': 'Never_There', 'BlockType': { 'Material': 'solid' }")
            .Item("Ore")
            .Item("Kept")
            .Item("Dropped")
            .Item("Bar", "'Parent': 'super'");
        foreach (var (game, figure) in new[] { ("old", 1), ("new", 2) })
        {
            pack.Beside($"{game}/manifest.json", "'Group': 'Hytale', 'Name': 'Hytale'")
                .Beside($"{game}/{Items}Ore.json", $"'MaxStack': {figure}")
                .Beside($"{game}/{Items}Bar.json", $"'ItemLevel': {figure}")
                .Beside($"{game}/{Items}Kept.json", "'Scale': 3")
                .Beside($"{game}/{Items}{(game == "old" ? "Moved" : "Moved_On")}.json", "'Scale': 4");
            pack.Home.Write(
                $"{game}/Common/Icons/Items/{(game == "old" ? "" : "Sub/")}A.png",
                TestPack.Picture(64, 64)
            );
        }

        pack.Beside($"old/{Items}Dropped.json", "'Scale': 5");
        foreach (var game in new[] { "old", "new" })
        {
            pack.Zip(game + ".zip", game);
            pack.Home.Run("game", "index", game);
            File.Move(pack.Home.PathOf("game.index"), pack.Home.PathOf(game + "/game.index"));
        }

        return pack;
    }
}
