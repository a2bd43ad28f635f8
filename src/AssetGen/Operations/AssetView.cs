using System.Text.Json;
using AssetGen.Packs;

namespace AssetGen.Operations;

/// <summary>A value, or the name of a group of them.</summary>
/// <param name="Depth">How many groups it is in.</param>
/// <param name="Key">In the game's spelling.</param>
/// <param name="Value">Undefined for a group.</param>
/// <param name="Source">The file that gives the value.</param>
internal sealed record ShownValue(int Depth, string Key, JsonElement Value, string? Source);

/// <summary>An asset as the game will see it, with its parents applied.</summary>
internal sealed class AssetView(Asset asset, AssetCatalogue assets)
{
    private const int DeepestGroup = 32;

    public Asset Asset => asset;

    public Inherited Whole { get; } = assets.Resolve(asset);

    /// <summary>The id of the nearest ancestor that cannot be read, and whose values are therefore missing.</summary>
    public string? Unseen => Whole.Unseen;

    public IEnumerable<ShownValue> Values => ValuesOf(Whole, 0);

    /// <summary>A generated file goes by its definition, and another's by its owner and path.</summary>
    public static string SourceOf(Asset giver) =>
        giver switch
        {
            { File.Origin: not null } => $"{giver.Position.File.Path}:{giver.Position.Line}",
            { File: { } file } => file.SourcePath,
            { Owner.IsGame: true } => $"game:{giver.Path}",
            _ => $"{giver.Owner?.Id ?? "mod"}:{giver.Path}",
        };

    private static IEnumerable<ShownValue> ValuesOf(Inherited group, int depth) =>
        group.Keys.SelectMany(key =>
            group[key] is var inner && depth < DeepestGroup && inner.Keys.Any()
                ? ValuesOf(inner, depth + 1).Prepend(new(depth, key, default, null))
                : [new ShownValue(depth, key, inner.Value, inner.Giver is { } giver ? SourceOf(giver) : null)]
        );
}
