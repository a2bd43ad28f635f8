using System.Text;
using AssetGen.Tests.Checks;

namespace AssetGen.Tests.Fixing;

public sealed class NameFixTests
{
    private const string Thing = "Server/Item/Items/Thing.json";
    private const string German = "Server/Languages/de-DE/server.lang";
    private const string Page = "Common/UI/Custom/Acme/Page.ui";

    [Theory]
    [InlineData(Thing, """{ "Icon": "Icons/Items/lamp.png" }""", "Items/lamp", "Items/Lamp", true)]
    [InlineData(Thing, """{ "Icon": "Icons/Items/Lammp.png" }""", "Lammp", "Lamp", false)]
    [InlineData(Thing, """{ "Parent": "Lantren" }""", "Lantren", "Lantern", false)]
    [InlineData(Thing, """{ "maxStack": 5 }""", "maxStack", "MaxStack", true)]
    [InlineData(Thing, """{ "MaxStak": 5 }""", "MaxStak", "MaxStack", false)]
    [InlineData(Thing, """{ "TranslationProperties": { "Name": "acme.lamp" } }""", "acme.", "server.acme.", true)]
    [InlineData(Thing, """{ "TranslationProperties": { "Name": "server.acme.lamb" } }""", "lamb", "lamp", false)]
    [InlineData(
        Thing,
        """{ "Recipe": { "Input": [{ "ItemId": "Lantern" }], "BenchRequirement": [{ "Type": "Crafting", "Id": "Workbnech", "Categories": ["Workbench_Tools"] }] } }""",
        "Workbnech",
        "Workbench",
        false
    )]
    [InlineData(Page, "Label { Text: %acme.lamp; }", "%acme", "%server.acme", true)]
    [InlineData(Page, "Group { Background: \"frame.png\"; }", "frame", "Frame", true)]
    [InlineData(Page, "Group { Background: \"Fraem.png\"; }", "Fraem", "Frame", false)]
    [InlineData(
        Thing,
        """{ "Recipe": { "Input": [{ "ItemId": "Lantern" }], "Seconds": 5 } }""",
        "Seconds",
        "TimeSeconds",
        false
    )]
    [InlineData(
        "Server/Prefabs/Hut.prefab.json",
        "\uFEFF{ \"version\": 8, \"anchorX\": 0, \"anchorY\": 0, \"anchorZ\": 0, \"blocks\": [] }",
        "\uFEFF",
        "",
        true
    )]
    [InlineData(German, "\uFEFFacme.lamp = Lampe\r\n", "\uFEFF", "", true)]
    public void A_slip_is_mended_and_a_guess_only_when_asked(
        string path,
        string text,
        string slip,
        string meant,
        bool isSafe
    )
    {
        using var pack = new TestPack()
            .Item("Lantern")
            .File("Common/Icons/Items/Lamp.png", TestPack.Picture(64, 64))
            .File("Common/UI/Custom/Acme/Frame.png", TestPack.Picture(8, 8))
            .File(TestPack.English, "acme.lamp = Lamp\n")
            .File(path, text);
        var mended = text.Replace(slip, meant, StringComparison.Ordinal);

        pack.Home.Run("check", "pack", "--fix");
        Assert.Equal(isSafe ? mended : text, Read(pack, path));

        pack.Home.Run("check", "pack", "--fix", "--unsafe-fixes");
        Assert.Equal(mended, Read(pack, path));
    }

    [Theory]
    [InlineData("server.acme.lamp", "acme.lamp")]
    [InlineData("A lamp", "acme.lamp")]
    [InlineData("server.server.acme.lamp", "server.acme.lamp")]
    public void A_doubled_prefix_goes_from_every_locale_unless_it_is_used_that_way(string used, string key)
    {
        using var pack = new TestPack()
            .Json(Thing, $"'TranslationProperties': {{ 'Name': '{used}' }}")
            .File(TestPack.English, "# Lamps\n  server.acme.lamp = Lamp\n")
            .File(German, "server.acme.lamp=Lampe");

        pack.Home.Run("check", "pack", "--fix");

        Assert.Equal(
            ($"# Lamps\n  {key} = Lamp\n", $"{key}=Lampe"),
            (Read(pack, TestPack.English), Read(pack, German))
        );
    }

    [Theory]
    [InlineData("0.7.2", "^0.7.2")]
    [InlineData(">= 0.5.0 < 0.8.0", ">=0.5.0 <0.8.0")]
    [InlineData("2026.02.19-1a311a592", "^0.7.0")]
    [InlineData("^0.5.0", "^0.7.0")]
    [InlineData("^0.9.0", "^0.9.0")]
    [InlineData("latest", "latest")]
    public void A_range_is_mended_where_it_has_one_meaning(string range, string mended)
    {
        const string Start = "'Group': 'Acme', 'Name': 'Pack', 'Version': '1.0.0', 'ServerVersion': ";
        using var pack = new TestPack($"{Start}'{range}'");

        pack.Home.Run("check", "pack", "--fix", "--target", "0.7");

        Assert.Equal($"{{ {Start}'{mended}' }}".Replace('\'', '"'), Read(pack, "manifest.json"));
    }

    /// <summary>A byte-order mark is kept, so that its removal can be seen.</summary>
    private static string Read(TestPack pack, string path) =>
        Encoding.UTF8.GetString(File.ReadAllBytes(Path.Join(pack.Home.Root, "pack", path)));
}
