using AssetGen.Analysis;
using AssetGen.Formats;
using AssetGen.Formats.Lang;
using AssetGen.Packs;
using AssetGen.Workspace;

namespace AssetGen.Queries.Unused;

/// <summary>Decides whether enough is at hand to call unused what nothing is seen to name.</summary>
internal sealed class Doubts(Snapshot snapshot, Conventions conventions)
{
    private const string GameGroup = "Hytale:";

    private readonly PackAnalysis analysis = snapshot.Analysis;
    private readonly BuiltNames built = new(snapshot.Analysis, conventions);
    private readonly bool hasErrors = snapshot.CopyFindings().HasErrors;

    /// <summary>The mods that the manifest names and that were not given.</summary>
    public List<string> MissingMods =>
        field ??= [
            .. ManifestKeys("Dependencies")
                .Concat(ManifestKeys("OptionalDependencies"))
                .Where(id =>
                    !id.StartsWith(GameGroup, StringComparison.Ordinal)
                    && !analysis.Surroundings.Neighbours.Any(neighbour => !neighbour.IsGame && neighbour.Id == id)
                ),
        ];

    private bool LacksCode =>
        !analysis.Code.IsComplete
        || (analysis.Manifest?.Root.Get("Main").Text is not (null or "") && !analysis.Code.HasOwn);

    public Doubt? About(Candidate candidate)
    {
        if (hasErrors || (analysis.Manifest is null && analysis.Find(Pack.ManifestPath) is not null))
        {
            return Doubt.Errors;
        }

        if (LacksCode)
        {
            return Doubt.NoCode;
        }

        if (built.MayInclude(candidate))
        {
            return Doubt.BuiltInCode;
        }

        if (MissingMods is not [] && candidate.File.Origin is null)
        {
            return Doubt.NoDependency;
        }

        var knowsGame =
            analysis.Surroundings.Game is { } game
            && (candidate.Subject.Type != NameTypes.Text || game.TextKeys.Count > 0);
        return knowsGame || IsSurelyNew(candidate) ? null : Doubt.NoGame;
    }

    private IEnumerable<string> ManifestKeys(string key) =>
        analysis.Manifest?.Root.Get(key).Properties.Select(entry => entry.Name) ?? [];

    /// <summary>A definition must say that it replaces something, and the game has only a few .lang files.</summary>
    private bool IsSurelyNew(Candidate candidate) =>
        LangPath.Of(candidate.File.Path) is { } lang
            ? !conventions.IsGamePrefix(lang.Prefix)
            : candidate.File.Origin is not null && candidate.IsAsset;
}
