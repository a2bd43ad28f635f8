using AssetGen.Analysis;
using AssetGen.Formats.Lang;
using AssetGen.Formats.Ui;
using AssetGen.Game;

namespace AssetGen.Queries;

/// <summary>An asset, a file or a text that a typed name may mean.</summary>
/// <param name="Type">A type of asset, or one of <see cref="NameTypes"/>.</param>
/// <param name="Name">An id, a text's whole key, or a file's path from the pack's root.</param>
internal sealed record Subject(string Type, string Name)
{
    /// <summary>The part of its name that stands in every reference to it.</summary>
    public string Stem =>
        Type switch
        {
            NameTypes.File when Path.GetFileName(Name).Split('.', '@') is [[_, ..] stem, ..] => stem,
            NameTypes.Text when Name.Split('.') is ["server", "items", [_, ..] id, _] => id,
            NameTypes.Text => Name[(Name.IndexOf('.') + 1)..],
            _ => Name,
        };

    /// <summary>Whether a string at a place of unknown type is this name as a plugin would write it.</summary>
    public bool IsSpelled(string text) =>
        Type switch
        {
            NameTypes.File => IsPath(text, Name) || (UiPaths.IsPicture(text) && IsPath(UiPaths.Doubled(text), Name)),
            NameTypes.Text => text == Name || (text.Contains('.') && LangPath.ServerPrefix + text == Name),
            _ => text.Equals(Name, StringComparison.OrdinalIgnoreCase),
        };

    /// <summary>All that a name can mean. The last part of a path is enough.</summary>
    public static List<Subject> Named(string typed, PackAnalysis analysis)
    {
        var path = typed.Replace('\\', '/');
        path = path.StartsWith("./", StringComparison.Ordinal) ? path[2..] : path;
        var paths = PathsMeantBy(path, analysis);
        var assets = analysis.Assets.Everything.Where(asset =>
            asset.Id.Equals(typed, StringComparison.OrdinalIgnoreCase) || paths.Contains(asset.Path)
        );
        var keys = new[] { typed, LangPath.ServerPrefix + typed }.Where(key => HasText(key, analysis)).Take(1);
        return
        [
            .. assets
                .Select(asset => new Subject(ReferenceIndex.TypeOfName(asset.Type.Name), asset.Id))
                .DistinctBy(subject => (subject.Type, subject.Name.ToUpperInvariant())),
            .. paths
                .Where(found => analysis.Game.AssetTypes.Of(found) is null)
                .Order(StringComparer.Ordinal)
                .Select(found => new Subject(NameTypes.File, found)),
            .. keys.Select(key => new Subject(NameTypes.Text, key)),
        ];
    }

    /// <summary>The names of the same sort as the typed one, among which to look for its near misses.</summary>
    public static IEnumerable<string> NamesLike(string typed, PackAnalysis analysis)
    {
        if (typed.Contains('/') || Path.GetExtension(typed) is ".png" or ".ogg" or ".ui" or ".blockymodel")
        {
            var parts = typed.Count('/') + 1;
            return AllPaths(analysis)
                .Concat(analysis.Files.Select(file => file.SourcePath))
                .Select(path => string.Join('/', path.Split('/').TakeLast(parts)));
        }

        if (!typed.Contains('.'))
        {
            return analysis.Assets.Everything.Select(asset => asset.Id);
        }

        return analysis
            .Texts.Keys.Concat(analysis.Surroundings.Neighbours.SelectMany(neighbour => neighbour.TextKeys))
            .SelectMany(key => new[] { key, key[(key.IndexOf('.') + 1)..] });
    }

    private static bool IsPath(string text, string path) =>
        text.Contains('.') && (path == text || path.EndsWith("/" + text, StringComparison.Ordinal));

    private static bool HasText(string key, PackAnalysis analysis) =>
        key.Contains('.')
        && (
            analysis.Texts.Has(key)
            || analysis.Surroundings.Neighbours.Any(neighbour => neighbour.TextKeys.Contains(key))
        );

    private static IEnumerable<string> AllPaths(PackAnalysis analysis) =>
        analysis
            .Files.Select(file => file.Path)
            .Concat(analysis.Surroundings.Neighbours.SelectMany(neighbour => neighbour.Paths));

    private static HashSet<string> PathsMeantBy(string typed, PackAnalysis analysis)
    {
        if (!typed.Contains('.'))
        {
            return [];
        }

        var inPack = typed.StartsWith("dist/", StringComparison.Ordinal) ? typed["dist/".Length..] : typed;
        HashSet<string> exact =
        [
            .. new[] { inPack, AssetFolders.Common + inPack }.Select(analysis.InterfaceFileFor).Where(analysis.Has),
            .. analysis.Files.Where(file => file.SourcePath == typed).Select(file => file.Path),
        ];
        return exact.Count > 0
            ? exact
            : [.. AllPaths(analysis).Where(path => new Subject(NameTypes.File, path).IsSpelled(typed))];
    }
}
