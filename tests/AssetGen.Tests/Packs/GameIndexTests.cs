using AssetGen.Game;
using AssetGen.Game.Installed;
using AssetGen.Tests.Checks;

namespace AssetGen.Tests.Packs;

public sealed class GameIndexTests
{
    [Fact]
    public void An_index_holds_the_games_names_and_none_of_its_content()
    {
        using var pack = WithGame();

        Assert.Equal(0, pack.Home.Run("game", "index", pack.Zip("Assets.zip", "game")).ExitCode);

        Assert.Equal(
            $"""
            # AssetGen game index, format 3

            [benches]
            Kiln | Processing | 2 | 1,3 |

            [tabs]
            Blocks
            Blocks.Ores

            [texts]
            server.items.Kiln.name

            [paths]

            [files]
            {WithChecksum("Server/Item/Category/CreativeLibrary/Blocks.json")}
            {WithChecksum("Server/Item/Items/Kiln.json")}
            {WithChecksum("Server/Languages/en-US/server.lang")}

            """,
            pack.Home.Read("game.index")
        );

        string WithChecksum(string path) =>
            $"{path} {System.IO.Hashing.Crc32.HashToUInt32(pack.Home.ReadBytes("game/" + path)):x8}";
    }

    [Fact]
    public void A_committed_index_is_used_without_being_named()
    {
        using var pack = WithGame()
            .Item("Thing", "'Categories': ['Blocks.Ore'], 'TranslationProperties': { 'Name': 'server.gone.name' }")
            .Asset(
                "Item/Recipes/R",
                TestPack.Recipe("Kiln", "Thing", "'Type': 'Processing', 'Id': 'Kiln', 'RequiredTierLevel': 3")
            );

        pack.Home.Run("game", "index", "game");

        Assert.Equal(["AG3226", "AG3104", "AG3302"], pack.Check().Select(found => found.Code));
        Assert.Contains("no tier 3", pack.Check()[^1].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_installed_game_is_found_by_itself()
    {
        using var pack = WithGame().Item("Thing", "'Parent': 'Gone'");
        Assert.Equal(2, pack.Home.Run("game", "index").ExitCode);
        pack.Home.Variables["HOME"] = pack.Home.Variables["APPDATA"] = pack.Home.PathOf("home");
        var assets = GameHome.AssetsIn(GameHome.Candidates(pack.Home.Variables.GetValueOrDefault).First());
        Directory.CreateDirectory(Path.GetDirectoryName(assets)!);
        pack.Zip(assets, "game");

        pack.Only("error AG3220", "'Gone'");
        Assert.Equal(0, pack.Home.Run("game", "index").ExitCode);
        pack.Only("warning AG3221", "'Gone'");
    }

    [Theory]
    [InlineData("Dear diary", "lists no path")]
    [InlineData("# AssetGen game index, format 4\nCommon/A.png", "a newer AssetGen")]
    [InlineData("Common/A.png\n[benches]\nKiln | many", "a bench")]
    public void A_file_that_is_no_index_is_an_error(string text, string says)
    {
        using var pack = new TestPack();
        pack.Home.Write("list.txt", text);

        pack.Only("error AG3006", says, "--game", "list.txt");
    }

    [Fact]
    public void Another_file_of_that_name_is_not_replaced()
    {
        using var pack = WithGame();
        pack.Home.Write("game.index", "mine");

        Assert.Equal(1, pack.Home.Run("game", "index", "game").ExitCode);
        Assert.Equal("mine", pack.Home.Read("game.index"));
    }

    private static TestPack WithGame() =>
        new TestPack()
            .Beside("game/manifest.json")
            .Beside("game/" + TestPack.English, "items.Kiln.name = A secret")
            .Beside("game/Server/Item/Category/CreativeLibrary/Blocks.json", "'Children': [{ 'Id': 'Ores' }]")
            .Beside(
                "game/Server/Item/Items/Kiln.json",
                "'BlockType': { 'Bench': { 'Type': 'Processing', 'Id': 'Kiln', 'Input': [{}], 'TierLevels': [{}, { 'ExtraInputSlot': 2 }] } }"
            );
}
