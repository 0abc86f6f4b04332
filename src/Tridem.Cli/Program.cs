using Tridem.Cli;
using Tridem.Cli.Commands;

using var fileSizeLimit = Interrupt.IgnoreFileSizeSignal();
return new TridemCommand().Execute(args, Terminal.OfThisProcess());
