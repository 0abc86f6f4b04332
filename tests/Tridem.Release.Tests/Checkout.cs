namespace Tridem.Release.Tests;

/// <summary>The folder that these tests were built in.</summary>
internal static class Checkout
{
    public static string Root { get; } = Above(AppContext.BaseDirectory);

    /// <summary>Files as version 1 wrote them. They are never changed: a new version adds a folder beside this one.</summary>
    public static string Samples => PathOf("tests/Tridem.Release.Tests/Samples/v1");

    public static string PathOf(string name) => Path.Join(Root, name);

    public static string Sample(string name) => Path.Join(Samples, name);

    private static string Above(string folder) =>
        File.Exists(Path.Join(folder, "Tridem.slnx")) ? folder : Above(Path.GetDirectoryName(folder)!);
}
