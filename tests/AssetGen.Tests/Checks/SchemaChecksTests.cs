using System.Formats.Tar;
using System.IO.Compression;

namespace AssetGen.Tests.Checks;

public sealed class SchemaChecksTests
{
    [Theory]
    [InlineData("'Powr': 1", "warning AG3210", "'Power'")]
    [InlineData("'Power': 11", "error AG3212", "at most 10")]
    [InlineData("'Shape': { 'Type': 'Cone', 'Edge': 'Blunt' }", "error AG3213", "Sharp, Soft")]
    [InlineData("'Shape': { 'Type': 'Ball' }", "error AG3213", "Cone")]
    [InlineData("'Icon': 'Items/A.png'", "error AG3224", "Icons/Spells/")]
    [InlineData("'Next': 'Fireboll'", "warning AG3222", "'Fireball'")]
    [InlineData("'Next': { 'Power': true }", "error AG3211", "a whole number")]
    public void A_type_that_only_the_schemas_know_is_checked(string members, string expected, string says)
    {
        using var pack = WithSchemas().Asset("Spells/Fireball", members);

        pack.Only(expected, says, "--game", "out");
    }

    [Fact]
    public void A_schema_outranks_the_built_in_rules_which_go_on_where_it_is_silent()
    {
        using var pack = WithSchemas().Item("Thing", "'Glow': 1, 'MaxStack': 0, 'Light': { 'Color': 'red' }");

        pack.Only("error AG3211", "'Color'", "--game", "out");
    }

    [Fact]
    public void A_broken_schema_warns()
    {
        using var pack = WithSchemas().Beside("out/Schema/Weather.json", ",");

        pack.Only("warning AG3007", "not used", "--game", "out");
    }

    [Theory]
    [InlineData("game", 3)]
    [InlineData("paths.txt", 2)]
    public void An_index_keeps_the_schemas_facts_for_a_machine_without_them(string game, int format)
    {
        using var pack = WithSchemas()
            .Asset("Spells/Fireball", "'Power': 11")
            .Beside("game/Server/Item/Items/Ore_Iron.json");
        pack.Home.Write("paths.txt", "Server/Item/Items/Ore_Iron.json");

        Assert.Equal(0, pack.Home.Run("game", "index", game, "--schemas", "out").ExitCode);
        Directory.Delete(pack.Home.PathOf("out"), recursive: true);

        Assert.StartsWith(
            $"# AssetGen game index, format {format}",
            pack.Home.Read("game.index"),
            StringComparison.Ordinal
        );
        pack.Only("error AG3212", "at most 10");
    }

    [Theory]
    [InlineData("'A': { '$ref': '#/definitions/A' }")]
    [InlineData(
        "'A': { 'anyOf': [{ '$ref': '#/definitions/B' }] }, 'B': { 'anyOf': [{ 'type': 'number' }, { '$ref': '#/definitions/A' }] }"
    )]
    public void A_schema_that_refers_to_itself_warns(string definitions)
    {
        using var pack = WithSchemas()
            .Beside("out/Schema/other.json", $"'definitions': {{ {definitions} }}")
            .Beside(
                "out/Schema/Ring.json",
                "'type': 'object', 'hytale': { 'path': 'Rings', 'extension': '.json' }, 'properties': { 'Size': { '$ref': 'other.json#/definitions/A' } }"
            )
            .Asset("Rings/Gold", "'Size': {}");

        Assert.Contains(pack.Check("--game", "out"), found =>
            found.Code == "AG3007" && found.Message.Contains("leads back", StringComparison.Ordinal)
        );
    }

    [SharedFact]
    public void The_games_own_schemas_make_an_unknown_key_certain()
    {
        using var pack = new TestPack().Asset("Objective/ObjectiveLines/Quest", "'ObjectiveIds': ['A'], 'Loudness': 1");
        Unpack("game/schemas-2026.02.19.tar.gz", pack.Home);

        Assert.Empty(pack.Check());
        pack.Only("warning AG3210", "'Loudness'", "--game", "schemas");
    }

    private static void Unpack(string archive, TestProject home)
    {
        using var stream = new GZipStream(File.OpenRead(SharedData.PathOf(archive)), CompressionMode.Decompress);
        TarFile.ExtractToDirectory(stream, home.Root, overwriteFiles: true);
    }

    private static TestPack WithSchemas() =>
        new TestPack()
            .Beside(
                "out/Schema/Item.json",
                "'type': 'object', 'additionalProperties': false, 'properties': { 'Glow': {}, 'MaxStack': { 'type': 'integer' }, "
                    + "'TranslationProperties': {}, 'Light': { '$ref': 'gone.json#/definitions/ColorLight' } }"
            )
            .Beside(
                "out/Schema/common.json",
                "'definitions': { 'Cone': { 'type': 'object', 'default': NaN, 'properties': { 'Edge': { 'type': 'string', 'enum': ['Sharp', 'Soft'] } } } }"
            )
            .Beside(
                "out/Schema/Spell.json",
                """
                'type': 'object', 'hytale': { 'path': 'Spells', 'extension': '.json' }, 'additionalProperties': false,
                'properties': {
                  'Power': { 'type': 'integer', 'maximum': 10 },
                  'Icon': { 'type': ['string', 'null'], 'hytaleCommonAsset': { 'requiredRoots': ['Icons/Spells/'], 'requiredExtension': 'png' } },
                  'Shape': { 'anyOf': [{ '$ref': 'common.json#/definitions/Cone' }], 'hytaleSchemaTypeField': { 'property': 'Type', 'values': ['Cone'] } },
                  'Next': { 'anyOf': [{ 'type': 'string' }, { '$ref': 'Spell.json#' }], 'hytaleAssetRef': 'Spell' }
                }
                """
            );
}
