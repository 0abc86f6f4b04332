using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace Tridem.Cli;

/// <summary>
/// Makes ASP.NET Core loadable. The command does not declare that framework: the host would then resolve it at every start,
/// and refuse to plan on a machine that lacks it.
/// </summary>
internal static class AspNetRuntime
{
    private static readonly Lazy<bool> Attached = new(TryAttach);

    /// <summary>Call this before any method that names a type of the server is compiled.</summary>
    /// <exception cref="IOException">The framework is not installed.</exception>
    public static void Attach()
    {
        if (!Attached.Value)
        {
            throw new IOException($"the page needs the ASP.NET Core {Environment.Version.Major} runtime, which comes with the "
                + ".NET SDK. Install either from https://dotnet.microsoft.com/download.");
        }
    }

    /// <summary>The latest patch that fits the running version, from the frameworks installed beside the runtime.</summary>
    public static string? Find(string sharedFolder, Version runtime)
    {
        var framework = new DirectoryInfo(Path.Join(sharedFolder, "Microsoft.AspNetCore.App"));
        return (
            from folder in framework.Exists ? framework.GetDirectories() : []
            let version = Version.TryParse(folder.Name, out var parsed) ? parsed : null
            where version?.Major == runtime.Major && version.Minor == runtime.Minor
            orderby version descending
            select folder.FullName).FirstOrDefault();
    }

    private static bool TryAttach()
    {
        // A self-contained build carries the framework in the runtime's own folder.
        var runtime = RuntimeEnvironment.GetRuntimeDirectory();
        if (File.Exists(Path.Join(runtime, "Microsoft.AspNetCore.dll")))
        {
            return true;
        }

        if (Find(Path.GetFullPath(Path.Join(runtime, "..", "..")), Environment.Version) is not { } folder)
        {
            return false;
        }

        AssemblyLoadContext.Default.Resolving += (context, name) =>
            Path.Join(folder, name.Name + ".dll") is var path && File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
        return true;
    }
}
