using AssetGen.Analysis;
using AssetGen.Formats;
using AssetGen.Formats.Ui;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Queries.Unused;

/// <summary>Lists what could be unused: all that the game does not find by itself, and that replaces nothing.</summary>
internal sealed class Candidates(PackAnalysis analysis, Conventions conventions)
{
    public List<Candidate> Find() =>
        [.. Assets().Concat(Files()).Concat(Texts()).Where(candidate => !conventions.Finds(candidate.Subject))];

    /// <summary>The picture that a doubled one, or the icon of a selected tab, goes with.</summary>
    public static string MainPictureOf(string path)
    {
        var single = path.Replace("@2x.", ".", StringComparison.Ordinal);
        return single.EndsWith("Active.png", StringComparison.Ordinal)
            ? single[..^"Active.png".Length] + ".png"
            : single;
    }

    private static Candidate Of(string type, string name, PackFile file) =>
        new(new(type, name), file) { Places = { file.Position } };

    /// <summary>A whole role can be spawned by a command and lives on in worlds, but a template or a component cannot.</summary>
    private bool NeedsName(Asset asset) =>
        asset.Type.IsNpcRole
            ? asset.Root.Get("Type").Text is "Abstract" or "Component"
            : conventions.NeedsName(asset.Type.Name);

    private IEnumerable<Candidate> Assets()
    {
        foreach (var asset in analysis.Assets.All)
        {
            if (
                asset is { File: { Replaces: false } file, Json: not null, KeptFor: null }
                && NeedsName(asset)
                && !asset.IsChange
                && !asset.Type.BuiltInIds.Contains(asset.Id)
                && analysis.Assets.FindOutside(asset.Type.Name, asset.Id) is null
            )
            {
                yield return Of(asset.Type.Name, asset.Id, file);
            }
        }
    }

    private IEnumerable<Candidate> Files() =>
        analysis
            .Files.Where(file =>
                file.Path.StartsWith(AssetFolders.Common, StringComparison.Ordinal)
                && conventions.NeedsName(Path.GetExtension(file.Path))
                && !StandsInForOutsideFile(file.Path)
            )
            .Select(file => Of(NameTypes.File, file.Path, file));

    private bool StandsInForOutsideFile(string path) =>
        analysis.Surroundings.Has(path)
        || analysis.Surroundings.Has(MainPictureOf(path))
        || (UiPaths.IsPicture(path) && analysis.Surroundings.Has(UiPaths.Doubled(path)));

    /// <summary>A key without an English text translates another pack's, which need not be at hand.</summary>
    private List<Candidate> Texts()
    {
        OrderedDictionary<string, Candidate> byKey = [];
        foreach (var file in analysis.Texts.Files.OrderBy(file => file.Place.Locale != PackTexts.English))
        {
            foreach (var entry in file.Lang.Entries)
            {
                var key = file.Place.Prefix + entry.Key;
                if (file.Place.Locale == PackTexts.English && !IsOutsideText(key))
                {
                    byKey.TryAdd(key, new(new(NameTypes.Text, key), file.File));
                }

                if (byKey.TryGetValue(key, out var candidate))
                {
                    candidate.Places.Add(file.PositionOf(entry));
                }
            }
        }

        return [.. byKey.Values];
    }

    private bool IsOutsideText(string key) =>
        analysis.Surroundings.Neighbours.Any(neighbour => neighbour.TextKeys.Contains(key));
}
