using AssetGen.Speed;
using AssetGen.Storage;
using AssetGen.Workspace;

namespace AssetGen.Tests.Speed;

public sealed class RebuildTests
{
    private const string Yaml = "gems: { A: { color: '#111' }, B: { color: '#222' } }";

    [Fact]
    public void A_rebuild_draws_only_the_pictures_that_changed()
    {
        using var project = new TestProject(Yaml).Build();
        project.Define(Yaml.Replace("#222", "#333", StringComparison.Ordinal));
        var options = new BuildOptions { Variable = _ => null };
        var loaded = new PackWorkspace(project.Root, options).Load();

        var built = PackGenerator.Generate(loaded, new PictureCache(loaded.Folder.Cache).Recall);

        var pictures = built.Pack.Files.Where(file => file.CacheKey is not null).ToList();
        Assert.Equal(4, pictures.Count);
        Assert.Equal(["B", "Rock_Gem_B"], pictures.Where(file => file.AwaitsDrawing).Select(file => file.Id));
        Assert.Equal(3, Compiler.Build(project.Root, options).Summary?.Written);
    }

    [Theory]
    [InlineData("tint: hue")]
    [InlineData("variant: dense")]
    [InlineData("model: assets/dust/Dust")]
    [InlineData("set: { IconProperties: { Scale: 0.3 } }")]
    [InlineData("set: { IconProperties: { Rotation: [0, 10, 0] } }")]
    [InlineData("set: { IconProperties: { Translation: [3, 4] } }")]
    public void Whatever_changes_a_picture_draws_it_again(string change)
    {
        const string Before = "ingots: { A: { color: '#A31' } }";
        var after = Before.Replace("' }", $"', {change} }}", StringComparison.Ordinal);
        using TestProject project = new TestProject(Before).Build(),
            clean = new TestProject(after).Build();
        Assert.NotEqual(clean.Fingerprint("dist/Common/Icons"), project.Fingerprint("dist/Common/Icons"));
        project.Define(after);

        Assert.Equal(clean.Fingerprint("dist"), project.Build().Fingerprint("dist"));
    }

    [Theory]
    [InlineData("--verbose")]
    [InlineData("--format=json")]
    public void The_stamp_gives_the_report_of_the_build_that_it_stands_for(string style)
    {
        using var project = new TestProject(
            "alloys: { A: { color: '#123456', inputs: [Ore_Tin, Ore_Iron, Ore_Gold, Ore_Copper] } }"
        );
        var first = project.Run("build", style);
        var report = style == "--verbose" ? first.Error : first.Output;

        var second = project.Run("build", style);

        Assert.Contains("AG3303", report, StringComparison.Ordinal);
        Assert.Contains("Item 'Ore_Gold'", report, StringComparison.Ordinal);
        Assert.Equal(report, style == "--verbose" ? second.Error : second.Output);
    }

    [Fact]
    public void After_a_rebuild_the_stamp_answers_the_next()
    {
        using var project = new TestProject(Yaml).Build();
        project.Define(Yaml.Replace("#222", "#333", StringComparison.Ordinal));
        var options = new BuildOptions { Variable = _ => null };

        project.Build();

        Assert.NotNull(new BuildStamp(project.Root, options).Replay());
    }

    [Fact]
    public void A_remembered_picture_that_is_gone_or_was_painted_over_is_noticed()
    {
        const string Icon = "dist/Common/Icons/ItemsGenerated/Rock_Gem_A.png";
        using var project = new TestProject(Yaml).Build();
        var clean = project.Fingerprint("dist");

        File.Delete(project.PathOf(Icon));
        Assert.Equal(clean, project.Build().Fingerprint("dist"));

        project.Write(Icon, BuiltIn.Read("assets/gem/gem-mask-dark.png"));
        Assert.Equal("AG9001", project.Error().Code);
        Assert.Equal(clean, project.Build("--force").Fingerprint("dist"));
    }
}
