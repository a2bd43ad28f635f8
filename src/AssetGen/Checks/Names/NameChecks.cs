using AssetGen.Checks.Assets;
using AssetGen.Checks.Texts;
using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Game.Names;
using AssetGen.Game.Shapes;
using AssetGen.Packs;

namespace AssetGen.Checks.Names;

/// <summary>Looks up what assets name, and says of what is missing no more than is known.</summary>
internal sealed class NameChecks(CheckContext context)
{
    /// <summary>A search among all of the game's names is slow, and a report with more faults is not read for its hints.</summary>
    private const int MostGuesses = 40;

    private const string FileKind = "file";

    private readonly Dictionary<string, string?> guesses = [];
    private readonly Dictionary<string, NearMissFinder> finders = [];

    public OwnNames Own => field ??= new(context);

    private List<string> OwnFiles => field ??= CommonFiles(context.Files.Select(file => file.Path));

    private List<string> OutsideFiles =>
        field ??= CommonFiles(context.Surroundings.Neighbours.SelectMany(neighbour => neighbour.Paths));

    private Dictionary<string, string> OwnFilesByAnyCase =>
        field ??= OwnFiles
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .ToDictionary(name => name, StringComparer.OrdinalIgnoreCase);

    private ILookup<string, PackFile> UnloadedFiles =>
        field ??= context
            .Files.Where(file => file.IsJsonUnder(AssetFolders.Server) && context.Types.Of(file.Path) is null)
            .ToLookup(file => file.Id);

    /// <summary>Null where it is not found.</summary>
    public Asset? ToAsset(in Field field, string type, string id)
    {
        var found = context.Assets.Find(type, id);
        if (
            found is null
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
            Miss(
                field,
                new Name($"earlier {asset.Type.Name}", asset.Id, [], () =>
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
        else
        {
            Miss(field, new Name(FileKind, name, OwnFiles, () => OutsideFiles));
        }

        return null;
    }

    /// <summary>For a name that cannot be looked up: warns of a near miss of a known one, or else counts it.</summary>
    public void Doubt(in Field field, string kind, string name, IEnumerable<string> known)
    {
        if (!TryReportNearMiss(field, kind, name, known))
        {
            CountUnverified(field, kind, name);
        }
    }

    public void CountUnverified(Field field, string kind, string name) =>
        context.Unverified.Add(kind, name, () => field.Position);

    public string? Suggest(string name, IEnumerable<string> known) => Spelling.DidYouMean(Guess(name, known));

    /// <summary>The known name that was most likely meant; null where none is close.</summary>
    public string? Guess(string name, IEnumerable<string> known)
    {
        if (!guesses.TryGetValue(name, out var meant) && guesses.Count < MostGuesses)
        {
            guesses[name] = meant = Spelling.Nearest(name, known.Where(other => NearMiss.SharesAnEnd(other, name)));
        }

        return meant;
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
        var name = new Name(type, id, assets.OwnOf(listed).Select(asset => asset.Id), () =>
            assets.OutsideOf(listed).Select(asset => asset.Id)
        );

        // An index may be from before a type came into the game, and then says nothing of its ids.
        if (
            context.Surroundings.Game is { IsIndex: true }
            && context.Types.IsRecent(type)
            && assets.OutsideOf(type).Count == 0
        )
        {
            MissWithoutGame(field, name);
            return;
        }

        var other = context.Surroundings.Game is null ? null : assets.FindOwnOfAnyType(id);
        Miss(
            field,
            name,
            other is null || other == field.Walk.Asset
                ? null
                : $"The pack's '{id}' is of the type {other.Type.Name}. The type {type} is read from {context.Types.Named(type)?.Folder}."
        );
    }

    private void Miss(in Field field, Name name, string? hint = null)
    {
        if (RenamedNames.Report(field, name.Kind, name.Text))
        {
            return;
        }

        if (context.Surroundings.Game is not { } game)
        {
            MissWithoutGame(field, name);
        }
        else if (context.NeedsUnseenMod)
        {
            Doubt(field, name.Kind, name.Text, name.All);
        }
        else if (MayExist(name.ReplacedType ?? name.Kind, name.Text))
        {
            CountUnverified(field, name.Kind, name.Text);
        }
        else
        {
            var meant = Guess(name.Text, name.All);
            field.Report(
                context.KnowsEveryName && !field.Traits.Has(Traits.Quiet) ? Codes.MissingReference : Codes.NotFound,
                $"no {name.Kind} '{name.Text}' is in the pack or {(game.IsIndex ? "the game's index" : "the game")}",
                DescribeUnloaded(name) ?? Spelling.DidYouMean(meant) ?? hint,
                cause: name.Kind,
                fix: field.Replacing(name.Text, meant, isSafe: false)
            );
        }
    }

    private void MissWithoutGame(in Field field, Name name)
    {
        if (
            TryReportNearMiss(field, name.Kind, name.Text, name.All)
            || WholeTypeChecks.TryCheck(context, field, name.Kind, name.Text, name.Own)
        )
        {
            return;
        }

        if (
            name.ReplacedType is not null
            || FindMarkOfPack(name) is not { } mark
            || !Own.HasNoOtherSource(name.Text)
            || MayExist(name.Kind, name.Text)
        )
        {
            CountUnverified(field, name.Kind, name.Text);
            return;
        }

        var meant = Guess(name.Text, name.Own);
        field.Report(
            Codes.NotFound,
            $"the pack has no {name.Kind} '{name.Text}', and {mark}",
            DescribeUnloaded(name)
                ?? Spelling.DidYouMean(meant)
                ?? "Add it, or correct the name. If another mod has it, name that among the manifest's dependencies.",
            cause: name.Kind,
            fix: field.Replacing(name.Text, meant, isSafe: false)
        );
    }

    /// <summary>Null unless the pack has a file of the asset's name outside every folder of assets.</summary>
    private string? DescribeUnloaded(Name name) =>
        name.Kind != FileKind
        && context.Types.Named(name.Kind) is { } type
        && UnloadedFiles[name.Text].FirstOrDefault() is { } file
            ? $"The game does not load {file.Path}. If that is the one, move it to {type.Folder}."
            : null;

    /// <summary>Says why the name can only be the pack's own; null where it could be the game's.</summary>
    private string? FindMarkOfPack(Name name)
    {
        if (name.Kind == FileKind)
        {
            return Own.FolderOf(name.Text) is { } folder ? $"the folder {folder}/ is the pack's own" : null;
        }

        return Own.PrefixOf(name.Text) is { } prefix ? $"ids that start with '{prefix}_' are the pack's own" : null;
    }

    private bool TryReportNearMiss(in Field field, string kind, string name, IEnumerable<string> known)
    {
        if (!finders.TryGetValue(kind, out var finder))
        {
            finders[kind] = finder = new NearMissFinder(known);
        }

        if (finder.Find(name) is not { } near || near == name || MayExist(kind, name))
        {
            return false;
        }

        field.Report(
            Codes.NearMiss,
            $"the pack has no {kind} '{name}'",
            Spelling.DidYouMean(near),
            cause: kind,
            fix: field.Replacing(name, near, isSafe: false)
        );
        return true;
    }

    /// <summary>
    /// A plugin's code may provide the name, or the game is known to have it. Both take reading, so this is asked only
    /// of a name that would be reported.
    /// </summary>
    private bool MayExist(string kind, string name)
    {
        var code = context.Analysis.Code;
        if (kind == FileKind)
        {
            return code.Holds(name) || code.Holds(AssetFolders.Common + name);
        }

        if (kind == TextReferences.Kind)
        {
            return context.MayHaveText(name);
        }

        // A bare list of paths may be of any age, while the game and an index that was made from it have the last word.
        var isGameUncertain = context.Surroundings.Game is null or { IsIndex: true, TextKeys.Count: 0 };
        return code.Holds(name) || (isGameUncertain && context.Game.ListsAsset(kind, name));
    }

    private sealed record Name(string Kind, string Text, IEnumerable<string> Own, Func<IEnumerable<string>> Outside)
    {
        /// <summary>For the asset that one of the pack's replaces, its type. Such an asset is never the pack's own.</summary>
        public string? ReplacedType { get; init; }

        public IEnumerable<string> All => Own.Concat(Outside());
    }
}
