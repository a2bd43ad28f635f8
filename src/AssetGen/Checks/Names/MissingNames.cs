using AssetGen.Checks.Assets;
using AssetGen.Checks.Texts;
using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Game.Names;
using AssetGen.Packs;

namespace AssetGen.Checks.Names;

/// <summary>Says of a name that was not found no more than is known.</summary>
internal sealed class MissingNames(CheckContext context)
{
    /// <summary>A search among all of the game's names is slow, and a report with more faults is not read for its hints.</summary>
    private const int MostGuesses = 40;

    private readonly Dictionary<string, string?> guesses = [];
    private readonly Dictionary<string, NearMissFinder> finders = [];

    /// <summary>By their kind, the names of which there was nothing to report.</summary>
    private readonly Dictionary<string, HashSet<string>> passed = [];

    public OwnNames Own => field ??= new(context);

    private ILookup<string, PackFile> UnloadedFiles =>
        field ??= context
            .Files.Where(file => file.IsJsonUnder(AssetFolders.Server) && context.Types.Of(file.Path) is null)
            .ToLookup(file => file.Id);

    /// <summary>
    /// Whether there was nothing to report of this name at an earlier place, and so is nothing here. Without the game,
    /// every item names the same few sounds and textures.
    /// </summary>
    public bool HasPassed(string kind, string name) => passed.TryGetValue(kind, out var names) && names.Contains(name);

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
            guesses[name] = meant = FindNearest(name, known);
        }

        return meant;
    }

    public string? Guess(SoughtName name) => Guess(name.Text, name.Own.Concat(NearestOutside(name)));

    public void Report(in Field field, SoughtName name, string? hint = null)
    {
        if (IsUnmadeFile(field, name) || RenamedNames.Report(field, name.Kind, name.Text))
        {
            return;
        }

        if (context.Surroundings.Game is not { } game)
        {
            ReportWithoutGame(field, name);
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
            var meant = Guess(name);
            field.Report(
                context.CodeOfMissing(field.Traits),
                $"no {name.Kind} '{name.Text}' is in the pack or {(game.IsIndex ? "the game's index" : "the game")}",
                DescribeUnloaded(name) ?? Spelling.DidYouMean(meant) ?? hint,
                cause: name.Kind,
                fix: field.Replacing(name.Text, meant, isSafe: false)
            );
        }
    }

    public void ReportWithoutGame(in Field field, SoughtName name)
    {
        if (TryReportNearMiss(field, name.Kind, name.Text, name.All))
        {
            return;
        }

        var listed = new ListedIds(context.Game, name.Kind);
        if (listed.SurelyHas(name.Text))
        {
            Pass(name);
        }
        else if (
            listed.SurelyLacks(name.Text)
            && Own.HasNoOtherSource(name.Text)
            && !context.Analysis.Code.Holds(name.Text)
        )
        {
            var message = $"no {name.Kind} '{name.Text}' is in the pack or in {listed.Source}";
            ReportNotFound(field, name, message, name.Own.Concat(listed.Ids));
        }
        else if (
            name.ReplacedType is null
            && FindMarkOfPack(name) is { } mark
            && Own.HasNoOtherSource(name.Text)
            && !MayExist(name.Kind, name.Text)
        )
        {
            ReportNotFound(field, name, $"the pack has no {name.Kind} '{name.Text}', and {mark}", name.Own);
        }
        else
        {
            CountUnverified(field, name.Kind, name.Text);
            Pass(name);
        }
    }

    private static string? FindNearest(string name, IEnumerable<string> known) =>
        Spelling.Nearest(name, known.Where(other => NearMiss.SharesAnEnd(other, name)));

    /// <summary>Gives at most one name. The search runs only if that is asked for, and once while a pack is edited.</summary>
    private IEnumerable<string> NearestOutside(SoughtName name)
    {
        var nearest = context.Surroundings.Memory.Recall(
            $"nearest {name.Kind} {name.Text}",
            () => FindNearest(name.Text, name.Outside()),
            basis: context.Game
        );
        if (nearest is not null)
        {
            yield return nearest;
        }
    }

    private void Pass(SoughtName name)
    {
        passed.TryAdd(name.Kind, []);
        passed[name.Kind].Add(name.Text);
    }

    private void ReportNotFound(in Field field, SoughtName name, string message, IEnumerable<string> known)
    {
        var meant = Guess(name.Text, known);
        field.Report(
            Codes.NotFound,
            message,
            DescribeUnloaded(name)
                ?? Spelling.DidYouMean(meant)
                ?? "Add it, or correct the name. If another mod has it, name that among the manifest's dependencies.",
            cause: name.Kind,
            fix: field.Replacing(name.Text, meant, isSafe: false)
        );
    }

    /// <summary>
    /// After an error such as a missing mask, the texture that was to be made from it is missing too. The author never
    /// wrote that path, so a finding about it would only mislead.
    /// </summary>
    private bool IsUnmadeFile(in Field field, SoughtName name) =>
        context.FollowsErrors && name.Kind == SoughtName.FileKind && !field.Walk.Json.Trace(field.Value).IsExact;

    /// <summary>Null unless the pack has a file of the asset's name outside every folder of assets.</summary>
    private string? DescribeUnloaded(SoughtName name) =>
        name.Kind != SoughtName.FileKind
        && context.Types.Named(name.Kind) is { } type
        && UnloadedFiles[name.Text].FirstOrDefault() is { } file
            ? $"The game does not load {file.Path}. If that is the one, move it to {type.Folder}."
            : null;

    /// <summary>Says why the name can only be the pack's own; null where it could be the game's.</summary>
    private string? FindMarkOfPack(SoughtName name)
    {
        if (name.Kind == SoughtName.FileKind)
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
        if (kind == SoughtName.FileKind)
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
}
