using AssetGen.Tests.Generators.World;
using Microsoft.Playwright;

namespace AssetGen.Tests.Output.Preview;

/// <summary>The pages for the world, the economy, effects and tags, in a real browser.</summary>
public sealed class ContentPageTests
{
    [BrowserFact]
    public async Task Every_kind_has_a_card_and_sounds_play()
    {
        using var project = TestProject.CopyOf(Repository.PathOf("examples/everything"));

        await Browse(project, async (page, open) =>
        {
            List<string> kinds = [];
            foreach (var name in new[] { "world", "economy", "tags", "effects" })
            {
                await open(name);
                kinds.AddRange(await page.Locator(".cards h2 small").AllTextContentsAsync());
                Assert.DoesNotContain("usual shape", await page.InnerTextAsync("main"), StringComparison.Ordinal);
            }

            Assert.Equal(
                "Veins and wild plants, Positions, Benches, Qualities, Drops, Shops, Tags, Block sets, Sounds, Particles, "
                    + "Entity effects, Damage numbers",
                string.Join(", ", kinds.Distinct())
            );
            await page.ClickAsync("h1");
            var volume = await page.EvalOnSelectorAsync<double>(
                "audio",
                "audio => new Promise((end, fail) => { audio.onended = () => end(audio.volume); audio.play().catch(fail); })"
            );
            Assert.Equal(Math.Pow(10, -3.0 / 20), volume, precision: 3);
        });
    }

    [BrowserFact]
    public async Task Positions_are_drawn_where_their_providers_put_them()
    {
        using var project = new TestProject(
            """
            positions:
              Square: { grid: square, spacing: 8 }
              Triangles: { grid: triangular, bounds: [[0, 0, 0], [7, 1, 4]] }
              Moved: { points: [[0, 0, 0], [1, 0, 0]], scale: 10, offset: [10, 0, 0] }
              Pair: { points: [[1, 0, 0], [0, 0, 1]], anchor: apply }
              Pairs: { from: Moved, cluster: Pair }
              Dense: { grid: square, spacing: 0.001 }
              Unknown: { from: Square, mask: Hills }
              Shaken: { from: Square, jitter: 3 }
            """
        );

        await Browse(project, async (page, open) =>
        {
            await open("world");
            var cards = await page.Locator(".card").AllInnerTextsAsync();
            string[] expected =
            [
                "256 points in 128 × 128",
                "36 points in 16 × 16",
                "2 points in 64 × 64",
                "2 points in 16 × 16",
                "4 points in 64 × 64",
                "too many points",
                "Not taken into account: the density Hills",
                "before jitter",
            ];
            Assert.Equal(expected.Length, cards.Count);
            Assert.All(expected.Zip(cards), pair => Assert.Contains(pair.First, pair.Second, StringComparison.Ordinal));
            var farthest = await page.EvaluateAsync<double>(
                """
                Math.max(...Points.sample(Points.assets.at(-1).json).points
                  .map(({ at, from }) => Math.hypot(...at.map((value, axis) => value - from[axis]))))
                """
            );
            Assert.InRange(farthest, 2.5, 3);
        });
    }

    [BrowserFact]
    public async Task A_vein_shows_the_yield_of_its_file()
    {
        using var project = new TestProject(
            """
            gems: { Opal: { color: "#CCC", veins: true } }
            veins:
              Clay: { block: Soil_Clay }
              Never: { block: Soil_Clay, chance: 0 }
            """
        );
        project.Write(
            "overlay/Server/WorldGen/Modifier/Measured.json",
            $$"""{ "Operations": [{ "Type": "Add", "Content": {{VeinYieldTests.MeasuredVein.Insert(1, "\"Type\": \"CaveType\",")}} }] }"""
        );

        await Browse(project, async (page, open) =>
        {
            await open("world");
            (string Vein, string Pattern)[] expected =
            [
                ("Test_Clay", @"about (3[6-9]|4[0-4])0 blocks a chunk[^$]*1 to 3 a point"),
                ("Test_Opal", @"a cluster in about (3\.[6-9]|4(\.[1-4])?) chunks"),
                ("Test_Never", "nothing"),
                ("Measured", "about 1[4-6]0 blocks a chunk"),
            ];
            foreach (var (vein, pattern) in expected)
            {
                Assert.Matches(pattern, await page.Locator(".card", new() { HasText = vein }).InnerTextAsync());
            }
        });
    }

    [BrowserFact]
    public async Task A_wild_plant_shows_how_many_there_are()
    {
        using var project = new TestProject(
            """
            plants: { Bloom: { color: "#9BD7FF", wild: { zones: Zone3, rarity: rare } } }
            crops: { Rye: { color: "#C92", wild: Zone1 } }
            """
        );

        await Browse(project, async (page, open) =>
        {
            await open("world");
            var text = await page.InnerTextAsync("main");
            Assert.Contains("one in about 2 chunks", text, StringComparison.Ordinal);
            Assert.Contains("about 8 a chunk", text, StringComparison.Ordinal);
        });
    }

    private static async Task Browse(TestProject project, Func<IPage, Func<string, Task>, Task> visit)
    {
        await using var site = await PreviewBrowser.OpenAsync(project);
        await visit(site.Page, site.ShowAsync);
        Assert.Empty(site.Faults);
    }
}
