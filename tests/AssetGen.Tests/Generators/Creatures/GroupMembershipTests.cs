namespace AssetGen.Tests.Generators.Creatures;

public sealed class GroupMembershipTests
{
    [Theory]
    [InlineData("Ash_Wolf", "Wolf_Black", "Wolf_Ash")]
    [InlineData("wolf_ash", "wolf_black", "Wolf_ash")]
    [InlineData("White_Wolf", "Wolf_Black", "Wolf_Black_White")]
    [InlineData("Viper", "Snake_Marsh", "Snake_Viper")]
    public void Without_the_game_an_id_outside_the_parents_groups_is_offered_one_that_is_inside_and_free(
        string id,
        string parent,
        string offered
    )
    {
        using var project = new TestProject($"creatures: {{ {id}: {{ parent: {parent}, name: Beast }} }}");

        Assert.Equal($"Call it '{offered}'.", Assert.Single(project.Findings(), found => found.Code == "AG7523").Hint);

        project.Define($"creatures: {{ {offered}: {parent} }}");
        Assert.DoesNotContain(project.Findings(), found => found.Code == "AG7523");
    }

    [Theory]
    [InlineData("Big_Elk: Elk_Red", "AG7523")]
    [InlineData("Elk_Big: Elk_Red", null)]
    [InlineData("Big_Elk: Elk_Grey", null)]
    [InlineData("Hen_Big: Hen", "AG7524")]
    [InlineData("Chick2: Hen", null)]
    [InlineData("Ash: Wolf", null)] // The pattern Wo* matches Wolf only by accident.
    public void The_games_own_groups_decide_where_they_are_at_hand(string creature, string? code)
    {
        using var project = Wildlife.Taken($"creatures: {{ {creature} }}");

        Assert.Equal(code, project.Findings().SingleOrDefault()?.Code);
    }

    [Theory]
    [InlineData("Ash_Wolf", "PredatorsBig", "\"Wolf*\", \"Ash_Wolf\"")]
    [InlineData("Wolf_Ash", "Bosses", "\"Wolf_Black\"")]
    public void A_group_that_the_author_wrote_is_respected(string id, string group, string roles)
    {
        using var project = new TestProject($"creatures: {{ {id}: Wolf_Black }}");
        project.Write($"overlay/Server/NPC/Groups/{group}.json", $"{{ \"IncludeRoles\": [{roles}] }}");

        Assert.Empty(project.Findings());
    }
}
