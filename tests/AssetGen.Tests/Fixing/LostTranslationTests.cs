namespace AssetGen.Tests.Fixing;

public sealed class LostTranslationTests
{
    [Theory]
    [InlineData("", 1)]
    [InlineData(", name: Tin", 0)]
    public void A_translation_of_a_name_that_came_from_the_old_id_is_reported(string name, int expected)
    {
        using var project = new TestProject($"metals:\n  Tin: {{ color: '#888888'{name} }}");
        project.Write("lang/de-DE.lang", "assetgen.pattern.ingot.name = {0}barren\nassetgen.name.Tin = Zinn\n");

        var findings = project.Run("rename", "Tin", "Pewter", "--format", "json").Findings;

        Assert.Equal(expected, findings.Count(found => found is { Code: "AG9104", File: "lang/de-DE.lang", Line: 2 }));
    }
}
