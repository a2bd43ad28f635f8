using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Storage;

namespace AssetGen.Cli;

/// <summary>What only a process that lives for one command may do to be quicker.</summary>
internal static class ProcessTuning
{
    /// <summary>Has a little of all that most items have.</summary>
    private const string Item = """
        {
          "TranslationProperties": { "Name": "server.tin" }, "Categories": ["Items"], "Tags": { "Type": ["Ore"] },
          "Recipe": { "Input": [{ "ItemId": "Ore_Tin" }], "BenchRequirement": [{ "Id": "Furnace", "Type": "Processing" }] },
          "BlockType": {
            "Textures": [{ "All": "BlockTextures/Tin.png" }], "ParticleColor": "#808080",
            "Gathering": { "Breaking": { "DropList": { "Container": { "Type": "Single", "Item": { "ItemId": "Tin" } } } } }
          }
        }
        """;

    private static readonly ManualResetEventSlim HasWork = new();

    public static void Apply(IReadOnlyList<string> args)
    {
        if (args is not ["build" or "check" or "install" or "preview", ..])
        {
            return;
        }

        if (Environment.ProcessorCount > 1)
        {
            new Thread(() => WarmUp(args)) { IsBackground = true }.Start();
        }
    }

    public static void NoteWork() => HasWork.Set();

    /// <summary>
    /// Half of a short build is the runtime loading code for the first time. While one core reads the YAML and
    /// generates, another loads what binds and checks, by building a trifle in memory.
    /// </summary>
    private static void WarmUp(IReadOnlyList<string> args)
    {
        // A project that has been built may be unchanged, and then this would only be in the way.
        if (args[0] == "build" && args.Append(".").Any(HasCache))
        {
            HasWork.Wait();
        }

        // A usual pack is finished within this, and a collection of all that is still in use would only delay it.
        GC.TryStartNoGCRegion(80 * Limits.Megabyte, lohSize: 16 * Limits.Megabyte);

        var pack = new PackBuilder("WarmUp")
            .Configure(new() { Icons = false })
            .Add(new Metal("Tin", "#808080") { Include = [] })
            .AddJson("Server/Item/Items/Tin", JsonNode.Parse(Item)!);
        Compiler.BuildInMemory(pack, new BuildOptions { Variable = _ => null });

        static bool HasCache(string folder) => Directory.Exists(Path.Join(folder, ProjectFolder.CacheFolder));
    }
}
