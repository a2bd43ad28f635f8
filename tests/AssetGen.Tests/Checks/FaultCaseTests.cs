using System.Text;
using System.Text.Json.Nodes;

namespace AssetGen.Tests.Checks;

/// <summary>
/// Each file of <c>Faults/</c> is a pair of packs, most of them reduced from a fix in a published one: the <c>files</c>
/// that both have, the <c>bad</c> and the <c>good</c> ones, the word that the finding <c>names</c>, and
/// the <c>effect</c> in the game: <c>boot</c> (it is refused), <c>client</c> (players cannot join) or <c>broken</c>.
/// </summary>
public sealed class FaultCaseTests
{
    private const string NotFound = "AG3221";

    private const string Model = """
        { "nodes": [{ "id": "1", "name": "Body", "shape": { "type": "box", "settings": { "size": { "x": 8, "y": 8, "z": 8 } } } }] }
        """;

    /// <summary>All that the good packs take from the game.</summary>
    private const string GamePaths = """
        Server/Audio/SoundEvents/SFX_Drop_Items_Ingots.json
        Server/Audio/SoundEvents/SFX_Test.json
        Server/Entity/Damage/Physical.json
        Server/Item/Animations/Block.json
        Server/Item/Animations/Item.json
        Server/Item/Block/Sets/Stone.json
        Server/Item/Items/Armor_Iron_Head.json
        Server/Item/Items/Bench_Arcane.json
        Server/Item/Items/Ingredient_Fibre.json
        Server/Item/Items/Ingredient_Stick.json
        Server/Item/Items/Ore_Gold.json
        Server/Item/Items/Ore_Iron.json
        Server/Item/Items/Rock_Stone.json
        Server/Item/Items/Weapon_Sword_Iron.json
        Server/Item/RootInteractions/Root_NPC_Attack_Melee.json
        Server/Models/Sheep.json
        """;

    private static readonly string Folder = Repository.PathOf("tests/AssetGen.Tests/Checks/Faults");

    public static TheoryData<string> Cases =>
        [.. Directory.GetFiles(Folder).Select(path => Path.GetFileNameWithoutExtension(path))];

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_bad_pack_gets_a_finding_and_the_good_one_none(string name)
    {
        var pair = JsonNode.Parse(File.ReadAllText(Path.Combine(Folder, name + ".json")))!;

        Assert.Empty(Check(pair, "good"));
        if (pair["bad"] is null)
        {
            return;
        }

        var findings = Check(pair, "bad");
        var named = Array.FindAll(findings, found => Names(found, pair));
        Assert.NotEmpty(named);
        if ((string?)pair["effect"] == "broken")
        {
            Assert.All(findings, found => Assert.Equal("warning", found.Severity));
        }
        else
        {
            // An index may be older than the game, so a missing name is an error only beside the game's own files.
            var certain = named.All(found => found.Code == NotFound) ? Check(pair, "bad", hasWholeGame: true) : named;
            Assert.Contains(certain, found => Names(found, pair) && found.Severity == "error");
        }
    }

    private static bool Names(Finding found, JsonNode pair) =>
        $"{found.Message} {found.Hint}".Contains((string)pair["names"]!, StringComparison.Ordinal);

    private static Finding[] Check(JsonNode pair, string side, bool hasWholeGame = false)
    {
        using var pack = new TestPack { HasWholeItems = true };
        pack.Home.Write("game.index", GamePaths);
        foreach (var path in hasWholeGame ? GamePaths.Split('\n').Append("manifest.json") : [])
        {
            pack.Beside("game/" + path);
        }

        foreach (var (path, content) in pair["files"]!.AsObject().Concat(pair[side]!.AsObject()))
        {
            var pixels = path.Contains("/Icons/", StringComparison.Ordinal) ? 64 : 32;
            pack.File(
                path,
                content!.ToString() switch
                {
                    "<png>" => TestPack.Picture(pixels, pixels),
                    "<model>" => Encoding.UTF8.GetBytes(Model),
                    var text => Encoding.UTF8.GetBytes(text),
                }
            );
        }

        return hasWholeGame ? pack.Check("--game", "game") : pack.Check();
    }
}
