namespace AssetGen.Tests.Editing;

public sealed class LangAssistantTests : IDisposable
{
    private const string English = "Server/Languages/en-US/server.lang";
    private const string German = "Server/Languages/de-DE/server.lang";

    private readonly EditedPack pack = new();

    public void Dispose() => pack.Dispose();

    [Theory]
    [InlineData(English, "ui.title = Tools\nitems.Crate.n|", "items.Crate.name items.Crate.description")]
    [InlineData(German, "ui.title = Werkzeug\r\n  items.Widget.na|\r\n", "items.Widget.name")]
    [InlineData(German, "ui.t|", "ui.title")]
    [InlineData(German, "ui.t|\nui.title = Werkzeug", "")]
    [InlineData(German, "# ui.t|", "")]
    [InlineData(German, "a = ui.t|", "")]
    [InlineData(German, "a = b \\\nui.t|", "")]
    [InlineData("Server/Languages/de-DE/other.lang", "|", "")]
    public void Keys_are_offered_that_the_file_lacks(string path, string marked, string labels) =>
        Assert.Equal(labels, string.Join(' ', pack.Labels(path, marked)));

    [Theory]
    [InlineData("ui.t|", "ui.title = ")]
    [InlineData("ui.t|x = Werkzeug", "ui.title = Werkzeug")]
    public void A_key_brings_its_equals_sign(string marked, string after) =>
        Assert.Equal(after, pack.Accept(German, marked, "ui.title"));

    [Fact]
    public void A_translated_key_shows_the_english_text_and_leads_to_it()
    {
        Assert.StartsWith("Tools\n\n`de-DE` Werkzeug", pack.Hover(German, "ui.ti|tle = x"));
        Assert.Equal($"pack/{English}(2,1)", pack.Definition(German, "ui.ti|tle = x"));
    }
}
