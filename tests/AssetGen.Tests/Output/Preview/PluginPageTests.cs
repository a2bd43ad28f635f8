namespace AssetGen.Tests.Output.Preview;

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

        var interfaces = await Open("ui");
        Assert.Contains("approximate", interfaces);
        Assert.Contains("WAYFARER'S SHOP", interfaces);
        Assert.Contains(Markup, interfaces);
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
}
