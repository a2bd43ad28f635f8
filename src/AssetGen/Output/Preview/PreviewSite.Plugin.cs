using System.Text.Json.Nodes;
using AssetGen.Formats.Ui;
using AssetGen.Packs;

namespace AssetGen.Output.Preview;

internal static partial class PreviewSite
{
    static partial void AddPluginPages(Pack pack, JsonObject pages)
    {
        if (pack.Files.Any(file => UiPaths.IsMarkup(file.Path)))
        {
            pages["ui"] = new UiSketches(pack).Draw();
        }
    }
}
