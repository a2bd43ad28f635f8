using AssetGen.Workspace;
using static AssetGen.Tests.Checks.Prefabs.PrefabText;

namespace AssetGen.Tests.Checks.Prefabs;

public sealed class PrefabReferenceTests
{
    [Fact]
    public void The_index_has_each_distinct_name_of_a_prefab_at_its_first_place()
    {
        const string Entities =
            ",\n'entities': [{ 'Components': { 'Transform': {}, 'NPC': { 'RoleName': 'Imp', 'SpawnInstant': '0001-01-01T12:00:00Z' }, "
            + "'Mine': { 'Gives': 'Zed_Gem' }, 'PrefabSpawner': { 'PrefabPath': 'Zed.Hut' } } }]";
        using var pack = new TestPack().Json(
            Hut,
            Of("Rock_Stone", "*Lamp_State_Definitions_Off", "Rock_Stone", "Lamp") + Entities
        );

        var references = new PackWorkspace(pack.Home.PathOf("pack"), new BuildOptions()).Open().Analysis.References;

        Assert.Equal(
            [
                "places Item Rock_Stone 2 True",
                "places Item Lamp 3 True",
                "spawns NPCRole Imp 6 True",
                "mentions Unknown Zed_Gem 6 True",
                $"uses File {Hut} 6 True",
            ],
            references.All.Select(found =>
                $"{found.Relation} {found.Type} {found.Name} {found.Place.Position.Line} {found.Place.IsExact}"
            )
        );
    }
}
