using System.Text.Json.Nodes;
using AssetGen.Definitions.Nodes;
using AssetGen.Definitions.Origins;
using AssetGen.Diagnostics;

namespace AssetGen.Definitions;

/// <summary>An entry of <c>json</c>: any file, in the game's keys.</summary>
internal sealed record RawJson(string Path, JsonNode Content, Entry Source)
{
    public Origin Origin => new WrittenJsonOrigin(Source);
}
