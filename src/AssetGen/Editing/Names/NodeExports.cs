using AssetGen.Analysis;
using AssetGen.Checks.World;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Game.Shapes;
using AssetGen.Packs;

namespace AssetGen.Editing.Names;

/// <param name="Text">The name.</param>
/// <param name="Kind">Null for a node whose shape is not known, which may be of any kind.</param>
/// <param name="Position">It has no text of its file, so that the game's files are not kept in memory.</param>
internal sealed record ExportedName(string Text, string? Kind, SourcePosition Position);

/// <summary>Finds the names under which nodes of world generation offer themselves to others.</summary>
internal static class NodeExports
{
    public static List<ExportedName> OfPack(PackAnalysis analysis) =>
        Of(
            analysis.Assets.All.Where(asset => GeneratorFiles.Holds(asset.Path) && MayExport(asset.File?.Content)),
            analysis
        );

    public static List<ExportedName> Of(Neighbour neighbour, PackAnalysis analysis)
    {
        List<Asset> assets = [];
        foreach (var path in neighbour.Paths.Under(GeneratorFiles.Folder).Order(StringComparer.Ordinal))
        {
            if (analysis.Game.AssetTypes.Of(path) is { } type && MayExport(neighbour.Read(path)))
            {
                assets.Add(new(type, path, neighbour));
            }
        }

        return Of(assets, analysis);
    }

    /// <summary>These files are large, and most export nothing.</summary>
    private static bool MayExport(ReadOnlySpan<byte> content) => content.IndexOf("\"ExportAs\""u8) >= 0;

    private static List<ExportedName> Of(IEnumerable<Asset> assets, PackAnalysis analysis)
    {
        List<ExportedName> names = [];
        foreach (var asset in assets)
        {
            foreach (var typed in analysis.TypesOf(asset)?.Flatten() ?? [])
            {
                if (typed is { Key: "ExportAs", Text: [_, ..] name })
                {
                    var place = asset.PositionOf(typed.Value);
                    var bare = new SourceFile(place.File.Path).At(place.Line, place.Column);
                    names.Add(new(name, (typed.Type as NodeNameType)?.Kind, bare));
                }
            }
        }

        return names;
    }
}
