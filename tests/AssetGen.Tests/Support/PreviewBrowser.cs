using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace AssetGen.Tests.Support;

/// <summary>A preview, open in the system's Chromium.</summary>
internal sealed class PreviewBrowser(IPlaywright playwright, IBrowser browser, IPage page) : IAsyncDisposable
{
    public static string? Chromium => Programs.Find("chromium", "chromium-browser", "google-chrome");

    public IPage Page { get; } = page;

    /// <summary>Script errors, dialogs, files that failed to load and requests that left the disk.</summary>
    public ConcurrentQueue<string> Faults { get; } = [];

    public static async Task<PreviewBrowser> OpenAsync(TestProject project, params string[] args)
    {
        var outcome = project.Run(["preview", .. args]);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        Assertions.SetDefaultExpectTimeout(60_000);
        var playwright = await Playwright.CreateAsync();
        var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Chromium });
        var site = new PreviewBrowser(playwright, browser, await browser.NewPageAsync(new() { Offline = true }));
        site.Page.PageError += (_, error) => site.Faults.Enqueue(error);
        site.Page.Dialog += (_, dialog) => site.Faults.Enqueue(dialog.Message);
        site.Page.RequestFailed += (_, request) => site.NoteFailure(request);
        await site.Page.GotoAsync(new Uri(project.PathOf("generated/preview/index.html")).AbsoluteUri);
        return site;
    }

    public async Task ShowAsync(string pageName)
    {
        await Page.ClickAsync($"nav a[href='#{pageName}']");
        await Page.WaitForSelectorAsync($"nav a[aria-current][href='#{pageName}']");
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }

    /// <summary>Leaving a page gives up its pictures that are still loading, which is no fault.</summary>
    private void NoteFailure(IRequest request)
    {
        if (request.Failure != "net::ERR_ABORTED")
        {
            Faults.Enqueue($"{request.Url}: {request.Failure}");
        }
    }
}

public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = PreviewBrowser.Chromium is null ? "Needs Chromium." : null;
}
