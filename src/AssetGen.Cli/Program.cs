using AssetGen.Cli;
using AssetGen.Cli.Reporting;

var terminal = Terminal.OfProcess();

// What a project's C# prints must not end up inside a report in JSON.
Console.SetOut(terminal.Error);
return App.Run(args, terminal);
