using static Microsoft.Playwright.Assertions;

namespace AssetGen.Tests.Preview;

/// <summary>A project's own files in <c>templates/preview/</c>, as they were written for release 0.2.0.</summary>
public sealed class OwnTemplateTests
{
    private const string Mod = """
        metals: { Tin: { color: "#CCC9C6" } }
        drops: { Loot: [{ item: Ore_Tin, quantity: [1, 2], chance: 25 }] }
        creatures: { Grey_Wolf: { parent: Wolf_Black, drops: Loot } }
        """;

    [BrowserFact]
    public async Task Added_scripts_keep_their_members_and_their_own_names_and_fail_alone()
    {
        using var project = ProjectWith(
            ("pages/a syntax error.js", "const = ;"),
            ("pages/b.js", "const Lists = 'shared'; throw new Error('at the top');"),
            (
                "pages/c.js",
                """
                Preview.addPage({ id: "shy", title: "Shy", isShown: () => null.length, render: () => "" });
                Preview.addPage({ id: "torn", title: "Torn", render() { throw new Error("in render"); } });
                """
            ),
            (
                "pages/smelting.js",
                """
                const ore = Pack.item("ore_tin");
                const smelting = Recipes.using(ore).find((recipe) => recipe.bench === "Furnace");
                Preview.addPage({ id: "smelting", title: "Smelting", render: () => [
                  el("p", {}, `${Lists} ${smelting.inputs[0].ItemId} ${smelting.outputs[0].ItemId} ${typeof smelting.time}`),
                  el("p", {}, `listed ${Recipes.all.some((recipe) => recipe.id === smelting.id)}`),
                  el("p", {}, `from ${Recipes.making(ore)[0].inputs[0].ResourceTypeId}`),
                  el("p", {}, `${Pack.itemText(ore, "Name")} ${Pack.pages.items.colors[ore.json.Texture][0]} ${Pack.pages.ui.length}`),
                  Recipes.draw({ ...smelting, bench: "A campfire", time: 3 }),
                  el("div", {}, Cards.drops("Loot")),
                ] });
                Cards.addPage({ id: "odd", title: "Odd", order: 50, groups: [{ name: "Ores", assets: [ore], draw: (json) => json.No.Such }] });
                """
            )
        );
        await using var site = await PreviewBrowser.OpenAsync(project);

        await site.ExpectAsync(
            "smelting",
            "shared Ore_Tin Ingredient_Bar_Tin number listed true from Salvage_Tin Tin Ore #CCC9C6 0",
            "1 × Tin Ore → 1 × Tin Ingot A campfire · 3 s",
            "1 to 2 × Tin Ore, 25%"
        );
        await site.ExpectAsync("odd", "Ore_Tin Ores This file does not have the usual shape");
        await site.ExpectAsync("torn", "This page's script failed.", "in render");
        await site.ExpectAsync("items", "Tin Ingot");
        Assert.Equal(4, site.Faults.Count);
    }

    [BrowserFact]
    public async Task Edited_copies_apply_where_they_can_and_are_reported_where_they_cannot()
    {
        using var project = ProjectWith(
            ("pack.js", "const Pack = { title: window.PACK.title };"),
            ("recipes.js", "const Recipes = { all: [] };"),
            ("pages/world.js", "Veins.estimate({});"),
            ("pages/cards.js", "const Cards = { greeting: 'Our beasts' };"),
            (
                "pages/beasts.js",
                "Preview.addPage({ id: 'creatures', title: 'Beasts', order: 18, render: () => Cards.greeting });"
            ),
            (
                "index.html",
                """
                <!doctype html>
                <meta charset="utf-8" />
                <link rel="stylesheet" href="site.css" />
                <script src="data.js" defer></script>
                <script src="site.js" defer></script>
                <header><h1 id="title"></h1><nav id="pages"></nav><select id="locale"></select><button id="theme">Theme</button></header>
                <main id="page"></main>
                <footer>Our guild</footer>
                """
            ),
            (
                "site.css",
                """
                /* Our colours */
                .slot {
                  position: relative;
                  width: 56px;
                  height: 56px;
                  border-radius: 11px;
                }
                body > header {
                  background: url("data:image/gif;base64,R0lGODlhAQABAAAAACw=") rgb(1, 2, 3);
                }
                """
            )
        );
        await using var site = await PreviewBrowser.OpenAsync(project);

        await site.ExpectAsync("creatures", "Our beasts");
        await site.ExpectAsync("creatures/Grey_Wolf", "Tin Ore | 25% | 1 to 2");
        var slot = site.Page.Locator("td .slot").First;
        await Expect(slot).ToHaveCSSAsync("border-radius", "11px");
        await Expect(slot).ToHaveCSSAsync("width", "30px");
        await Expect(site.Page.Locator("body > header")).ToHaveCSSAsync("background-color", "rgb(1, 2, 3)");
        await Expect(site.Page.GetByText("Our guild")).ToBeVisibleAsync();
        Assert.InRange((await site.Page.Locator("main").BoundingBoxAsync())!.Width, 1000, 1280);
        Assert.Empty(site.Faults);
        Assert.Equal(
            ["templates/preview/pack.js", "templates/preview/pages/world.js", "templates/preview/recipes.js"],
            project
                .Run("preview", "--format", "json")
                .Findings.Where(found => found is { Code: "AG9009", Severity: "info" })
                .Select(found => found.File)
                .Order(StringComparer.Ordinal)
        );
    }

    private static TestProject ProjectWith(params (string Name, string Text)[] templates)
    {
        var project = new TestProject(Mod);
        foreach (var (name, text) in templates)
        {
            project.Write("templates/preview/" + name, text);
        }

        return project;
    }
}
