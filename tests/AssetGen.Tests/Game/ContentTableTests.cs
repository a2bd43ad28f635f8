using System.Reflection;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Game;
using AssetGen.Game.Content;
using AssetGen.Game.Crafting;

namespace AssetGen.Tests.Game;

/// <summary>The tables of <c>game/content/</c> agree with each other and with what definitions can ask for.</summary>
public sealed class ContentTableTests
{
    public static TheoryData<string> Targets => [.. GameVersions.All.Select(version => version.ToString())];

    [Theory]
    [MemberData(nameof(Targets))]
    public void Every_choice_of_a_definition_has_its_row(string target)
    {
        var game = new TargetGame(Version.Parse(target));

        var zones = typeof(Vein).GetProperty(nameof(Vein.Zones))!.GetCustomAttribute<KeyAttribute>()!.Choices;
        Assert.Equal(zones, game.Zones.Select(zone => zone.Name));
        Assert.Empty(Enum.GetNames<TagType>().Except(game.TagFolders.Keys));
        Assert.Empty(Enum.GetNames<Rock>().Except(game.Rocks.Keys));
        Assert.Empty(Enum.GetNames<BlockMaterial>().Except(game.Surfaces.Keys));
        Assert.Empty(Enum.GetNames<QualityFrame>().Except(game.Qualities.Keys));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Blocks_and_gear_name_only_tabs_benches_and_gather_types_of_their_version(string target)
    {
        var game = new TargetGame(Version.Parse(target));

        Assert.All(game.Surfaces.Values, surface =>
        {
            Assert.Contains(surface.Tab, game.LibraryTabs);
            Assert.Contains(surface.GatherType, game.GatherTypes);
        });
        var pieces =
            from piece in Enum.GetNames<GearSlot>()
            from tier in Enumerable.Range(1, 6)
            select game.Gear.Piece(piece, tier);
        Assert.All(pieces, piece =>
        {
            Assert.Contains(piece.Tab, game.LibraryTabs);
            Assert.Contains(piece.Category, game.Benches.Find(piece.Bench)!.Categories);
            Assert.Empty(piece.Specs.Select(spec => spec.GatherType).Except(game.GatherTypes));
            Assert.Distinct(piece.Specs.Select(spec => spec.GatherType));
            Assert.Distinct(piece.Attacks.Select(attack => attack.Name));
        });
    }
}
