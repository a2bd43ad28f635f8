using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Loading.Binding;
using AssetGen.Loading.Tables;

namespace AssetGen.Tests.Loading;

public sealed class NumberListTests
{
    [Theory]
    [InlineData("creatures.size", ',', "1,5", "1 5", "AG1022")]
    [InlineData("creatures.size", '\t', "1,5", "1.5", "AG1022")]
    [InlineData("creatures.size", ';', "1,5", "1.5", null)]
    [InlineData("creatures.size", ',', "1, 5", "1 5", null)]
    [InlineData("creatures.size", ',', "[1,5]", "1 5", null)]
    [InlineData("creatures.size", ',', "1.5", "1.5", null)]
    [InlineData("creatures.size", ',', "0.8,1.5", "0.8 1.5", null)]
    [InlineData("creatures.size", ',', "2,1", "2.1", null)]
    [InlineData("creatures.size", ',', "1,05", "1.05", null)]
    [InlineData("creatures.size", ',', "0,8; 1,5", "0.8 1.5", null)]
    [InlineData("creatures.size", ';', "0,8, 1,5", "0.8 1.5", null)]
    [InlineData("creatures.spawns.hours", ',', "6,18", "6 18", null)]
    [InlineData("creatures.spawns.hours", ';', "19,5", "19 5", null)]
    [InlineData("creatures.spawns.flock", ',', "1,5", "1 5", null)]
    [InlineData("crops.yields", ',', "1,500", "1 500", "AG1022")]
    [InlineData("crops.yields", ';', "1,500", "1 500", null)]
    [InlineData("sounds.randomPitch", ',', "1,5", "1.5", null)]
    [InlineData("sounds.randomPitch", ',', "-2,1", "-2 1", null)]
    [InlineData("items.iconProperties.rotation", ';', "10,20,30", "10 20 30", null)]
    [InlineData("items.iconProperties.rotation", ',', "22,5; 45; 22,5", "22.5 45 22.5", null)]
    public void A_comma_is_read_in_the_way_that_fits_the_key_and_a_doubt_is_told(
        string path,
        char separator,
        string text,
        string numbers,
        string? code
    )
    {
        var names = path.Split('.');
        var recordKeys = RecordKeys.Of(Kinds.Find(names[0])!.Type);
        foreach (var inner in names[1..^1])
        {
            var value = recordKeys.Find(inner)!.Value;
            recordKeys = RecordKeys.Of((value.Element ?? value).Type);
        }

        var (diagnostics, position) = (new DiagnosticBag(), SourcePosition.Of("table.csv"));
        Entry entry = new(names[^1], position, new CellNode(text, separator, position));

        var read = (Array)new Binder(diagnostics).BindOptions(recordKeys, [entry], position).Given[0].Value!;

        Assert.Equal(
            numbers,
            string.Join(' ', read.Cast<object>().Select(number => FormattableString.Invariant($"{number}")))
        );
        Assert.Equal(code, diagnostics.ToList().SingleOrDefault()?.Code);
    }

    [Theory]
    [InlineData("id,color,set.Scale\nA,#112233,NaN", "warning AG1027")]
    [InlineData("id,color,name\nA,#112233,Jade\u001B[0m", "warning AG1027")]
    [InlineData("id;color;set.MaxDurability\nA;#112233;1.500", "error AG1201")]
    public void What_an_export_has_left_or_made_doubtful_is_not_built_in_silence(string table, string expected)
    {
        using var project = new TestProject("");
        project.Write("definitions/gems.csv", table);

        Assert.Equal([expected], project.Findings().Select(found => $"{found.Severity} {found.Code}"));
    }

    [Fact]
    public void The_doubt_names_the_cell_and_both_cures()
    {
        using var project = new TestProject("");
        project.Write("definitions/creatures.csv", "id,parent,size\nBig_Wolf,Wolf_Black,\"1,5\"");

        var doubt = Assert.Single(project.Findings(), found => found.Code == "AG1022");

        Assert.Equal("'1,5' could be [1.5] or [1, 5], and is read as [1, 5] (row 2, column C)", doubt.Message);
        Assert.Equal("Write 1.5 if the comma is part of a number, or 1, 5 with the space if it parts two.", doubt.Hint);
    }
}
