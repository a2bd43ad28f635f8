using System.Text.Json.Nodes;
using AssetGen.Game;

namespace AssetGen.Tests.Game;

/// <summary>
/// Our checker shares the generators' beliefs and so confirms none. These tests ask for an outside source instead.
/// </summary>
public sealed class WitnessTests
{
    private const string Table = "content/witnesses";

    public static TheoryData<string> Targets => [.. GameVersions.All.Select(version => version.ToString())];

    [Theory]
    [MemberData(nameof(Targets))]
    public void The_table_lists_exactly_the_keys_and_fixed_values_that_are_written(string target)
    {
        var yaml = File.ReadAllText(Repository.PathOf("tests/AssetGen.Tests/Game/every-key.yaml"));
        using var project = new TestProject(yaml).Build("--target", target);

        var (written, listed) = (Written(project), Listed(Version.Parse(target)));

        AssertNone("Find a witness for", written.Except(listed));
        AssertNone("Nothing writes", listed.Except(written));
    }

    [Fact]
    public void The_fullest_example_has_no_key_that_the_table_lacks()
    {
        using var project = TestProject.CopyOf(Repository.PathOf("examples/everything")).Build();

        // The example's own stat is a key, and its values cannot be told from fixed ones.
        var keys = Written(project).Where(use => !use.Name.Contains('=') && use.In != "StatModifiers");
        AssertNone("Use in every-key.yaml", keys.Except(Listed(GameVersions.Newest)));
    }

    /// <summary>Each line of the snapshot is a risk that docs/maintainers/witnesses.md must own up to. Add one only as a last resort.</summary>
    [Fact]
    public Task Only_the_names_on_a_short_list_go_without_a_witness()
    {
        var older = FactTable
            .Read("sources")
            .Where(IsOlderThanEveryTarget)
            .Select(row => row["tag"])
            .Append("none")
            .ToHashSet();

        var unwitnessed =
            from row in FactTable.Read(Table)
            where row["source"].Split("; ").All(source => older.Contains(source.Split(' ')[0]))
            from name in row.List("names")
            select $"{row["folder"]}, in '{row["in"]}': {name}\n";

        return Verify(string.Concat(unwitnessed));
    }

    /// <summary>The builds before 0.5 were named by their dates.</summary>
    private static bool IsOlderThanEveryTarget(Fact source) =>
        source["version"].Contains("2026.", StringComparison.Ordinal);

    private static void AssertNone(string cure, IEnumerable<Use> uses) =>
        Assert.True(!uses.Any(), $"{cure}:\n{string.Join('\n', uses)}");

    private static HashSet<Use> Listed(Version target) =>
        [
            .. from row in new TargetGame(target).Table(Table)
            from name in row.List("names")
            select new Use(row["folder"], row["in"], name),
        ];

    private static HashSet<Use> Written(TestProject project)
    {
        string[] folders = [.. FactTable.Read(Table).Select(row => row["folder"]).Distinct()];
        return
        [
            .. from path in project.Files("dist")
            where Path.GetExtension(path) is ".json" or ".particlesystem" or ".particlespawner"
            where path is not ("manifest.json" or ['.', ..])
            let folder = folders.FirstOrDefault(folder => path.StartsWith(folder + "/", StringComparison.Ordinal))
            from use in UsesIn(project.Json("dist/" + path), folder ?? path, holder: "")
            select use,
        ];
    }

    private static IEnumerable<Use> UsesIn(JsonNode? node, string folder, string holder)
    {
        foreach (var (key, value) in node as JsonObject ?? [])
        {
            var isGames = !IsAuthors(key);
            if (isGames)
            {
                yield return new(folder, holder, key);
            }

            foreach (var item in value is JsonArray list ? [.. list] : new[] { value })
            {
                if (isGames && item is JsonValue scalar && scalar.TryGetValue(out string? text) && !IsAuthors(text))
                {
                    yield return new(folder, holder, $"{key}={text}");
                }

                foreach (var use in UsesIn(item, folder, isGames ? key : holder))
                {
                    yield return use;
                }
            }
        }
    }

    /// <summary>A name from the definitions, a colour, or the number of a frame.</summary>
    private static bool IsAuthors(string text) =>
        text.Contains("zz", StringComparison.OrdinalIgnoreCase) || text.StartsWith('#') || text.All(char.IsAsciiDigit);

    private sealed record Use(string Folder, string In, string Name);
}
