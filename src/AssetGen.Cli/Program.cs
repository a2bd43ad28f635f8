using AssetGen.Cli;
using AssetGen.Cli.Reporting;

ProcessTuning.Apply(args);
var terminal = Terminal.OfProcess();

// What a project's C# prints must not end up inside a report in JSON.
Console.SetOut(terminal.Error);
try
{
    return App.Run(args, terminal);
}
catch (Exception failure) when (terminal.Variable("ASSETGEN_TRACE") is null)
{
    terminal.Error.WriteLine($"assetgen: {failure.GetType().Name}: {failure.Message}");
    terminal.Error.WriteLine("This is a fault of AssetGen. Set ASSETGEN_TRACE=1 to get the details for a report.");
    return ExitCodes.Faults;
}
