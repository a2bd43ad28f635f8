namespace AssetGen.Tests.Queries;

public sealed class SearchTests
{
    [Theory]
    [InlineData("EPEE", "Sword_Stone Me:Mine")]
    [InlineData("épée stone", "Sword_Stone Me:Mine")]
    [InlineData("grosses", "Sword_Stone Me:Mine")]
    [InlineData("rock", "Rock game")]
    [InlineData("stone", "Rock game", "Sword_Stone Me:Mine")]
    public void Ids_and_names_are_found_in_any_case_and_language_without_accents(string words, params string[] found)
    {
        using var folder = Swords();

        Assert.Equal(found, folder.Rows("search", words, "--type", "item").Show("id", "pack"));
    }

    [Fact]
    public void Words_need_no_quotes_and_every_type_is_searched()
    {
        using var folder = Swords();

        Assert.Equal(["Item", "ItemDropList"], folder.Rows("search", "stone", "sword").Show("type"));
    }

    [Fact]
    public void A_word_that_nothing_has_gets_its_near_miss()
    {
        using var folder = Swords();

        Assert.Equal(
            new(1, "", "assetgen: no id or name has 'swrod'. Did you mean 'sword'?\n"),
            folder.Ask("search", "swrod")
        );
    }

    private static QueriedPack Swords() =>
        new QueriedPack()
            .With("Server/Item/Items/Sword_Stone.json", "{ 'TranslationProperties': { 'Name': 'server.blade' } }")
            .With("Server/Drops/Sword_Stone.json", "{}")
            .With(QueriedPack.English, "blade = Épée")
            .With("Server/Languages/de-DE/server.lang", "blade = Großes Schwert");
}
