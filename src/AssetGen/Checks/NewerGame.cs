using System.Text;
using AssetGen.Checks.Names;
using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Checks;

/// <summary>Notices a game that is newer than AssetGen's facts. What differs from those facts is then no error.</summary>
internal sealed class NewerGame(CheckContext context)
{
    private readonly Dictionary<string, bool> usedByGame = [];
    private string? firstUse;

    /// <summary>
    /// The version of the game at hand, or the first that the pack's manifest admits, where that is later than any that
    /// AssetGen knows. Null for a pack that is checked for an older version, whose facts still hold.
    /// </summary>
    public Version? Version { get; } =
        context.Game.Version != GameVersions.Newest ? null
        : context.Surroundings.Game?.GameVersion is { } atHand && atHand > GameVersions.Newest ? atHand
        : GameVersions.FirstUnknownAdmittedBy(context.Manifest?.Root.Get("ServerVersion").Text);

    /// <summary>The schemas that the user's own game wrote are never out of date.</summary>
    public bool OutdatesShapes => Version is not null && context.Game.OwnSchemas is null;

    /// <summary>Whether a form or a choice that is not among the known ones may be the newer game's. A near miss is not.</summary>
    /// <param name="field">The key that has the word.</param>
    /// <param name="word">The form or the choice.</param>
    /// <param name="known">The words of AssetGen's facts.</param>
    /// <param name="shape">For a form, the shape that it is one of, which may be a type of asset too.</param>
    public bool MayHave(in Field field, string word, IEnumerable<string> known, string? shape = null) =>
        NearMiss.Among(known, word) is null && (OutdatesShapes || Uses(field, word, shape));

    public void Report()
    {
        var sign = Version is null ? firstUse : $"it is {Version}";
        if (sign is not null)
        {
            context.Diagnostics.Report(
                Codes.GameIsNewer,
                SourcePosition.Of(context.Manifest?.Start.File.Path ?? Pack.ManifestPath),
                $"the game is newer than AssetGen's facts, which end at {GameVersions.Newest}: {sign}"
            );
        }
    }

    /// <summary>
    /// Whether the game's own assets of the same type give a key this word, which proves that the game takes it. Most
    /// copies of the game do not say their version, so this is the only sign of a newer one.
    /// </summary>
    private bool Uses(in Field field, string word, string? otherType)
    {
        var (key, type) = (field.Key, field.Walk.Asset?.Type.Name);
        if (
            context.Game.Version != GameVersions.Newest
            || context.Surroundings.Game is not { IsIndex: false }
            || type is null
        )
        {
            return false;
        }

        var question = $"{type} {otherType} {key} {word}";
        if (!usedByGame.TryGetValue(question, out var isUsed))
        {
            var assets = context.Assets.OutsideOf(type).Union(context.Assets.OutsideOf(otherType ?? type));
            usedByGame[question] = isUsed = assets.Any(asset => Holds(asset, key, word));
            firstUse ??= isUsed ? $"its own files have the {key} '{word}'" : null;
        }

        return isUsed;
    }

    /// <summary>Searching the bytes first spares nearly every file from being parsed.</summary>
    private bool Holds(Asset asset, string key, string word) =>
        asset.Owner is { IsGame: true } game
        && game.Read(asset.Path).AsSpan().IndexOf(Encoding.UTF8.GetBytes($"\"{word}\"")) >= 0
        && context.Analysis.TypesOf(asset)?.Flatten().Exists(typed => typed.Key == key && typed.Text == word) == true;
}
