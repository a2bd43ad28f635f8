namespace AssetGen.Tests.Generators;

public sealed class ContentPatchTests
{
    [Theory]
    [InlineData("veins", "block: Soil_Clay", "Test_X.json")]
    [InlineData("positions", "grid: square", "X.json")]
    [InlineData("gear", "color: '#CCC', madeOf: Ore_Iron, include: sword", "Weapon_Sword_X.json")]
    [InlineData("items", "color: '#CCC', recipe: Ore_Iron", "X.json")]
    [InlineData("blocks", "color: '#CCC', stores: 4x Ore_Iron", "X.json")]
    [InlineData("palettes", "colors: { Red: '#F00' }", "X_Red.json")]
    [InlineData("benches", "recipe: Ore_Iron", "Bench_X.json")]
    [InlineData("qualities", "color: '#CCC'", "X.json")]
    [InlineData("drops", "items: Ore_Iron", "X.json")]
    [InlineData("shops", "trades: { input: Ore_Iron, output: Ore_Gold }", "X.json")]
    [InlineData("sounds", "files: Sounds/A.ogg", "X.json")]
    [InlineData("particles", "preset: glow", "X.particlesystem")]
    [InlineData("effects", "speed: 2", "X.json")]
    [InlineData("damageNumbers", "label: Ow", "Test_CombatText_X.json")]
    [InlineData("tags", "values: Ore_Iron", "X.json")]
    public void Set_patches_the_kinds_own_asset_and_no_other_file(string kind, string keys, string file)
    {
        using var project = new TestProject($"{kind}: {{ X: {{ {keys}, set: {{ $Comment: Patched }} }} }}").Build();

        var patched = project
            .Files("dist")
            .Where(path => project.Read($"dist/{path}").Contains("Patched", StringComparison.Ordinal));
        Assert.Equal(file, Path.GetFileName(Assert.Single(patched)));
    }
}
