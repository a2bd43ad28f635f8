using System.Globalization;
using AssetGen.Formats;
using AssetGen.Game.Prefabs;

namespace AssetGen.Analysis;

/// <summary>
/// The game renames a prefab's blocks as it loads them. It goes through its numbered migrations from the prefab's
/// <c>blockIdVersion</c> on, for as long as there is a next one.
/// </summary>
internal sealed class BlockMigrations(PackAnalysis analysis)
{
    private const string Type = "BlockMigration";

    private readonly PrefabFacts facts = analysis.Game.Prefabs;
    private readonly Dictionary<int, List<Dictionary<string, string>?>> chains = [];

    /// <summary>False where some step is known to exist but cannot be read, so that a block may have another name.</summary>
    public bool AreKnownFrom(int? version) => !ChainFrom(version).Contains(null);

    public string Apply(string block, int? version)
    {
        foreach (var step in ChainFrom(version))
        {
            block = step?.GetValueOrDefault(block) ?? block;
        }

        return block;
    }

    private List<Dictionary<string, string>?> ChainFrom(int? version)
    {
        var first = version ?? facts.UsualBlockIdVersion;
        if (!chains.TryGetValue(first, out var chain))
        {
            chains[first] = chain = [];
            var lastKnown = facts.Migrations.Keys.Max();
            for (var step = first; step >= 0; step++)
            {
                var asset = analysis.Assets.Find(Type, step.ToString(CultureInfo.InvariantCulture));
                if (asset is null && step > lastKnown)
                {
                    break;
                }

                chain.Add(asset?.Json is { } json ? Read(json) : facts.Migrations.GetValueOrDefault(step));
            }
        }

        return chain;
    }

    private static Dictionary<string, string> Read(JsonFile migration)
    {
        Dictionary<string, string> names = [];
        foreach (var map in (ReadOnlySpan<string>)["DirectMigrations", "NameMigrations"])
        {
            foreach (var entry in migration.Root.Get(map).Properties)
            {
                names.TryAdd(entry.Name, entry.Value.Text ?? entry.Name);
            }
        }

        return names;
    }
}
