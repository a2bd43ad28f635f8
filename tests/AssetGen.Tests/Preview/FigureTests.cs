using AssetGen.Tests.Generators.World;
using static Microsoft.Playwright.Assertions;

namespace AssetGen.Tests.Preview;

/// <summary>Models, sounds, positions and estimates of veins, in a real browser.</summary>
public sealed class FigureTests
{
    [BrowserFact]
    public async Task A_sound_plays_at_its_volume()
    {
        using var project = TestProject.CopyOf(Repository.PathOf("examples/everything"));
        await using var site = await PreviewBrowser.OpenAsync(project);

        await site.ShowAsync("effects?group=Sounds");
        await site.Page.Locator(".grid > a").First.ClickAsync();
        var volume = await site
            .Page.Locator("audio")
            .First.EvaluateAsync<double>(
                "audio => new Promise((end, fail) => { audio.onended = () => end(audio.volume); audio.play().catch(fail); })"
            );

        Assert.Equal(Math.Pow(10, -3.0 / 20), volume, precision: 3);
        Assert.Empty(site.Faults);
    }

    [BrowserFact]
    public async Task A_hitbox_is_drawn_over_its_model()
    {
        using var project = TestProject.CopyOf(Repository.PathOf("examples/homestead"));
        await using var site = await PreviewBrowser.OpenAsync(project);
        var boxes = project.Build().Asset("Homestead_Oak_Chair", "Item/Block/Hitboxes")["Boxes"]!.AsArray().Count;

        await site.ShowAsync("furniture?q=oak+chair");
        await site.Page.Locator(".grid > a").First.ClickAsync();

        await Expect(site.Page.Locator(".hitbox")).ToHaveCountAsync(6 * boxes);
        Assert.NotEqual(0, await site.Page.Locator(".face").CountAsync());
        Assert.Empty(site.Faults);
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

        await using var site = await PreviewBrowser.OpenAsync(project);

        (string Name, string Words)[] expected =
        [
            ("Square", "256 points in 128 × 128"),
            ("Triangles", "36 points in 16 × 16"),
            ("Moved", "2 points in 64 × 64"),
            ("Pair", "2 points in 16 × 16"),
            ("Pairs", "4 points in 64 × 64"),
            ("Dense", "too many points"),
            ("Unknown", "Not taken into account: the density Hills"),
            ("Shaken", "before jitter"),
        ];
        var ids = await site.Page.EvaluateAsync<string[]>("Points.assets.map((asset) => asset.id)");
        foreach (var (name, words) in expected)
        {
            await site.ExpectAsync("world/" + ids.Single(id => id.EndsWith(name, StringComparison.Ordinal)), words);
        }

        var farthest = await site.Page.EvaluateAsync<double>(
            """
            Math.max(...Points.sample(Points.assets.at(-1).json).points
              .map(({ at, from }) => Math.hypot(...at.map((value, axis) => value - from[axis]))))
            """
        );
        Assert.InRange(farthest, 2.5, 3);
        Assert.Empty(site.Faults);
    }

    [BrowserFact]
    public async Task A_vein_and_a_wild_plant_show_the_yield_of_their_files()
    {
        using var project = new TestProject(
            """
            gems: { Opal: { color: "#CCC", veins: true } }
            plants: { Bloom: { color: "#9BD7FF", wild: { zones: Zone3, rarity: rare } } }
            veins:
              Clay: { block: Soil_Clay }
              Never: { block: Soil_Clay, chance: 0 }
            """
        );
        project.Write(
            "overlay/Server/WorldGen/Modifier/Measured.json",
            $$"""{ "Operations": [{ "Type": "Add", "Content": {{VeinYieldTests.MeasuredVein.Insert(1, "\"Type\": \"CaveType\",")}} }] }"""
        );
        await using var site = await PreviewBrowser.OpenAsync(project);

        (string Id, string Pattern)[] expected =
        [
            ("Test_Clay", "about (3[6-9]|4[0-4])0 blocks a chunk.*1 to 3 a point"),
            ("Test_Opal", @"a cluster in about (3\.[6-9]|4(\.[1-4])?) chunks"),
            ("Test_Never", "Yield nothing"),
            ("Measured", "about 1[4-6]0 blocks a chunk"),
            ("Test_Wild_Bloom", "one in about 2 chunks"),
        ];
        foreach (var (id, pattern) in expected)
        {
            Assert.Matches(pattern, await site.ReadAsync("world/" + id));
        }

        Assert.Empty(site.Faults);
    }
}
