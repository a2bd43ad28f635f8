using System.Globalization;
using AssetGen.Bench;
using AssetGen.Bench.Editor;

if (
    args is [var server, "editor", ..]
    && int.TryParse(args.ElementAtOrDefault(2) ?? "1000", CultureInfo.InvariantCulture, out var edits)
    && edits > 0
)
{
    EditorBench.Run(server, edits, kept: args.ElementAtOrDefault(3));
    return 0;
}

if (
    args is not [var program, ..]
    || !int.TryParse(args.ElementAtOrDefault(1) ?? "1", CultureInfo.InvariantCulture, out var scale)
)
{
    Console.Error.WriteLine("Usage: AssetGen.Bench TOOL [SCALE]. At a scale of 1 the pack has 773 items.");
    Console.Error.WriteLine(
        "       AssetGen.Bench TOOL editor [EDITS [FOLDER]]. FOLDER keeps the made-up pack and game."
    );
    return 2;
}

using var project = new SampleProject(scale);
var tool = new Tool(program, project.Root);

project.Define(icons: false);
Report("no icons", () => tool.Time("build"), before: project.DeleteOutput);
project.Define(icons: true);
Report("with icons", () => tool.Time("build"), before: project.DeleteOutput);
Report("unchanged", () => tool.Time("build"));
Report("one colour changed", () => tool.Time("build"), before: project.Recolor);
Report("check of the pack", () => tool.Time("check", "dist"));
using (var watch = tool.StartWatch())
{
    Report("watch, save to built", () => watch.Time(project.Recolor));
}

project.AddCSharp();
tool.Time("build");
Report("with C#, unchanged", () => tool.Time("build"));
Report("with C#, one colour changed", () => tool.Time("build"), before: project.Recolor);
return 0;

static void Report(string name, Func<TimeSpan> measure, Action? before = null)
{
    const int Runs = 9;
    var times = new double[Runs];
    for (var run = 0; run < Runs; run++)
    {
        before?.Invoke();
        times[run] = measure().TotalMilliseconds;
    }

    Array.Sort(times);
    Console.WriteLine($"{name, -28} median {times[Runs / 2], 6:0} ms, from {times[0]:0} to {times[^1]:0}");
}
