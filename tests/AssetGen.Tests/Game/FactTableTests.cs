using AssetGen.Game;
using AssetGen.Storage;

namespace AssetGen.Tests.Game;

public sealed class FactTableTests
{
    public static TheoryData<string> Tables =>
        [
            .. BuiltIn
                .List("game")
                .Where(path => path.EndsWith(".tsv", StringComparison.Ordinal))
                .Select(path => path["game/".Length..^".tsv".Length])
                .Where(name => name is not ("versions" or "sources")),
        ];

    [Theory]
    [MemberData(nameof(Tables))]
    public void Every_fact_holds_for_some_version_and_has_a_credited_source(string table)
    {
        var tags = FactTable.Read("sources").Select(source => source["tag"]).ToHashSet();

        var facts = FactTable.Read(table);

        Assert.NotEmpty(facts);
        Assert.All(facts, fact =>
        {
            // A key that ended before the oldest target stays listed, so that a pack which still has it is told so.
            var isRetired = table == "shapes/assets" && fact.Since is null;
            Assert.True(isRetired || GameVersions.All.Any(fact.HoldsFor));
            Assert.All(fact["source"].Split(';'), source => Assert.Contains(source.Trim().Split(' ')[0], tags));
        });
    }
}
