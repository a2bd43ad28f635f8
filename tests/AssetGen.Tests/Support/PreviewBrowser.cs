using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace AssetGen.Tests.Support;

/// <summary>A preview, open in the system's Chromium.</summary>
internal sealed class PreviewBrowser(IPage page, string start) : IAsyncDisposable
{
    /// <summary>A launch takes seconds, so all tests share one, each in a context of its own. It ends with the process.</summary>
    private static readonly Lazy<Task<IBrowser>> Browser = new(async () =>
        await (await Playwright.CreateAsync()).Chromium.LaunchAsync(new() { ExecutablePath = Chromium })
    );

    public static string? Chromium => Programs.Find("chromium", "chromium-browser", "google-chrome");

    public IPage Page { get; } = page;

    /// <summary>Script errors, dialogs, files that failed to load and requests that left the disk.</summary>
    public ConcurrentQueue<string> Faults { get; } = [];

    public static async Task<PreviewBrowser> OpenAsync(TestProject project, params string[] args)
    {
        var outcome = project.Run(["preview", .. args]);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        Assertions.SetDefaultExpectTimeout(15_000);
        var browser = await Browser.Value;
        var start = new Uri(project.PathOf("generated/preview/index.html")).AbsoluteUri;
        var site = new PreviewBrowser(await browser.NewPageAsync(new() { Offline = true }), start);
        site.Page.SetDefaultTimeout(15_000);
        site.Page.PageError += (_, error) => site.Faults.Enqueue(error);
        site.Page.Dialog += (_, dialog) => site.Faults.Enqueue(dialog.Message);
        site.Page.RequestFailed += (_, request) => site.NoteFailure(request);
        await site.Page.GotoAsync(start);
        return site;
    }

    /// <summary>Goes to what follows the <c>#</c>, and waits until it is drawn.</summary>
    public Task ShowAsync(string address) =>
        Page.EvaluateAsync(
            """
            (address) => new Promise((drawn) => {
              addEventListener("hashchange", drawn, { once: true });
              if (location.hash === "#" + address) drawn();
              location.hash = address;
            }).then(() => null)
            """,
            address
        );

    /// <summary>Opens an address as a shared link does, with nothing remembered.</summary>
    public async Task LoadAsync(string address)
    {
        await Page.GotoAsync("about:blank");
        await Page.GotoAsync($"{start}#{address}");
    }

    /// <summary>The words of a page on one line. A bar stands between two cells of a table.</summary>
    public async Task<string> ReadAsync(string address, string selector = "main")
    {
        await ShowAsync(address);
        var text = (await Page.InnerTextAsync(selector)).Replace("\t", " | ", StringComparison.Ordinal);
        return string.Join(' ', text.Split((char[])[' ', '\n'], StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>Fails unless the page has each of these runs of words.</summary>
    public async Task ExpectAsync(string address, params string[] passages)
    {
        var text = await ReadAsync(address);
        foreach (var passage in passages)
        {
            Assert.True(
                text.Contains(passage, StringComparison.Ordinal),
                $"#{address} lacks '{passage}':\n{string.Join('\n', text.Chunk(300).Select(line => new string(line)))}"
            );
        }
    }

    public async ValueTask DisposeAsync() => await Page.Context.DisposeAsync();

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
