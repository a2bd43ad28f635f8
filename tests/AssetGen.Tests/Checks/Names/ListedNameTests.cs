using System.Formats.Tar;
using System.IO.Compression;
using System.Text.Json.Nodes;
using AssetGen.Game;
using AssetGen.Game.Crafting;
using AssetGen.Game.Names;

namespace AssetGen.Tests.Checks.Names;

/// <summary>Holds the tables of names and benches to the lists that they were taken from.</summary>
public sealed class ListedNameTests
{
    private static readonly TargetGame Game = new(new Version(0, 5));

    [SharedFact]
    public void The_keys_of_names_and_the_roles_are_those_of_the_game()
    {
        Assert.Equal(
            Lines("name-keys-0.5.6.txt").ToHashSet(),
            Game.NameKeyStems.Select(stem => stem + ".name").ToHashSet()
        );
        Assert.Equal(
            Lines("npc-roles-0.5.6.tsv").Skip(1).Select(row => row.Split('\t')[0]).ToHashSet(),
            Game.RoleIds.ToHashSet()
        );
    }

    [SharedFact]
    public void Every_id_of_the_game_starts_with_a_listed_word()
    {
        var ids = Lines("paths.txt")
            .Where(path => path.StartsWith("Server/", StringComparison.Ordinal))
            .Select(path => Path.GetFileNameWithoutExtension(path).TrimStart('*'))
            .Concat(Game.RoleIds)
            .Concat(Game.NameKeyStems.Select(stem => stem.Split('.')[2]));

        Assert.DoesNotContain(ids, id => id.IndexOf('_') is > 0 and var end && !Game.FirstWords.Contains(id[..end]));
    }

    [SharedFact]
    public void Each_bench_has_the_tiers_and_the_categories_of_the_games_blocks()
    {
        var blocks = JsonNode.Parse(File.ReadAllText(SharedData.PathOf("game/bench-tiers-0.5.6.json")))!["benches"]!;

        foreach (var bench in blocks.AsArray().GroupBy(block => (string)block!["benchId"]!))
        {
            var facts = Game.Benches.Find(bench.Key)!;
            var upgrades = bench.Max(block =>
                block!["tiers"]!.AsArray().Count(tier => tier!["upgradeToNext"] is not null)
            );
            Assert.Equal((bench.Key, upgrades + 1), (facts.Id, facts.Tiers));
            Assert.Empty(
                bench.SelectMany(block => block!["categories"]!.AsArray().GetValues<string>()).Except(facts.Categories)
            );
        }
    }

    /// <summary>The game has unfinished recipes that no bench offers. Each finding here is about one of those.</summary>
    [SharedFact]
    public void The_games_own_recipes_have_no_error_and_only_the_unfinished_ones_warn()
    {
        using var pack = new TestPack();
        using (var archive = File.OpenRead(SharedData.PathOf("game/crafting-0.5.6.tar.gz")))
        {
            TarFile.ExtractToDirectory(new GZipStream(archive, CompressionMode.Decompress), pack.Home.Root, true);
        }

        var recipes = JsonNode.Parse(pack.Home.Read("crafting-0.5.6/recipes.json"))!["recipes"]!.AsArray();
        foreach (var (index, recipe) in recipes.Index())
        {
            pack.File($"Server/Item/Recipes/R{index}.json", AsAsset(recipe!).ToJsonString());
        }

        var findings = pack.Check("--target", "0.5", "--game", SharedData.PathOf("game/paths.txt"));

        Assert.Equal(
            """
            warning AG3302 Builders is a StructuralCrafting bench (12)
            warning AG3302 Weapon_Bench has no category 'Weapon_Axe' (6)
            warning AG3302 Weapon_Bench has no category 'Weapon_Club' (5)
            warning AG3302 Weapon_Bench has no category 'Weapon_Longsword' (7)
            warning AG3302 a recipe at Loombench needs a category (7)
            warning AG3302 no bench 'Architects' is known (4)
            warning AG3302 no bench 'Architectsbench' is known (1)
            warning AG3302 no bench 'ArmorBench' is known (4)
            warning AG3302 no bench 'Furniture_Misc' is known (2)
            """,
            string.Join(
                '\n',
                findings
                    .CountBy(found => $"{found.Severity} {found.Code} {found.Message}")
                    .Select(kind => $"{kind.Key} ({kind.Value})")
                    .Order(StringComparer.Ordinal)
            )
        );
    }

    private static string[] Lines(string file) => File.ReadAllLines(SharedData.PathOf("game/" + file));

    private static JsonObject AsAsset(JsonNode recipe) =>
        new()
        {
            ["Input"] = ListOf(recipe["inputs"], AsMaterial),
            ["Output"] = ListOf(recipe["outputs"], AsMaterial),
            ["PrimaryOutput"] = AsMaterial(recipe["outputs"]![0]!),
            ["TimeSeconds"] = (double?)recipe["timeSeconds"] ?? 0,
            ["KnowledgeRequired"] = (bool?)recipe["knowledgeRequired"] ?? false,
            ["BenchRequirement"] = ListOf(recipe["bench"], bench => new()
                {
                    ["Type"] = (string?)bench["type"] is [_, ..] type ? type : BenchFacts.Crafting,
                    ["Id"] = (string?)bench["id"],
                    ["Categories"] = bench["categories"]!.DeepClone(),
                }),
        };

    private static JsonObject AsMaterial(JsonNode material) =>
        new()
        {
            [(string?)material["kind"] == "resource" ? "ResourceTypeId" : "ItemId"] = (string?)material["id"],
            ["Quantity"] = (int?)material["quantity"] ?? 1,
        };

    private static JsonArray ListOf(JsonNode? list, Func<JsonNode, JsonObject> convert) =>
        [.. list!.AsArray().Select(entry => (JsonNode)convert(entry!))];
}
