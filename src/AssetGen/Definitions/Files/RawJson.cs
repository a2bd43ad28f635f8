using System.Text.Json.Nodes;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;

namespace AssetGen.Definitions;

/// <summary>An entry of <c>json</c>: any file, in the game's keys.</summary>
internal sealed record RawJson(string Path, JsonNode Content, Entry Source)
{
    public SourcePosition Locate(string? word = null) =>
        (word is null ? null : Source.Value.Find(word)) ?? Source.Position;
}
