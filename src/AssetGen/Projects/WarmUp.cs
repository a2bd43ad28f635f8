using AssetGen.Checks;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Imaging;
using AssetGen.Packs;
using AssetGen.Sources;

namespace AssetGen.Projects;

/// <summary>
/// A third of a short build is the runtime loading code for the first time. While one core reads YAML, this has
/// another load what the later steps need, by running them on a trifle.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(Run) { IsBackground = true }.Start();
        }
    }

    private static void Run()
    {
        _ = Png.TryDecode(BuiltIn.Read("assets/dust/dust-mask-base.png"), out _, out _);
        var item = GameJson.Map(
            ("Icon", "Icons/A.png"),
            ("MaxStack", 1),
            ("Scale", 1.5),
            ("Consumable", true),
            ("Categories", GameJson.List("A"))
        );

        var (pack, unreported) = (new Pack(), new DiagnosticBag());
        pack.Add(PackFile.Copied(AssetFolders.Items + "A.json", item.ToBytes(), ""), unreported);
        PackChecker.Check(pack, Surroundings.Open(new(null, [], null, _ => null), unreported), unreported);
    }
}
