using System.Collections.Concurrent;
using System.Text;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Tridem.Web.Tests.Page;

/// <summary>The page in a browser. It notes every error, and answers every request for another server itself.</summary>
internal sealed class Window(IBrowserContext context, IPage page) : IAsyncDisposable
{
    /// <summary>Only a test that fails waits this long.</summary>
    private const float PatienceMilliseconds = 60_000;

    private const string BlankTile = "<svg xmlns='http://www.w3.org/2000/svg'/>";

    public IPage Page => page;

    public ConcurrentQueue<string> Errors { get; } = [];

    public ConcurrentQueue<string> ForeignRequests { get; } = [];

    public ILocator this[string selector] => page.Locator(selector);

    public static async Task<Window> Open(Chromium chromium, Uri server, string address = "")
    {
        var context = await chromium.NewWindow();
        var window = new Window(context, await context.NewPageAsync());
        Assertions.SetDefaultExpectTimeout(PatienceMilliseconds);
        context.SetDefaultTimeout(PatienceMilliseconds);
        context.WebError += (_, error) => window.Errors.Enqueue(error.Error);
        context.Console += (_, message) =>
        {
            if (message.Type == "error")
            {
                window.Errors.Enqueue(message.Text);
            }
        };
        await context.RouteAsync(url => new Uri(url).Authority != server.Authority, route =>
        {
            window.ForeignRequests.Enqueue(route.Request.Url);
            return route.FulfillAsync(new() { ContentType = "image/svg+xml", Body = BlankTile });
        });
        await window.Page.GotoAsync(server + address);
        return window;
    }

    public ILocator Button(string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public Task Upload(string sheet) => this["#problem-file"].SetInputFilesAsync(
        new FilePayload { Name = "<i>Monday.csv", MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes(sheet) });

    public Task Shows(string selector, string text) => Assertions.Expect(this[selector]).ToContainTextAsync(text);

    public Task Counts(string selector, int count) => Assertions.Expect(this[selector]).ToHaveCountAsync(count);

    /// <summary>No error so far, and nothing serious in the eyes of axe.</summary>
    public async Task AssertSound()
    {
        var findings = (await page.RunAxe()).Violations.Where(finding => finding.Impact is "serious" or "critical")
            .SelectMany(finding => finding.Nodes.Select(node => $"{finding.Id}: {node.Html}"));
        Assert.True(!findings.Any() && Errors.IsEmpty, string.Join('\n', findings.Concat(Errors)));
    }

    public ValueTask DisposeAsync() => context.DisposeAsync();
}
