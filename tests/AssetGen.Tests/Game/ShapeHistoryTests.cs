using AssetGen.Game;
using AssetGen.Game.Shapes;
using AssetGen.Tests.Checks;

namespace AssetGen.Tests.Game;

public sealed class ShapeHistoryTests
{
    [Theory]
    [InlineData("'Ability': {}", "warning AG3210", "'Ability' is a key of a later version: it comes in 0.7")]
    [InlineData("'Glider': { 'DiveSpeed': 1 }", "warning AG3210", "it comes in 0.7, and 0.5 passes over it")]
    [InlineData(
        "'Interactions': { 'Use': { 'Interactions': [{ 'Type': 'Simple', 'OnItemChangeBehavior': 'Fail' }] } }",
        "warning AG3210",
        "it comes in 0.6"
    )]
    [InlineData(
        "'Interactions': { 'Use': { 'Interactions': [{ 'Type': 'DragPlaceBlock' }] } }",
        "error AG3213",
        "'DragPlaceBlock' is a Type of a later version: it comes in 0.6"
    )]
    public void A_key_or_a_form_of_a_later_version_says_so(string members, string expected, string says)
    {
        using var pack = new TestPack().Item("Thing", members);

        var finding = pack.Only(expected, says, "--target", "0.5");

        Assert.DoesNotContain("Did you mean", finding.Hint, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("0.5", "Min", "0.6")]
    [InlineData("0.5", "Add", null)]
    [InlineData("0.5", "Divide", null)]
    [InlineData("0.6", "Min", null)]
    public void A_word_that_comes_later_is_known_by_its_version(string target, string word, string? later)
    {
        var book = Book(target);

        var found = book.FindLaterWord(book.Find("ChangeStatInteraction"), "Behaviour", word);

        Assert.Equal(later, found?.ToString());
    }

    [Fact]
    public void A_key_has_a_period_with_its_sources_for_each_type_that_it_has_had()
    {
        var periods = Book("0.5").Find("AudioState").History.PeriodsOf("DefaultSyncTo");

        Assert.Equal(
            ["0.5 to 0.6: string, handbook-0.7 audio-music.md", "0.7: MusicSyncConfig, handbook-0.7 audio-music.md"],
            periods.Select(period => $"{period.Versions}: {period.Type}, {period.Sources[0]}")
        );
    }

    [Theory]
    [InlineData("0.5", true)]
    [InlineData("0.6", false)]
    public void A_key_is_gone_as_of_the_version_that_retired_it(string version, bool isThere)
    {
        var form = Book(version).Find("Interaction").FormOf("PlaceBlock")!;

        Assert.Equal(isThere, form.Keys.ContainsKey("AllowDragPlacement"));
        Assert.Equal(isThere, form.FindRetired("AllowDragPlacement") is null);
    }

    private static ShapeBook Book(string version) => new TargetGame(Version.Parse(version)).Shapes;
}
