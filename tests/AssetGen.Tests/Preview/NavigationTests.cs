using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace AssetGen.Tests.Preview;

/// <summary>Searching, languages and addresses, in a real browser.</summary>
public sealed class NavigationTests
{
    [BrowserFact]
    public async Task Only_the_chosen_language_is_shown_and_english_in_its_place_is_marked_and_counted()
    {
        using var project = Armoury(others: 1);
        await using var site = await PreviewBrowser.OpenAsync(project, "pack");
        var page = site.Page;

        await site.ShowAsync("items/Sword");
        await page.GetByLabel("Language").SelectOptionAsync("fr-FR");

        await Expect(page.Locator("h1")).ToHaveTextAsync("Épée");
        await Expect(page.Locator(".tooltip")).ToHaveTextAsync(["Very sharp"]);
        await Expect(page.Locator(".untranslated")).ToHaveTextAsync(["Very sharp"]);
        await Expect(page.GetByText("sharp", new() { Exact = true })).ToHaveCSSAsync("color", "rgb(194, 24, 51)");
        await Expect(page.Locator(".notice")).ToContainTextAsync("1 of 2 texts are not fully translated into fr-FR");
        await page.GetByText("See which").ClickAsync();
        await Expect(page.Locator("section tbody td:first-child")).ToHaveTextAsync(["server.items.Sword.description"]);
        await site.ExpectAsync("items?q=epee&lang=fr-FR", "1 of 2 items Épée");
        await site.ExpectAsync("home?q=EPEE", "Sword Item");
        Assert.Empty(site.Faults);
    }

    [BrowserFact]
    public async Task A_project_s_text_that_is_translated_only_in_part_is_marked()
    {
        using var project = TestProject.CopyOf(Repository.PathOf("examples/gemworks"));
        await using var site = await PreviewBrowser.OpenAsync(project);

        await site.ShowAsync("items?q=zinn&lang=de-DE");

        var marked = await site.Page.Locator(".grid .untranslated").AllTextContentsAsync();
        Assert.Contains("Zinn Dust", marked);
        Assert.Contains("Zinnbarren", (await site.Page.Locator(".grid > a").AllTextContentsAsync()).Except(marked));
    }

    [BrowserFact]
    public async Task Back_and_reload_keep_the_search_the_filter_the_language_and_the_place()
    {
        using var project = Armoury(others: 400);
        await using var site = await PreviewBrowser.OpenAsync(project, "pack");
        var page = site.Page;
        var tile = page.Locator(".grid > a", new() { HasText = "Nail 399" });

        await site.ShowAsync("items");
        await page.GetByLabel("Language").SelectOptionAsync("fr-FR");
        await page.GetByLabel("Category").SelectOptionAsync("Items.Tools");
        await page.GetByLabel("Search items").FillAsync("nail");
        await page.EvaluateAsync("Lists.extendUntil(() => false)");
        await tile.ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync("Nail 399");

        await page.GoBackAsync();
        await ExpectList();
        await Expect(tile).ToBeFocusedAsync();
        await page.ReloadAsync();
        await ExpectList();

        // A link that is opened elsewhere has no history to lean on.
        await site.LoadAsync(new Uri(page.Url).Fragment[1..]);
        await ExpectList();
        await tile.ClickAsync();
        await page.ReloadAsync();
        await page.Keyboard.PressAsync("Escape");
        await ExpectList();
        Assert.Empty(site.Faults);

        async Task ExpectList()
        {
            await Expect(page.GetByLabel("Search items")).ToHaveValueAsync("nail");
            await Expect(page.GetByLabel("Category")).ToHaveValueAsync("Items.Tools");
            await Expect(page.GetByLabel("Language")).ToHaveValueAsync("fr-FR");
            await Expect(tile).ToBeInViewportAsync();
        }
    }

    [BrowserFact]
    public async Task A_dead_or_malformed_link_says_so_and_the_keyboard_reaches_an_item()
    {
        using var project = Armoury(others: 3);
        await using var site = await PreviewBrowser.OpenAsync(project, "pack");

        await site.ExpectAsync("items/Gone", "Not found", "Items has nothing called Gone");
        await site.ExpectAsync("items/%E0%A4%A", "Items has nothing called %E0%A4%A");
        await site.ExpectAsync("constructor/x", "There is no page called constructor");
        await site.ExpectAsync("items?q=%&group=none&lang=xx&at=far", "0 of 4 items");

        await site.ShowAsync("items");
        await site.Page.Keyboard.PressAsync("/");
        await site.Page.Keyboard.TypeAsync("nail");
        foreach (var key in new[] { "Tab", "Tab", "ArrowRight", "Enter" })
        {
            await site.Page.Keyboard.PressAsync(key);
        }

        await Expect(site.Page.GetByRole(AriaRole.Heading, new() { Name = "Nail 1" })).ToBeFocusedAsync();
        Assert.Empty(site.Faults);
    }

    [BrowserFact]
    public async Task An_author_s_script_adds_a_page_and_the_site_works_from_a_folder_of_a_host()
    {
        using var project = new TestProject("metals: { Tin: { color: '#CCC9C6' } }");
        project.Write(
            "templates/preview/pages/bars.js",
            """
            Cards.addPage({ id: "bars", title: "Bars", order: 5, groups: [{
              name: "Ingots",
              assets: Pack.items.filter((item) => item.id.includes("Bar")),
              draw: (json, item) => [Cards.slots([{ ItemId: item.id }]), Cards.facts({ Stack: json.MaxStack }), Recipes.making(item).map(Recipes.draw)],
            }] });
            """
        );
        await using var site = await PreviewBrowser.OpenAsync(project);

        // The browser is offline, and is handed each file in place of a server's answer.
        const string Host = "http://localhost/wiki/";
        await site.Page.RouteAsync(Host + "**", route =>
            route.FulfillAsync(
                new() { Path = project.PathOf("generated/preview/" + route.Request.Url[Host.Length..].Split('#')[0]) }
            )
        );
        await site.Page.GotoAsync(Host + "index.html");

        await site.ExpectAsync("bars", "1 × Tin Ingot Stack 100 1 × Tin Ore → 1 × Tin Ingot");
        await Expect(site.Page.Locator("main img").First).ToHaveJSPropertyAsync("naturalWidth", 64);
        Assert.Empty(site.Faults);
    }

    [BrowserFact]
    public async Task Every_page_and_article_of_the_examples_fits_a_phone_and_has_no_dead_link()
    {
        foreach (var name in new[] { "everything", "homestead", "plugin" })
        {
            using var project = TestProject.CopyOf(Repository.PathOf("examples/" + name));
            await using var site = await PreviewBrowser.OpenAsync(project);
            await site.Page.SetViewportSizeAsync(360, 700);

            var faults = await site.Page.EvaluateAsync<string[]>(
                """
                () => {
                  const [addresses, faults] = [new Set(["#home"]), []];
                  for (const address of addresses) {
                    history.replaceState(null, "", address);
                    dispatchEvent(new Event("hashchange"));
                    if (/Not found|usual shape|undefined|NaN/.test(document.querySelector("main").innerText)) faults.push(address);
                    if (document.documentElement.scrollWidth > innerWidth) faults.push(`${address} is too wide`);
                    for (const link of document.links) addresses.add(link.hash.split("?")[0]);
                  }
                  return addresses.size > 10 ? faults : ["There are hardly any links."];
                }
                """
            );

            Assert.Empty(faults);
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

        await site.ExpectAsync("economy/Furnace", "Made here");
        Assert.InRange(await site.Page.Locator(".exchange").CountAsync(), 1, 500);
        await site.ExpectAsync("items", "7020 of 7020 items");
        Assert.InRange(await site.Page.Locator(".grid > a").CountAsync(), 1, 500);
        await site.Page.GetByLabel("Search items").FillAsync("m779 ingot");
        await Expect(site.Page.Locator(".grid > a")).ToContainTextAsync(["M779 Ingot"]);
    }

    private static TestProject Armoury(int others)
    {
        var folder = new TestProject();
        folder.Write("pack/manifest.json", """{ "Name": "Armoury" }""");
        folder.Write("pack/Server/Item/Items/Sword.json", """{ "Categories": ["Items.Weapons"] }""");
        for (var number = 0; number < others; number++)
        {
            folder.Write(
                $"pack/Server/Item/Items/{number:000}/Nail_{number}.json",
                """{ "Categories": ["Items.Tools"] }"""
            );
        }

        folder.Write(
            "pack/Server/Languages/en-US/server.lang",
            "items.Sword.name = Sword\nitems.Sword.description = Very <color is=\"#C21833\">sharp</color>"
        );
        folder.Write("pack/Server/Languages/fr-FR/server.lang", "items.Sword.name = Épée");
        return folder;
    }
}
