using Tridem.Cli;
using Tridem.Cli.Commands;

return new TridemCommand().Execute(args, Terminal.OfThisProcess());
