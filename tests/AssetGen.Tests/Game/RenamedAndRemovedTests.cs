using AssetGen.Game;
using AssetGen.Tests.Checks;

namespace AssetGen.Tests.Game;

public sealed class RenamedAndRemovedTests
{
    private const string Command = "'Type': 'Command', 'Command': 'say hello'";

    [Theory]
    [InlineData("0.7", "ModelAsset", "Void_Spectre")]
    [InlineData("0.7", "Item", null)]
    [InlineData("0.6", "ModelAsset", null)]
    public void An_id_has_its_new_name_from_the_version_that_renamed_it(string target, string type, string? now) =>
        Assert.Equal(now, new TargetGame(Version.Parse(target)).FindRenaming(type, "Spectre_Void")?.NewName);

    [Fact]
    public void Every_kind_that_is_renamed_is_a_type_of_asset_or_a_file() =>
        Assert.Empty(
            FactTable
                .Read("shapes/renamed")
                .SelectMany(row => row.List("kinds"))
                .Except(FactTable.Read("shapes/types").Select(row => row["type"]).Append("file"))
        );

    [Fact]
    public void A_removed_form_is_an_error_unless_a_plugin_may_bring_it_back()
    {
        using var plain = new TestPack().Asset("Item/Interactions/Greet", Command);
        using var dependent = new TestPack(TestPack.SoundManifest + ", 'Dependencies': { 'A:Plugin': '*' }").Asset(
            "Item/Interactions/Greet",
            Command
        );

        plain.Only("error AG3218", "since 0.5, 'Type' cannot be 'Command'");
        Assert.Equal("warning", Assert.Single(dependent.Check(), found => found.Code == "AG3219").Severity);
    }
}
