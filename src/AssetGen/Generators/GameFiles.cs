using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Generators;

/// <summary>Asks for the files of the game and of other mods that definitions are built on.</summary>
internal static class GameFiles
{
    public const string DropList = "ItemDropList";
    public const string Hitbox = "BlockBoundingBoxes";

    extension(ProjectContext context)
    {
        /// <summary>All of the game can be read, so what is not found does not exist.</summary>
        public bool HasWholeGame => context.Surroundings.Game is { IsIndex: false };
    }

    /// <summary>A readable asset of the game or of another mod. Null after a fault is reported.</summary>
    public static Asset? NeedOutside(this KindContext context, string type, string id, SourcePosition use)
    {
        var assets = context.Earlier.Assets;
        var asset = assets.FindOutside(type, id);
        if (asset?.Json is not null)
        {
            return asset;
        }

        var what = type switch
        {
            DropList => "drop list",
            AssetType.Role => "role",
            AssetType.Model => "model",
            _ => "item",
        };
        ReportMissing(
            context,
            what,
            id,
            isListed: asset is not null,
            assets.OutsideOf(type).Select(other => other.Id),
            use
        );
        return null;
    }

    /// <summary>As <see cref="NeedOutside"/>, but the pack's own comes first.</summary>
    public static Asset? Need(this KindContext context, string type, string id, SourcePosition use) =>
        context.Earlier.Assets.FindOwn(type, id) ?? context.NeedOutside(type, id, use);

    /// <summary>Reports a file that cannot be had, either since it does not exist or since the game is not at hand.</summary>
    public static void ReportMissing(
        ProjectContext context,
        string what,
        string name,
        bool isListed,
        IEnumerable<string> known,
        SourcePosition use,
        string? otherwise = null
    )
    {
        var meant = isListed ? null : Spelling.Nearest(name, known, slips: 2);
        var hint = Spelling.DidYouMean(meant) ?? otherwise;
        if (!context.HasWholeGame)
        {
            var code = Codes.GameFileNotAtHand;
            context.Diagnostics.Report(
                code,
                use,
                otherwise is null
                    ? $"the game's {what} '{name}' is needed here, but AssetGen does not have it"
                    : $"the {what} '{name}' is not in the project, and AssetGen does not have the game's files",
                $"{hint} {code.Cure}".Trim()
            );
        }
        else
        {
            context.Diagnostics.Report(
                Codes.NothingToBuildOn,
                use,
                isListed ? $"the game's {what} '{name}' cannot be read" : $"the game has no {what} '{name}'",
                hint
            );
        }
    }
}
