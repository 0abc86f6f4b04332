namespace Tridem.Web.Tests.Page;

/// <summary>A test that drives Chromium. Without one it is skipped, unless a browser is required: then it fails.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class BrowserFactAttribute : FactAttribute
{
    public const string Missing = "Chromium is not on the PATH. Install it, run ./test, or name it in TRIDEM_CHROMIUM.";

    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    public BrowserFactAttribute() => Skip = Chromium is null && Variable("CI") is null ? Missing : null;

    public static string? Chromium { get; } = Variable("TRIDEM_CHROMIUM") ?? (Variable("PATH") ?? "").Split(Path.PathSeparator)
        .SelectMany(folder => Names.Select(name => Path.Join(folder, name)))
        .FirstOrDefault(File.Exists);

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is [_, ..] value ? value : null;
}
