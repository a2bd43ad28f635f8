using System.Text.RegularExpressions;
using AssetGen.Game;
using AssetGen.Game.Shapes;

namespace AssetGen.Tests.Game;

/// <summary>A row that cannot be read, or that names nothing, would be passed over in silence.</summary>
public sealed partial class ShapeTableTests
{
    private static readonly string[] Described = ["assets", "files"];
    private static readonly List<Fact> DescribedRows = [.. Described.SelectMany(Read)];
    private static readonly HashSet<string> Shapes = [.. DescribedRows.Select(row => row["shape"])];

    public static TheoryData<string> Tables => [.. Described, "refinements"];

    [Theory]
    [MemberData(nameof(Tables))]
    public void Every_row_can_be_read_and_stands_with_the_others_of_its_shape(string table)
    {
        var book = new TargetGame(GameVersions.Newest).Shapes;
        var (rows, indexed) = (Read(table), ShapeTable.BuiltInNamed(table));

        Assert.DoesNotContain(rows, row =>
            (row["type"] != "" && book.Parse(row["type"]) is null) || Traits.None.Apply(row["traits"]) is null
        );
        Assert.Empty(
            rows.CountBy(row => row["shape"])
                .Where(shape => indexed.RowsOf(shape.Key).Count != shape.Value)
                .Select(shape => shape.Key)
        );
    }

    [Theory]
    [MemberData(nameof(Tables))]
    public void Every_shape_and_type_of_asset_that_a_row_names_exists(string table)
    {
        var types = Read("types").Select(row => row["type"]).ToHashSet();

        // The schemas themselves name stores that have no folder, as the type of a nested object's Parent.
        var notations = Read(table)
            .Where(row => !DistilledSource().IsMatch(row["source"]) && row["key"] != "Parent")
            .Select(row => row["type"])
            .ToList();

        Assert.Empty(notations.SelectMany(type => Ids().Matches(type)).Select(id => id.Groups[1].Value).Except(types));
        Assert.Empty(
            notations
                .SelectMany(type => Names().Matches(Brackets().Replace(type, "")))
                .Select(name => name.Value)
                .Except(Shapes)
        );
    }

    [Fact]
    public void Every_key_that_is_refined_is_one_that_the_game_has()
    {
        var keys = DescribedRows
            .Where(row => row["type"] != "")
            .Select(Place)
            .Concat(Shapes.Select(shape => shape + " "));

        Assert.Empty(Read("refinements").Select(Place).Except(keys));

        static string Place(Fact row) => $"{row["shape"]} {row["key"]}";
    }

    [SharedFact]
    public void Every_asset_of_the_game_has_a_shape()
    {
        var game = new TargetGame(GameVersions.Newest);
        var assets = File.ReadLines(SharedData.PathOf("game/paths.txt"))
            .Where(path => path.StartsWith("Server/", StringComparison.Ordinal));

        Assert.DoesNotContain(assets, path =>
            game.AssetTypes.Of(path) is not { } type
            || game.Shapes.Find(type.Name) is not { Alias: null } shape
            || (shape.Keys.Count == 0 && shape.Selector is null)
        );
    }

    /// <summary>Read as alternatives, the forms of a selector are told apart by their keys, and the wrong one is taken.</summary>
    [Fact]
    public void No_key_takes_the_forms_of_a_selector_as_plain_alternatives()
    {
        var forms = DescribedRows.Where(row => row["key"].Contains('=')).Select(row => row["type"]).ToHashSet();

        Assert.Empty(
            from row in DescribedRows
            where Names().Matches(Brackets().Replace(row["type"], "")).Count(name => forms.Contains(name.Value)) > 1
            select $"{row["shape"]} {row["key"]}"
        );
    }

    [Fact]
    public void A_prefabs_path_has_its_roots_and_its_spellings()
    {
        var book = new TargetGame(GameVersions.Newest).Shapes;

        var path = Assert.IsType<PrefabType>(book.Find("WeightedPathAsset").Keys["Path"].Type);

        Assert.Equal(
            ("Server/Prefabs/", PrefabSpellings.File | PrefabSpellings.Folder),
            (path.Roots[0], path.Spellings)
        );
        Assert.Null(book.Parse("prefab(Server/Prefabs/ fiel)"));
        Assert.Null(book.Parse("prefab(file)"));
    }

    [Fact]
    public void No_key_has_two_rows_for_one_version() =>
        Assert.Empty(
            from version in GameVersions.All
            from row in DescribedRows
            where row.HoldsFor(version) && row["type"] != ""
            group row by $"{version} {row["shape"]} {row["key"]}" into same
            where same.Count() > 1
            select same.Key
        );

    [Fact]
    public void Every_retired_name_is_one_that_ended_just_before_its_version() =>
        Assert.Empty(
            Read("retired")
                .Where(row => !EndsBefore(row["shape"], row["name"], row["since"]))
                .Select(row => $"{row["shape"]} {row["name"]}")
        );

    [Theory]
    [InlineData("BlockFlags", "IsUseable", "0.6")]
    [InlineData("BlockFlags", "IsUsable", "0.7")]
    [InlineData("BlockFlag", "IsUsable", "0.6")]
    [InlineData("Interaction", "Type=DestroyConditon", "0.6")]
    [InlineData("ResistanceModifier", "CalculationTyp:Additive", "0.5")]
    public void A_retired_name_that_is_misspelt_or_misdated_is_noticed(string shape, string name, string since) =>
        Assert.False(EndsBefore(shape, name, since));

    /// <summary>For <c>Key:Value</c>, the key must go on, since the tables list no values but an enum's.</summary>
    private static bool EndsBefore(string shape, string name, string since)
    {
        var version = Version.Parse(since);
        var rows = DescribedRows.FindAll(row => row["shape"] == shape && row["key"] == name.Split(':')[0]);
        var goesOn = rows.Exists(row => row.HoldsFor(version));
        return name.Contains(':') ? goesOn : !goesOn && rows.Exists(row => row.Until?.Minor == version.Minor - 1);
    }

    private static List<Fact> Read(string table) => FactTable.Read("shapes/" + table);

    [GeneratedRegex(@"^schemas-[\w.]+$")]
    private static partial Regex DistilledSource();

    [GeneratedRegex(@"\bid\((\w+)\)")]
    private static partial Regex Ids();

    [GeneratedRegex(@"\([^)]*\)")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"\b[A-Z][\w.@]*")]
    private static partial Regex Names();
}
