using System.Formats.Tar;
using System.IO.Compression;
using AssetGen.Distil.Merging;
using AssetGen.Game;
using AssetGen.Game.Shapes;
using AssetGen.Game.Shapes.Distilling;

namespace AssetGen.Tests.Game;

/// <summary>Adds a made-up 0.8 to a copy of <c>game/</c>.</summary>
public sealed class GameUpdateTests : IDisposable
{
    private const string Assets = "game/shapes/assets.tsv";

    private static readonly Version MadeUp = new(GameVersions.Newest.Major, GameVersions.Newest.Minor + 1);
    private static readonly string[] Tables = ["versions", "sources", "shapes/types", "shapes/assets"];

    private readonly TempFolder home = new();

    public GameUpdateTests()
    {
        foreach (var path in Tables.Select(table => $"game/{table}.tsv"))
        {
            home.Write(path, File.ReadAllBytes(Repository.PathOf(path)));
        }
    }

    [Fact]
    public Task The_diff_of_a_new_version_is_what_the_game_changed()
    {
        Merge(MadeUpFacts());

        return Verify(Diff());
    }

    [Fact]
    public void Every_earlier_version_keeps_all_of_its_facts()
    {
        var earlier = GameVersions.All.Select(version => FactsOf(version)).ToList();

        Merge(MadeUpFacts());

        Assert.Equal(earlier, GameVersions.All.Select(version => FactsOf(version)));
    }

    [Fact]
    public void The_new_version_knows_what_came_and_went_and_that_its_lists_are_whole()
    {
        Merge(MadeUpFacts());

        var (now, earlier) = (Book(MadeUp).Find("Item"), Book(GameVersions.Newest).Find("Item"));

        Assert.True(now.IsClosed && now.Keys.ContainsKey("Glow") && !now.Keys.ContainsKey("FuelQuality"));
        Assert.Equal($"{MadeUp}", now.FindRetired("FuelQuality")?.Since);
        Assert.Equal(MadeUp, earlier.History.FindLater("Glow"));
        Assert.True(Book(MadeUp).Find("Weather").IsClosed);
        Assert.False(Book(GameVersions.Newest).Find("Weather").IsClosed);
    }

    [Fact]
    public void Merging_a_version_again_replaces_what_its_pre_release_said()
    {
        var unchanged = FactsOf(GameVersions.Newest);

        Merge(MadeUpFacts());
        Merge(unchanged);

        Assert.DoesNotContain(": Item |", Diff(), StringComparison.Ordinal);
        Assert.Equal(unchanged.Types, FactsOf(MadeUp).Types);
    }

    [Fact]
    public void Merging_a_version_in_the_middle_leaves_the_ones_on_both_sides()
    {
        var (first, middle, last) = (GameVersions.All[0], GameVersions.All[1], GameVersions.All[2]);
        var (before, facts, after) = (FactsOf(first), FactsOf(middle), FactsOf(last));

        Merge(
            facts with
            {
                Shapes = facts.Shapes.Replace("Item\tFuelQuality\t", "Item\tFuel\t", StringComparison.Ordinal),
            },
            middle
        );

        Assert.Equal(before, FactsOf(first));
        Assert.Equal(after, FactsOf(last));
        Assert.Equal(last, Book(middle).Find("Item").History.FindLater("FuelQuality"));
    }

    [Fact]
    public void The_command_reads_a_folder_of_schemas_and_counts_what_changed()
    {
        WriteSchema("'Blocks': { 'type': 'array', 'items': { 'type': 'string' } }, 'Weight': { 'type': 'integer' }");

        var (exitCode, output) = Run($"{MadeUp}");

        Assert.Equal(0, exitCode);
        Assert.Contains($"Keys and forms in {MadeUp}: 1 new, 0 changed, 2 gone.", output, StringComparison.Ordinal);
        Assert.EndsWith($"\n{MadeUp}\n", home.Read("game/versions.tsv"), StringComparison.Ordinal);
        Assert.Contains("Weight", Book(MadeUp).Find("BlockGroup").Keys);
    }

    [Fact]
    public void Schemas_that_lack_a_part_make_no_list_whole()
    {
        WriteSchema("'Light': { '$ref': 'common.json#/definitions/ColorLight' }");

        Assert.Contains("such as ColorLight", Run($"{MadeUp}").Output, StringComparison.Ordinal);
        Assert.False(Book(MadeUp).Find("ColorLight").IsClosed);
    }

    [Theory]
    [InlineData("0.8.1", "", 2)]
    [InlineData("next", "", 2)]
    [InlineData("0.8", ",", 1)]
    public void A_wrong_version_or_a_broken_schema_changes_nothing(string version, string properties, int exitCode)
    {
        WriteSchema(properties);

        Assert.Equal(exitCode, Run(version).ExitCode);
        Assert.Equal("", Diff());
    }

    [SharedFact]
    public void The_rows_that_credit_only_the_february_schemas_are_what_the_distiller_makes_of_those()
    {
        foreach (var archive in new[] { "game/schemas-2026.02.19.tar.gz", "game/common-schema-2026.01.24.tar.gz" })
        {
            using var stream = new GZipStream(File.OpenRead(SharedData.PathOf(archive)), CompressionMode.Decompress);
            TarFile.ExtractToDirectory(stream, home.Root, overwriteFiles: true);
        }

        var distilled = SchemaDistiller.Distil(home.PathOf("schemas"), new()).Shapes.Split('\n');

        Assert.Empty(
            FactTable
                .Read("shapes/assets")
                .Where(row => row["source"] == "schemas-feb")
                .Select(row => $"{row["shape"]}\t{row["key"]}\t{row["type"]}\t{row["traits"]}".TrimEnd('\t'))
                .Except(distilled)
        );
    }

    public void Dispose() => home.Dispose();

    /// <summary>The newest version with a key added, one changed and one gone, and with a new type of asset.</summary>
    private SchemaFacts MadeUpFacts()
    {
        var facts = FactsOf(GameVersions.Newest);
        var shapes = facts
            .Shapes.Split('\n')
            .Where(row => !row.StartsWith("Item\tFuelQuality\t", StringComparison.Ordinal))
            .Select(row =>
                row.StartsWith("Item\tMaxStack\t", StringComparison.Ordinal)
                    ? "Item\tMaxStack\tint(1..999)\tinherited"
                    : row
            );
        return new(
            facts.Types + "\nSpell\tServer/Spells/\t.json",
            string.Join('\n', [.. shapes, "Item\tGlow\tnumber(0..1)\tinherited", "Spell\tPower\tint"])
        );
    }

    /// <summary>What the schemas of a version would be distilled into, if the tables are right.</summary>
    private SchemaFacts FactsOf(Version version)
    {
        return new(
            Rows("game/shapes/types.tsv", ["type", "folder", "extension", "builtIn"], row => true),
            Rows(Assets, ["shape", "key", "type", "traits"], row =>
                row["key"] + row["type"] != "" || row["traits"] == ""
            )
        );

        string Rows(string path, string[] columns, Func<Fact, bool> isDistilled) =>
            string.Join(
                '\n',
                from row in FactTable.Parse(home.Read(path))
                where row.HoldsFor(version) && isDistilled(row)
                select string.Join('\t', columns.Select(column => row[column]))
            );
    }

    private void Merge(SchemaFacts facts, Version? version = null) =>
        new GameUpdate(home.PathOf("game"), version ?? MadeUp, TextWriter.Null).Merge(facts, "A made-up server");

    private ShapeBook Book(Version version) =>
        new(new(version), ShapeTables.BuiltIn with { Assets = new(home.Read(Assets)) });

    private string Diff() =>
        string.Concat(
            from table in Tables
            let before = File.ReadAllLines(Repository.PathOf($"game/{table}.tsv"))
            let after = File.ReadAllLines(home.PathOf($"game/{table}.tsv"))
            from line in before
                .Except(after)
                .Select(gone => $"- {gone}")
                .Concat(after.Except(before).Select(added => $"+ {added}"))
            select $"{line[..2]}{table}: {line[2..].Replace("\t", " | ", StringComparison.Ordinal).TrimEnd()}\n"
        );

    private void WriteSchema(string properties) =>
        home.Write(
            "Schema/BlockGroup.json",
            $"{{ 'type': 'object', 'additionalProperties': false, 'hytale': {{ 'path': 'Item/Groups', 'extension': '.json' }}, 'properties': {{ {properties} }} }}".Replace(
                '\'',
                '"'
            )
        );

    private (int ExitCode, string Output) Run(string version)
    {
        using var output = new StringWriter();
        var exitCode = DistilCommand.Run(
            [version, home.PathOf("Schema"), "A made-up server"],
            home.PathOf("game"),
            output
        );
        return (exitCode, output.ToString());
    }
}
