using AssetGen.Imaging;

namespace AssetGen.Tests.Generators.Creatures;

public sealed class CreatureMemoryTests
{
    [Theory]
    [InlineData("Elk_Big: Elk_Red", "Template_Herd", "Elk_Red")]
    [InlineData("Elk_Big: Elk_Grey", "Elk_Grey", null)]
    [InlineData("Elk_Big: { parent: Elk_Grey, health: 9 }", "Template_Herd", "Elk_Red")]
    [InlineData("Elk_Big: { parent: Elk_Mid, health: 9 }, Elk_Mid: Elk_Red", "Template_Herd", "Elk_Red")]
    [InlineData("Elk_Big: { parent: Wolf, health: 9 }", "Template_Beast", null)]
    public void A_creature_shares_its_parents_memory(string creatures, string reference, string? memory)
    {
        using var project = Wildlife.Taken($"creatures: {{ {creatures} }}").Build("--strict");

        var role = project.Asset("Elk_Big", "NPC/Roles");

        Assert.Equal(
            (reference, memory),
            ((string?)role["Reference"], (string?)role["Modify"]!["MemoriesNameOverride"])
        );
    }

    [Fact]
    public void A_creature_with_a_picture_is_a_memory_of_its_own()
    {
        using var project = Wildlife.Taken("creatures: { Elk_Big: Elk_Grey }");
        AddPicture(project, "Elk_Big");

        Assert.Equal(
            "Elk_Big",
            (string?)project.Build().Asset("Elk_Big", "NPC/Roles")["Modify"]!["MemoriesNameOverride"]
        );
    }

    [Fact]
    public void Without_the_parents_file_a_memory_that_cannot_be_shared_needs_a_picture()
    {
        using var project = new TestProject("creatures: { Bear_Ash: Bear_Grizzly, Wolf_Ash: Wolf_Black }");

        var found = Assert.Single(project.Findings());
        Assert.Equal("AG7525", found.Code);
        Assert.Contains("public/Icons/ModelsGenerated/Bear_Ash.png", found.Hint, StringComparison.Ordinal);

        AddPicture(project, "Bear_Ash");
        Assert.Empty(project.Findings());
    }

    private static void AddPicture(TestProject project, string id) =>
        project.Write($"public/Icons/ModelsGenerated/{id}.png", Png.Encode(new Picture(128, 128)));
}
