using static Microsoft.Playwright.Assertions;

namespace AssetGen.Tests.Preview;

/// <summary>The pages for commands, permissions and interfaces, in a real browser.</summary>
public sealed class PluginPageTests
{
    private const string Markup = "<img src=x onerror=document.title='run'>";

    [BrowserFact]
    public async Task The_pages_show_the_plugin_and_keep_its_texts_as_text()
    {
        using var project = TestProject.CopyOf(Repository.PathOf("examples/plugin"));
        project.Write(
            "definitions/more.yaml",
            $"commands: {{ odd: \"{Markup}\", look: {{ sender: targetPlayer, open: true }} }}"
        );
        project.Write(
            "ui/Odd.ui",
            $"@Loop = Group {{ @Loop {{}} @Loop {{}} }}; Label #Odd {{ Text: \"{Markup}\"; }} Group {{ Visible: false; @Loop {{}} }}"
        );

        // A template without an end is an error, and the page must survive one where that is turned off.
        project.Write("assetgen.yaml", project.Read("assetgen.yaml") + "\ndiagnostics: { AG8013: off }\n");
        await using var site = await PreviewBrowser.OpenAsync(project);
        var page = site.Page;

        var commands = await Open("commands");
        Assert.Contains("/warp go <name> [--delay=3] [--silent]", commands);
        Assert.Matches(@"--player needs\s+example\.wayfarer\.command\.mod\.heal\.other", commands);
        Assert.Contains("--player is open to all", commands);
        Assert.Contains("The nodes are those of Hytale 0.7.", commands);
        Assert.Contains(Markup, commands);

        var permissions = await Open("permissions");
        Assert.Contains("example.wayfarer.command.mod.gift\tno\tno\tno\tyes", permissions);
        Assert.Contains(Markup, permissions);

        await Open("ui?q=odd");
        await page.ClickAsync(".grid > a");
        await Expect(page.Locator(".ui-screen")).ToHaveTextAsync(Markup);

        await Open("ui?q=wayfarer's+shop");
        await page.ClickAsync(".grid > a");
        await page.GetByText("Actual size").ClickAsync();
        await Expect(page.GetByRole(Microsoft.Playwright.AriaRole.Note)).ToContainTextAsync("approximate");
        var row = await page.Locator("[title='#Bars']").BoundingBoxAsync();
        var button = await page.Locator("[title='#Bars'] [title='#Buy']").BoundingBoxAsync();
        Assert.Equal(
            (560 - 2 * 17 - 12, 60, 160, 8),
            (row!.Width, row.Height, button!.Width, row.X + row.Width - button.X - button.Width)
        );
        Assert.Empty(site.Faults);

        async Task<string> Open(string name)
        {
            await site.ShowAsync(name);
            Assert.Equal(0, await page.Locator("main img").CountAsync());
            return await page.InnerTextAsync("main");
        }
    }

    [BrowserFact]
    public async Task One_interface_is_shown_at_a_time_and_a_wide_one_is_shown_whole()
    {
        using var folder = new TestProject();
        folder.Write("pack/manifest.json", "{}");
        foreach (var width in new[] { 400, 1600, 2400 })
        {
            folder.Write(
                $"pack/Common/UI/Custom/W{width:0000}.ui",
                $"Group #Panel {{ Anchor: (Width: {width}, Height: 300); }}"
            );
        }

        await using var site = await PreviewBrowser.OpenAsync(folder, "pack");
        await site.ShowAsync("ui/W0400.ui");

        foreach (var screen in new[] { "1920 × 1080", "2400 × 1080" })
        {
            await site.Page.GetByText("Next").ClickAsync();
            await Expect(site.Page.Locator("main")).ToContainTextAsync("On a screen of " + screen);
            await Expect(site.Page.Locator(".ui-screen")).ToHaveCountAsync(1);
            await Expect(site.Page.GetByTitle("#Panel")).ToBeInViewportAsync(new() { Ratio = 0.99f });
        }

        Assert.Empty(site.Faults);
    }
}
