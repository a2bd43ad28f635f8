using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Checks.Packaging;

/// <summary>
/// The plugin Patchly merges <c>X.patch</c> into <c>X.json</c> at the same path of any pack. Since its version 3.5.2,
/// any folder of the same type of asset will do. A <c>.put</c> also creates its target, and a <c>.batch</c> holds
/// conditions for a whole folder.
/// </summary>
internal sealed class PatchChecks(CheckContext context)
{
    private const string Patchly = "Riprod:Patchly";

    /// <summary>The assets and other files that a <c>.put</c> of any pack makes.</summary>
    private HashSet<string> Created =>
        field ??= new(
            context
                .Files.Select(file => file.Path)
                .Concat(context.Surroundings.Neighbours.SelectMany(neighbour => neighbour.Paths))
                .Where(path => path.EndsWith(".put", StringComparison.Ordinal))
                .Select(path => IdentityOf(TargetOf(path))),
            StringComparer.OrdinalIgnoreCase
        );

    private List<string> BatchFolders =>
        field ??= [
            .. context
                .Files.Where(file => file.Path.EndsWith(".batch", StringComparison.Ordinal))
                .Select(file => file.Path[..(file.Path.LastIndexOf('/') + 1)]),
        ];

    /// <summary>Patchly itself has no assets, so not having seen it hides no target.</summary>
    private bool MayPatchUnseenMod => context.UnseenMods.Any(mod => mod != Patchly);

    public static bool IsPatch(string path) => Path.GetExtension(path.AsSpan()) is ".patch" or ".put" or ".batch";

    public void CheckTarget(PackFile patch, JsonFile json)
    {
        var target = TargetOf(patch.Path);
        var (type, id) = (context.Types.Of(target), Path.GetFileNameWithoutExtension(target));
        if (
            !patch.Path.EndsWith(".patch", StringComparison.Ordinal)
            || context.Analysis.Has(target)
            || (type is not null && context.Assets.Find(type.Name, id)?.Type == type)
            || Created.Contains(IdentityOf(target))
        )
        {
            return;
        }

        var field = Field.At(context, "patch", patch.Position);
        var ids = type is null
            ? []
            : context.Assets.OwnOf(type.Name).Concat(context.Assets.OutsideOf(type.Name)).Select(asset => asset.Id);
        if (IsConditional(patch, json) || MayPatchUnseenMod || !IsListed(target, type))
        {
            context.Missing.Doubt(field, $"{type?.Name ?? "file"} to patch", type is null ? target : id, ids);
            return;
        }

        var game = context.Surroundings.Game is { IsIndex: true } ? "the game's index" : "the game";
        var wanted = type is null ? $"file '{target}'" : $"{type.Name} '{id}'";
        field.Report(
            Codes.MissingPatchTarget,
            $"this patch changes nothing: no {wanted} is in the pack or {game}",
            context.Missing.Suggest(id, ids)
        );
    }

    /// <summary>A target that is no <c>.json</c> keeps its own extension, as in <c>Fire.particlesystem.patch</c>.</summary>
    private static string TargetOf(string patch)
    {
        var stem = patch[..patch.LastIndexOf('.')];
        return stem.LastIndexOf('.') > stem.LastIndexOf('/') + 1 ? stem : stem + ".json";
    }

    private string IdentityOf(string target) =>
        context.Types.Of(target) is { } type ? type.Folder + Path.GetFileName(target) : target;

    /// <summary>Such a patch is mostly meant for a mod that may not be installed.</summary>
    private bool IsConditional(PackFile patch, JsonFile json) =>
        json.Root.Get("$Requires").Exists
        || BatchFolders.Exists(folder => patch.Path.StartsWith(folder, StringComparison.Ordinal));

    /// <summary>Whether the game's file would be known if it had one. An index may lack a whole type or folder.</summary>
    private bool IsListed(string target, AssetType? type) =>
        context.Surroundings.Game is { } game
        && (
            !game.IsIndex
            || (
                type is null
                    ? !context.Game.OtherFolders.Exists(folder => target.StartsWith(folder, StringComparison.Ordinal))
                    : context.Assets.OutsideOf(type.Name).Count > 0
            )
        );
}
