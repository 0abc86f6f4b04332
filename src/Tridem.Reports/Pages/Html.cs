using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace Tridem.Reports.Pages;

/// <summary>Turns a Razor component into text. Razor escapes every value, so users' text stays text.</summary>
internal static class Html
{
    /// <summary>The look of every page.</summary>
    public static string Stylesheet { get; } = ReadStylesheet("tridem.css");

    /// <summary>The page receives its model as a cascading parameter, which unlike a plain one may be internal.</summary>
    public static string Render<TPage, TModel>(TModel model)
        where TPage : IComponent
    {
        RenderFragment page = builder =>
        {
            builder.OpenComponent<TPage>(0);
            builder.CloseComponent();
        };
        return Render<CascadingValue<TModel>>(new()
        {
            [nameof(CascadingValue<>.Value)] = model,
            [nameof(CascadingValue<>.ChildContent)] = page,
        });
    }

    /// <summary>A page, or a part of one, with its parameters by name.</summary>
    public static string Render<TComponent>(Dictionary<string, object?> parameters)
        where TComponent : IComponent
    {
        using var services = new ServiceCollection().BuildServiceProvider();
        using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        var view = ParameterView.FromDictionary(parameters);

        // No component awaits anything, so the task has ended by the time it is returned.
        return renderer.Dispatcher
            .InvokeAsync(async () => (await renderer.RenderComponentAsync<TComponent>(view)).ToHtmlString())
            .GetAwaiter()
            .GetResult();
    }

    public static string ReadStylesheet(string name)
    {
        using var reader = new StreamReader(typeof(Html).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
