using System.CommandLine;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Tridem.Cli;
using Tridem.Cli.Commands;

namespace Tridem.Benchmarks.HotPath;

/// <summary>Has BenchmarkDotNet measure the <see cref="Kernels"/>.</summary>
internal sealed class HotPathBenchmark : Subcommand
{
    private readonly Option<string> _filter = new("--filter") { HelpName = "TEXT", Description = "Only names that hold this." };
    private readonly Option<bool> _short = new("--short") { Description = "Three samples of each: quicker, and less sure." };

    public HotPathBenchmark()
        : base("hot-path", "Time an iteration of the search and the axle test of a route, and show what they allocate.") =>
        Array.ForEach<Option>([_filter, _short], Options.Add);

    public override IReadOnlyList<Example> Examples => [new("A quick look at the search", "hot-path --filter Iteration --short")];

    public override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        var text = parsed.GetValue(_filter) ?? "";

        // In this process, which has the command's runtime settings and needs no second build.
        var config = ManualConfig.CreateEmpty()
            .AddJob((parsed.GetValue(_short) ? Job.ShortRun : Job.Default).WithToolchain(InProcessEmitToolchain.Instance))
            .AddFilter(new NameFilter(name => name.Contains(text, StringComparison.OrdinalIgnoreCase)))
            .AddDiagnoser(MemoryDiagnoser.Default)
            .AddColumnProvider(DefaultColumnProviders.Instance)
            .AddLogger(ConsoleLogger.Default)
            .WithOptions(ConfigOptions.DisableLogFile);
        var summary = BenchmarkRunner.Run<Kernels>(config);
        return summary.Reports is [] ? throw new InputException(_filter.Name, "nothing was measured", "Try Iteration or Axle.")
            : summary.Reports.All(report => report.Success) ? ExitCode.Done
            : ExitCode.Failed;
    }
}
