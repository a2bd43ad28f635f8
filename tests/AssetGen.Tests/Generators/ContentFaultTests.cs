using System.Text.RegularExpressions;
using AssetGen.Game;

namespace AssetGen.Tests.Generators;

/// <summary>The faults that only a definition shows. In each case, a caret marks where the finding must point.</summary>
public sealed partial class ContentFaultTests
{
    private const string Tin = "metals: { Tin: { color: '#CCC', ";
    private const string Barter = "input: Ore_Iron, output: Ore_Gold";

    [Theory]
    [InlineData("veins: { ^Tin: }", "AG7001", "no ore blocks or gem 'Tin'")]
    [InlineData(Tin + "exclude: shale, veins: { rocks: [stone, ^shale] } } }", "AG7001", "no ore block in shale")]
    [InlineData(Tin + "include: dust, ^block: true } }", "AG7001", "no ingot")]
    [InlineData(Tin + "include: dust, ^gear: true } }", "AG7001", "no ingot, alloy or gem")]
    [InlineData(Tin + "veins: { spacing: ^0.009 } } }", "AG7101", "stall")]
    [InlineData(Tin + "veins: { height: ^[80, 10] } } }", "AG1005", "lesser number first")]
    [InlineData(Tin + "veins: { depth: ^[1, 2, 3] } } }", "AG1005", "'depth' takes one number, or two")]
    [InlineData(Tin + "veins: { height: [10, ^400] } } }", "AG1005", "from 0 to 319")]
    [InlineData(Tin + "gear: ^7 } }", "AG1005", "from 1 to 6")]
    [InlineData("gear: { ^Gold: { madeOf: Ingredient_Bar_Gold } }", "AG1008", "'color'")]
    [InlineData("positions: { ^P: { jitter: 2 } }", "AG1008", "'grid' or 'points' or 'from'")]
    [InlineData("positions: { P: { points: ^[1, 2, 3] } }", "AG1005", "a list of points")]
    [InlineData("positions: { P: { points: [[1, ^x, 3]] } }", "AG1005", "a whole number")]
    [InlineData("positions: { P: { grid: square, offset: ^[1, 2] } }", "AG1005", "three numbers")]
    [InlineData("positions: { P: { grid: square, scale: ^[1, 2] } }", "AG1005", "one number, or three")]
    [InlineData("positions: { P: { grid: square, bounds: ^[[1, 2, 3]] } }", "AG1005", "two corners")]
    [InlineData("positions: { P: { from: ^Q } }", "AG7102", "no positions 'Q'")]
    [InlineData("positions: { P: { from: Q }, Q: { grid: square, cluster: ^P } }", "AG7002", "P -> Q -> P")]
    [InlineData("items: { ^Coin: }", "AG1008", "'color' or 'texture'")]
    [InlineData("items: { Coin: { color: '#CCC', ^recipe: { time: 2 } } }", "AG1008", "'input'")]
    [InlineData("blocks: { B: { color: '#CCC', material: wood, toolTier: ^2 } }", "AG7003", "no pickaxe")]
    [InlineData("palettes: { P: { colors: { ^a=b: '#CCC' } } }", "AG1010", "cannot end an id")]
    [InlineData("palettes: { P: { colors: ^{} } }", "AG1008", "needs a colour")]
    [InlineData("benches: { B: { fuel: ^Fuel } }", "AG7003", "on a crafting bench")]
    [InlineData("benches: { B: { categories: [A, ^a] } }", "AG1009", "the category 'a'")]
    [InlineData("drops: { D: [^{ chance: 5 }] }", "AG1008", "'item' or 'list'")]
    [InlineData("drops: { D: { oneOf: ^[{ item: Ore_Iron, weight: 0 }] } }", "AG1005", "every weight")]
    [InlineData("shops: { S: { trades: { " + Barter + ", stock: ^[1, 2] } } }", "AG1005", "outside a pool")]
    [InlineData("shops: { S: { pools: { slots: ^2, trades: { " + Barter + " } } } }", "AG1005", "more slots")]
    [InlineData("sounds: { S: ^assets/none.wav }", "AG2001", "no file 'assets/none.wav'")]
    [InlineData("sounds: { S: ^assetgen.yaml }", "AG7202", "not an Ogg, WAV, MP3 or FLAC")]
    [InlineData("sounds: { S: ^../outside.wav }", "AG1010", "leads out of its folder")]
    [InlineData("sounds: { S: ^'concat:a.wav' }", "AG1010", "':'")]
    [InlineData("sounds: { S: { files: Sounds/A.ogg, randomPitch: ^[1, 2] } }", "AG1005", "either side of 0")]
    [InlineData("particles: { P: ^sparkles }", "AG1005", "one of sparks, smoke, glow, burst")]
    [InlineData("particles: { P: { spawners: { texture: ^smok } } }", "AG2001", "smok.png")]
    [InlineData("particles: { P: { spawners: [^{ burst: true }] } }", "AG1008", "'count'")]
    [InlineData("particles: { P: { spawners: { frames: [{ at: 5 }, ^{ at: 5 }] } } }", "AG1009", "this frame")]
    [InlineData("damageNumbers: { A: { aliases: fire }, B: { aliases: ^Fire } }", "AG1009", "the alias 'fire'")]
    [InlineData("damageNumbers: { ^'A|B': }", "AG1010", "'|'")]
    [InlineData("tags: { 'm:a': ^'#b', 'm:b': Ore_Iron }", "AG7401", "no tag 'hytale:b'")]
    [InlineData("tags: { a: ^'#b', b: { type: block } }", "AG7402", "of type block")]
    [InlineData("tags: { a: [Ore_Iron, ^'#a'] }", "AG7002", "hytale:a -> hytale:a")]
    [InlineData("tags: { a: ^Ore_* }", "AG7403", "matches 'Ore_*'")]
    [InlineData("tags: { a: ^'m:b' }", "AG1010", "not the id of an asset")]
    [InlineData("tags: { a: , ^'Hytale:a': }", "AG1009", "the tag 'hytale:a'")]
    [InlineData("tags: { ^'m:../../a': }", "AG1010", "leads out of its folder")]
    public void A_fault_is_reported_once_where_it_is_written(string marked, string code, string message)
    {
        using var project = new TestProject(marked.Replace("^", ""));

        var finding = Assert.Single(project.Findings());
        Assert.Equal((code, 1, marked.IndexOf('^') + 1), (finding.Code, finding.Line, finding.Column));
        Assert.Contains(message, finding.Message, StringComparison.Ordinal);
    }

    [SharedTheory]
    [InlineData("veins: { V: { block: ^Nope } }")]
    [InlineData("gear: { G: { color: '#CCC', include: sword, madeOf: ^Nope } }")]
    [InlineData(Tin + "gear: { quality: ^Nope } } }")]
    [InlineData("items: { I: { color: '#CCC', recipe: [Ore_Iron, ^2x Nope] } }")]
    [InlineData("blocks: { B: { color: '#CCC', stores: ^4x Nope } }")]
    [InlineData("blocks: { B: { color: '#CCC', drops: { list: ^Nope } } }")]
    [InlineData("palettes: { P: { colors: { A: '#CCC' }, block: { quality: ^Nope } } }")]
    [InlineData("benches: { B: { upgrades: ^Nope } }")]
    [InlineData("benches: { B: { type: processing, fuel: ^Nope } }")]
    [InlineData("qualities: { Q: { color: '#CCC', particles: ^Nope } }")]
    [InlineData("drops: { D: { oneOf: ^Nope } }")]
    [InlineData("shops: { S: { pools: { trades: { input: Ore_Iron, output: ^Nope } } } }")]
    [InlineData("sounds: { S: ^Sounds/Nope.ogg }")]
    [InlineData("particles: { P: { spawners: { texture: ^Particles/Nope.png } } }")]
    [InlineData("effects: { E: { sound: ^Nope } }")]
    [InlineData("effects: { E: { particles: ^Nope } }")]
    [InlineData("tags: { a: { type: sound, values: ^Nope } }")]
    public void A_name_that_the_game_lacks_is_reported_where_it_is_written(string marked)
    {
        using var project = new TestProject(marked.Replace("^", ""));

        var findings = project.Findings("--game", SharedData.PathOf("game/paths.txt"));

        var finding = Assert.Single(findings, found => found.Message.Contains("Nope", StringComparison.Ordinal));
        Assert.Equal((1, marked.IndexOf('^') + 1), (finding.Line, finding.Column));
    }

    [Fact]
    public void No_value_in_place_of_another_gives_an_exception()
    {
        string[] values =
        [
            "[]",
            "{}",
            "false",
            "true",
            "''",
            "~",
            "-1",
            "0",
            "1e308",
            "[[]]",
            "[3, 2, 1, 0]",
            "3x",
            "'#'",
            "a/b",
        ];
        using var project = TestProject.CopyOf(Repository.PathOf("examples/everything"));
        var files = project
            .Files("definitions")
            .ToDictionary(name => "definitions/" + name, name => project.Read("definitions/" + name));
        var random = new Random(2026);
        for (var round = 0; round < 150; round++)
        {
            foreach (var (path, yaml) in files)
            {
                project.Write(
                    path,
                    Value()
                        .Replace(yaml, value => random.Next(8) == 0 ? values[random.Next(values.Length)] : value.Value)
                );
            }

            var outcome = project.Run("check", "--format", "json");
            Assert.True(outcome.ExitCode is 0 or 1, $"Round {round}: {outcome.Error}");

            // The count of files that were only parsed is about the whole pack, so it stands at the manifest.
            Assert.All(outcome.Findings.Where(finding => finding.Code != "AG3727"), finding =>
                Assert.EndsWith(".yaml", finding.File, StringComparison.Ordinal)
            );
        }
    }

    [GeneratedRegex("""(?<=\w: )(\[[^\[\]{}\n]*\]|\{[^\[\]{}\n]*\}|"[^"]*"|[^\[\]{},\n]+)""")]
    private static partial Regex Value();
}
