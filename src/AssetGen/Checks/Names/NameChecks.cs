using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Game.Shapes;
using AssetGen.Packs;

namespace AssetGen.Checks.Names;

/// <summary>Looks up the assets and files that a value names.</summary>
internal sealed class NameChecks(CheckContext context)
{
    private List<string> OwnFiles => field ??= CommonFiles(context.Files.Select(file => file.Path));

    private List<string> OutsideFiles =>
        context.Surroundings.Memory.Recall("common files", () =>
            CommonFiles(context.Surroundings.PathsUnder(AssetFolders.Common))
        );

    private Dictionary<string, string> OwnFilesByAnyCase =>
        field ??= OwnFiles
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .ToDictionary(name => name, StringComparer.OrdinalIgnoreCase);

    /// <summary>Null where it is not found.</summary>
    public Asset? ToAsset(in Field field, string type, string id)
    {
        var found = context.Assets.Find(type, id);
        if (
            found is null
            && !context.Missing.HasPassed(type, id)
            && context.Types.Named(type) is { } known
            && WithTraitsOf(field, type) is var named
            && !NeedsNoAsset(named, known, id)
        )
        {
            MissAsset(named, type, id);
        }

        return found;
    }

    public void ToReplaced(in Field field, Asset asset)
    {
        if (context.Assets.FindOutside(asset.Type.Name, asset.Id) is null)
        {
            context.Missing.Report(
                field,
                new SoughtName($"earlier {asset.Type.Name}", asset.Id, [], () =>
                    context.Assets.OutsideOf(asset.Type.Name).Select(other => other.Id)
                )
                {
                    ReplacedType = asset.Type.Name,
                }
            );
        }
    }

    /// <summary>Gives the file where it is the pack's own. The interface takes <c>X@2x.png</c> for <c>X.png</c>.</summary>
    public PackFile? ToFile(in Field field, string name)
    {
        var (path, isQuiet) = (AssetFolders.Common + name, field.Traits.Has(Traits.Quiet));
        var doubled =
            field.Traits.Has(Traits.Interface) && path.EndsWith(".png", StringComparison.Ordinal)
                ? path[..^4] + "@2x.png"
                : path;
        var own = context.Find(path) ?? context.Find(doubled);
        if (
            own is not null
            || context.Surroundings.Has(path)
            || context.Surroundings.Has(doubled)
            || (isQuiet && name == "")
        )
        {
            return own;
        }

        if (!isQuiet && OwnFilesByAnyCase.TryGetValue(name, out var spelled))
        {
            field.Report(
                Codes.WrongCase,
                $"'{name}' differs in case from the file",
                $"Write '{spelled}'.",
                fix: field.Replacing(name, spelled, isSafe: true)
            );
        }
        else if (!context.Missing.HasPassed(SoughtName.FileKind, name))
        {
            context.Missing.Report(field, new SoughtName(SoughtName.FileKind, name, OwnFiles, () => OutsideFiles));
        }

        return null;
    }

    private static List<string> CommonFiles(IEnumerable<string> paths) =>
        [
            .. paths
                .Where(path => path.StartsWith(AssetFolders.Common, StringComparison.Ordinal))
                .Select(path => path[AssetFolders.Common.Length..]),
        ];

    /// <summary>
    /// States and inline assets start with a star, and a few defaults exist only in the server's code. Where the game
    /// looks nothing up as it loads, a name may also be empty or a pattern.
    /// </summary>
    private static bool NeedsNoAsset(in Field field, AssetType type, string id) =>
        id.StartsWith('*')
        || id.ToUpperInvariant() is "EMPTY" or "UNKNOWN"
        || type.BuiltInIds.Contains(id, StringComparer.OrdinalIgnoreCase)
        || ((field.Walk.IsRole || field.Traits.Has(Traits.Quiet)) && (id == "" || id.AsSpan().ContainsAny("*?$:")));

    /// <summary>A missing parent fails whatever its type.</summary>
    private Field WithTraitsOf(in Field field, string type) =>
        field.Key == AssetCatalogue.ParentKey
            ? field
            : field with
            {
                Traits = field.Traits | context.Assets.Shapes.Find(type).Traits,
            };

    private void MissAsset(in Field field, string type, string id)
    {
        if (id == "")
        {
            field.Report(
                Codes.MissingReference,
                $"'{field.Key}' is empty, and the game looks even that up",
                "Leave the key out, or write null."
            );
            return;
        }

        var (assets, listed) = (context.Assets, type == AssetType.Block ? AssetType.Item : type);
        var name = new SoughtName(type, id, assets.OwnOf(listed).Select(asset => asset.Id), () =>
            assets.OutsideOf(listed).Select(asset => asset.Id)
        );

        // An index may be from before a type came into the game, and then says nothing of its ids.
        if (
            context.Surroundings.Game is { IsIndex: true }
            && context.Types.IsRecent(type)
            && assets.OutsideOf(type).Count == 0
        )
        {
            context.Missing.ReportWithoutGame(field, name);
            return;
        }

        var other = context.Surroundings.Game is null ? null : assets.FindOwnOfAnyType(id);
        context.Missing.Report(
            field,
            name,
            other is null || other == field.Walk.Asset
                ? null
                : $"The pack's '{id}' is of the type {other.Type.Name}. The type {type} is read from {context.Types.Named(type)?.Folder}."
        );
    }
}
