namespace AssetGen.Tests.Checks;

/// <summary>Each finding listed here was confirmed in its file.</summary>
public sealed class PublishedPackTests
{
    private static string Paths => SharedData.PathOf("game/paths.txt");

    [SharedTheory]
    [InlineData("clayfactoria", "AG3402 Texture, AG3226 Furniture_Mini_Construction_Sign, AG3013 manifest", "", 2)]
    [InlineData(
        "truebackpack",
        "AG3402 Side_Bag_Texture, AG3402 Torch_Bandana_Texture, AG3217 TrueBackpack_Chest_Bag",
        "",
        11
    )]
    [InlineData("bud", "AG3210 manifest", "AG3221 BudNPCGroup", 1)]
    [InlineData("colonies", "AG3217 Tool_Colony_Clockwork_Kit", "", 0)]
    public void A_published_pack_has_only_its_real_faults(string name, string alone, string withGame, int replacements)
    {
        using var home = new TestPack();
        var pack = SharedData.UnpackPack(name, home.Home);

        var (without, with) = (home.Check(pack), home.Check(pack, "--game", Paths));

        Assert.Equal(alone, Show(without));
        Assert.Equal(
            withGame,
            Show(with.ExceptBy(without.Select(Identity), Identity).Where(found => found.Code != "AG3203"))
        );
        Assert.Equal(replacements, with.Count(found => found.Code == "AG3203"));

        static string Identity(Finding found) => $"{found.Place} {found.Code} {found.Message}";
    }

    [SharedFact]
    public void A_real_packs_materials_have_no_error_and_replace_bronze()
    {
        using var project = TestProject.CopyOf(SharedData.PathOf("cases/materials"));

        var outcome = project.Run("check", "--game", Paths, "--format", "json");

        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains(outcome.Findings, found =>
            found is { Severity: "warning", Message: "'Ingredient_Bar_Bronze' replaces the game's own" }
        );
        Assert.Equal(3, outcome.Findings.Count(found => found is { Severity: "warning", Code: "AG3303" }));
    }

    [SharedFact]
    public void The_starter_has_no_warning_with_or_without_the_game()
    {
        using var project = new TestProject();
        project.Run("init");

        Assert.Empty(project.Findings());
        Assert.Empty(project.Findings("--game", Paths));
    }

    private static string Show(IEnumerable<Finding> findings) =>
        string.Join(
            ", ",
            findings
                .DistinctBy(found => found.Code == "AG3217" ? (object)found.Message : found)
                .Select(found => $"{found.Code} {Path.GetFileNameWithoutExtension(found.File)}")
        );
}
