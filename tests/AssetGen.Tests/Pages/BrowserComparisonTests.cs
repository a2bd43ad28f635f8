using AssetGen.Pages.Markup;
using Microsoft.Playwright;

namespace AssetGen.Tests.Pages;

/// <summary>Ordinary pages, as a browser lays out their HTML and as the preview lays out the markup that they became.</summary>
public sealed class BrowserComparisonTests
{
    private const double Tolerance = 4;

    /// <summary>An inline element's box is as high as its letters and a label's as its line, so only their middles count.</summary>
    private const string BoxesOfPage = """
        () => {
          for (const button of document.querySelectorAll("button")) {
            button.classList.toggle("of-game", getComputedStyle(button).backgroundColor === "rgb(53, 86, 138)");
          }
          return [...document.querySelectorAll("[id]")].filter((element) => element.checkVisibility()).map((element) => {
            const { x, y, width, height } = element.getBoundingClientRect();
            return { id: element.id, x, y, width, height, isInline: getComputedStyle(element).display === "inline" };
          });
        }
        """;

    private const string BoxesOfPreview = """
        (screen) => [...screen.querySelectorAll("[title]")].map((element) => {
          const [{ x, y, width, height }, origin] = [element.getBoundingClientRect(), screen.getBoundingClientRect()];
          return { id: element.title.slice(1), x: x - origin.x, y: y - origin.y, width, height, isInline: false };
        })
        """;

    [BrowserFact]
    public async Task The_boxes_of_elements_with_ids_lie_within_a_few_pixels_of_a_browser_s()
    {
        using var project = WebPageTests.OrdinaryPages();
        await using var site = await PreviewBrowser.OpenAsync(project);
        Dictionary<string, Box[]> previews = [];
        foreach (var file in project.Files("ui").Where(file => Path.GetExtension(file) == ".html"))
        {
            await site.ShowAsync("ui");
            await site.Page.Locator(".grid > a", new() { HasTextString = "ui/" + file }).ClickAsync();
            await site.Page.GetByText("Actual size").ClickAsync();
            previews[file] = await site.Page.Locator(".ui-screen").EvaluateAsync<Box[]>(BoxesOfPreview);
        }

        Assert.Empty(site.Faults);
        List<string> misses = [];
        foreach (var (file, preview) in previews)
        {
            var boxes = await BoxesAsync(site.Page, project.PathOf("ui/" + file));
            Assert.NotEmpty(boxes);
            misses.AddRange(
                from box in boxes
                let drawn = Array.Find(preview, other => other.Id == PageIds.NameFor(box.Id))
                where drawn is null || box.DistanceTo(drawn) > Tolerance
                select $"{file}: {box}, but {drawn}"
            );
        }

        Assert.True(misses.Count == 0, string.Join('\n', misses));
    }

    private static async Task<Box[]> BoxesAsync(IPage page, string path)
    {
        await page.SetViewportSizeAsync(1280, 720);
        await page.GotoAsync(new Uri(path).AbsoluteUri);
        await page.AddStyleTagAsync(new() { Path = Repository.PathOf("tests/AssetGen.Tests/Pages/game-controls.css") });
        return await page.EvaluateAsync<Box[]>(BoxesOfPage);
    }

    public sealed record Box
    {
        public string Id { get; set; } = "";

        public double X { get; set; }

        public double Y { get; set; }

        public double Width { get; set; }

        public double Height { get; set; }

        public bool IsInline { get; set; }

        public double DistanceTo(Box other)
        {
            double[] down = IsInline
                ? [Y + Height / 2 - other.Y - other.Height / 2]
                : [Y - other.Y, Height - other.Height];
            return down.Append(X - other.X).Append(Width - other.Width).Max(Math.Abs);
        }
    }
}
