using AssetGen.Cli;
using AssetGen.Cli.Reporting;
using AssetGen.Sources;

// A usual build allocates less than this, and would otherwise spend a tenth of its time collecting.
GC.TryStartNoGCRegion(72 * Limits.Megabyte, lohSize: 8 * Limits.Megabyte);

var terminal = Terminal.OfProcess();

// What a project's C# prints must not end up inside a report in JSON.
Console.SetOut(terminal.Error);
return App.Run(args, terminal);
