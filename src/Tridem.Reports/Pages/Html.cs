using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace Tridem.Reports.Pages;

/// <summary>Turns a Razor component into text. Razor escapes every value, so users' text stays text.</summary>
internal static class Html
{
    /// <summary>The look of every page.</summary>
    public static string Stylesheet { get; } = ReadStylesheet();

    /// <summary>The page receives its model as a cascading parameter, which unlike a plain one may be internal.</summary>
    public static string Render<TPage, TModel>(TModel model)
        where TPage : IComponent
    {
        RenderFragment page = builder =>
        {
            builder.OpenComponent<TPage>(0);
            builder.CloseComponent();
        };
        var parameters = ParameterView.FromDictionary(new Dictionary<string, object?>
        {
            [nameof(CascadingValue<>.Value)] = model,
            [nameof(CascadingValue<>.ChildContent)] = page,
        });

        using var services = new ServiceCollection().BuildServiceProvider();
        using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);

        // No component awaits anything, so the task has ended by the time it is returned.
        return renderer.Dispatcher
            .InvokeAsync(async () => (await renderer.RenderComponentAsync<CascadingValue<TModel>>(parameters)).ToHtmlString())
            .GetAwaiter()
            .GetResult();
    }

    private static string ReadStylesheet()
    {
        using var reader = new StreamReader(typeof(Html).Assembly.GetManifestResourceStream("tridem.css")!);
        return reader.ReadToEnd();
    }
}
