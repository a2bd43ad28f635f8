using AssetGen.Definitions.Keys;
using AssetGen.Operations;

namespace AssetGen.Tests.Cli;

public sealed class ExplainTests
{
    public static TheoryData<string> KindNames => [.. KindGuide.Explained.Select(kind => kind.Key)];

    [Theory]
    [MemberData(nameof(KindNames))]
    public void A_kind_is_explained_with_all_its_keys_and_an_example_that_builds(string kind)
    {
        using var project = new TestProject();

        var parts = project
            .Run("explain", kind.ToUpperInvariant())
            .Output.ReplaceLineEndings("\n")
            .Split("\nExample\n");

        Assert.True(parts.Length == 2, $"Add an example of {kind} to templates/kind-examples.yaml.");
        Assert.All(
            RecordKeys
                .Of(KindGuide.Explained.Single(known => known.Key == kind).Type)
                .Keys.Where(key => key.Name != "id"),
            key => Assert.Contains($"\n  {key.Name}  ", parts[0], StringComparison.Ordinal)
        );
        project.CopyFrom(Repository.PathOf("templates/starter/public"), "public");
        project.Define(parts[1]);
        Assert.DoesNotContain(project.Findings(), found => found.Severity == "error");
    }

    [Theory]
    [InlineData("metals", "metals.ores", "baseName")]
    [InlineData("settings", "manifest", "serverVersion")]
    public void A_key_with_keys_of_its_own_leads_to_them(string outer, string inner, string key)
    {
        using var folder = new TestProject();

        Assert.Matches($@"explain\s+{inner}\s", folder.Run("explain", outer).Output);
        Assert.Contains($"  {key}  ", folder.Run("explain", inner).Output, StringComparison.Ordinal);
    }
}
