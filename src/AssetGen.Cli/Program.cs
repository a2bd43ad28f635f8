using AssetGen.Cli;
using AssetGen.Cli.Reporting;

return App.Run(args, Terminal.OfProcess());
