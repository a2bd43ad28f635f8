using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace AssetGen.Tests.Output.Preview;

/// <summary>The site in headless Chromium, opened from disk.</summary>
public sealed class PreviewTests
{
    [BrowserFact]
    public async Task Items_are_searched_filtered_and_followed_through_their_recipes_by_keyboard()
    {
        using var project = TestProject.CopyOf(Repository.PathOf("examples/gemworks"));
        await using var site = await PreviewBrowser.OpenAsync(project);
        var (page, tiles, detail) = (site.Page, site.Page.Locator(".grid > a"), site.Page.Locator("aside"));

        await page.GetByLabel("Category")
            .SelectOptionAsync(new SelectOptionValue { Label = "Gemworks › Precious Stones" });
        await Expect(tiles).ToHaveTextAsync(["Garnet"]);
        await tiles.ClickAsync();
        await Expect(detail.Locator(".tooltip strong")).ToHaveTextAsync(["Garnet", "Granat"]);
        await Expect(detail.GetByText("deep red", new() { Exact = true }).First)
            .ToHaveCSSAsync("color", "rgb(194, 24, 51)");
        await Expect(detail).ToContainTextAsync("definitions/materials.yaml(14,3)");
        await Expect(detail.Locator(".swatch")).ToHaveCountAsync(4);

        await page.GetByLabel("Category").SelectOptionAsync("");
        await page.Keyboard.PressAsync("/");
        await page.Keyboard.TypeAsync("ingot");
        await Expect(tiles).ToHaveTextAsync(["Tin Ingot", "Pewter Ingot"]);
        foreach (var key in new[] { "Tab", "Tab", "ArrowRight", "Enter" })
        {
            await page.Keyboard.PressAsync(key);
        }

        await Expect(detail.Locator("h2")).ToHaveTextAsync("Ingredient_Bar_Pewter");
        await detail.GetByLabel("3 × Tin Ingot").PressAsync("Enter");
        await Expect(detail.Locator("section", new() { HasText = "Used in" }).GetByLabel("2 × Pewter Ingot"))
            .ToBeVisibleAsync();
        await page.Keyboard.PressAsync("Escape");
        await Expect(tiles.First).ToBeFocusedAsync();
        Assert.Empty(site.Faults);
    }

    [BrowserFact]
    public async Task Text_from_a_pack_is_never_html()
    {
        const string Hostile = "<img src=x onerror=alert(1)></script><script>alert(2)</script>";
        using var folder = new TestProject();
        folder.Write("pack/manifest.json", $$"""{ "Name": "{{Hostile}}" }""");
        folder.Write(
            "pack/Server/Item/Items/A.json",
            $$"""{ "Categories": ["{{Hostile}}"], "Icon": "javascript:alert(3)", "Recipe": { "Input": [{ "ItemId": "{{Hostile}}" }, null, 5] } }"""
        );
        folder.Write(
            "pack/Server/Item/Items/Odd.json",
            """{ "Parent": "Odd", "Categories": 3, "BlockType": "x", "Tags": [1], "Recipe": true }"""
        );
        folder.Write("pack/Server/Item/Items/Broken.json", "{");
        folder.Write(
            "pack/Server/Languages/en-US/server.lang",
            $"items.A.name = {Hostile}\nitems.A.description = <b><color is=\"red;x\">{Hostile}"
        );
        await using var site = await PreviewBrowser.OpenAsync(folder, "pack");

        await site.Page.Locator(".grid > a").Last.ClickAsync();
        await site.Page.Locator(".grid > a").First.ClickAsync();

        await Expect(site.Page.Locator("h1")).ToHaveTextAsync(Hostile);
        await Expect(site.Page.Locator(".tooltip strong")).ToHaveTextAsync(Hostile);
        await Expect(site.Page.Locator("body img, body script")).ToHaveCountAsync(0);
        Assert.Empty(site.Faults);
    }

    [BrowserFact]
    public async Task Every_page_of_every_example_fits_a_phone_in_light_and_dark()
    {
        foreach (string name in Examples.ExampleTests.Names)
        {
            using var project = TestProject.CopyOf(Repository.PathOf("examples/" + name));
            await using var site = await PreviewBrowser.OpenAsync(project);
            await site.Page.SetViewportSizeAsync(360, 700);
            foreach (var link in await site.Page.Locator("#pages a").AllAsync())
            {
                await link.ClickAsync();
                await Expect(link).ToHaveAttributeAsync("aria-current", "page");
                Assert.True(
                    await site.Page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"),
                    $"{name}: {site.Page.Url}"
                );
            }

            await Expect(site.Page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(243, 244, 247)");
            await site.Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
            await Expect(site.Page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(21, 24, 30)");
            Assert.Empty(site.Faults);
        }
    }

    [BrowserFact]
    public async Task Of_thousands_of_items_only_those_near_the_screen_are_drawn()
    {
        using var project = new TestProject(
            "icons: false\nmetals:\n"
                + string.Concat(Enumerable.Range(0, 780).Select(number => $"  M{number}: {{ color: '#123' }}\n"))
        );
        await using var site = await PreviewBrowser.OpenAsync(project);

        await Expect(site.Page.GetByRole(AriaRole.Status)).ToHaveTextAsync("7020 of 7020 items");
        Assert.InRange(await site.Page.Locator(".grid > a").CountAsync(), 1, 500);
        await site.Page.GetByLabel("Search items").FillAsync("m779 ingot");
        await Expect(site.Page.Locator(".grid > a")).ToContainTextAsync(["M779 Ingot"]);
    }
}
