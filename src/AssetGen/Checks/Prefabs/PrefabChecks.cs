using AssetGen.Analysis;
using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Formats.Prefabs;
using AssetGen.Game;
using AssetGen.Game.Prefabs;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Checks.Prefabs;

/// <summary>The server reads a prefab only when something places it, so no fault in one stops the pack from loading.</summary>
internal sealed class PrefabChecks(CheckContext context)
{
    private readonly PlacedBlocks blocks = new(context);

    private PrefabFacts Facts => field ??= context.Game.Prefabs;

    public static void Check(CheckContext context)
    {
        var checks = new PrefabChecks(context);
        foreach (var (file, prefab) in context.Analysis.Prefabs.All)
        {
            checks.CheckEnding(file);
            checks.CheckSize(file, prefab);
            if (prefab is not null && checks.CheckFormat(file, prefab))
            {
                foreach (var name in prefab.Names)
                {
                    checks.CheckName(prefab, name);
                }
            }
        }
    }

    /// <summary>Git leaves a pointer of a few lines in place of a file, and the check of unnamed files reports that.</summary>
    private static bool IsPointer(PackFile file) => file.Weight <= LfsPointer.MostBytes && LfsPointer.Is(file.Content);

    /// <summary>A fix holds the whole text of its file, so a large prefab gets none.</summary>
    private static Fix? FindFix(PackFile file, PrefabFault fault) =>
        fault.Place is { Line: 1, Column: 1 } && file.Weight <= Limits.TextFileBytes
            ? SyntaxFixes.RemoveByteOrderMark(file.SourcePath, file.Content)
            : null;

    /// <summary>World generation throws on any other JSON file in a folder of prefabs. A plugin can load one by its path.</summary>
    private void CheckEnding(PackFile file)
    {
        if (!PrefabPaths.IsNamedAsOne(file.Path) && !context.MayBeExtended)
        {
            context.Diagnostics.Report(
                Codes.NotLoaded,
                file.Position,
                $"the game does not load '{file.Path}'",
                $"A prefab must end in {PrefabPaths.Ending}.",
                cause: PrefabPaths.Ending
            );
        }
    }

    private void CheckSize(PackFile file, PrefabOutline? prefab)
    {
        if (file.Weight > Limits.FileBytes)
        {
            var unread = prefab is null ? ", which is too large to be checked" : "";
            context.Diagnostics.Report(
                Codes.HugePrefab,
                file.Position,
                $"the prefab has {file.Weight / Limits.Megabyte} MB{unread}, and the server reads it whole into memory"
            );
        }

        if (prefab is { HasAllNames: false })
        {
            context.Diagnostics.Report(
                Codes.HugePrefab,
                file.Position,
                $"the prefab has more than {PrefabNames.Most} different names, and the rest were not looked up"
            );
        }
    }

    /// <summary>False where the file's names cannot be trusted to mean what they do in the present format.</summary>
    private bool CheckFormat(PackFile file, PrefabOutline prefab)
    {
        if (prefab.IsUnreadable)
        {
            context.Diagnostics.Report(Codes.Unreadable, file.Position, "the file is damaged or locked");
            return false;
        }

        if (prefab.Version is { } version && version != Facts.Version)
        {
            context.Diagnostics.Report(
                Codes.PrefabVersion,
                prefab.VersionPlace,
                $"the prefab's version is {version}, and {context.Game.Version} reads only version {Facts.Version}"
            );
            return false;
        }

        foreach (var fault in IsPointer(file) ? [] : prefab.Faults)
        {
            var message = $"the game cannot load this prefab: {fault.Message}";
            context.Diagnostics.Report(
                Codes.BrokenPrefab,
                fault.Place,
                message,
                fault.Cure,
                fault.Cure ?? "",
                fix: FindFix(file, fault)
            );
        }

        return true;
    }

    private void CheckName(PrefabOutline prefab, PrefabName name)
    {
        switch (Facts.Find(name.Key)?.Type)
        {
            case null:
                break;
            case AssetType.Block when name.Key == PrefabName.Blocks:
                blocks.Check(name, prefab.BlockIdVersion);
                break;
            case PrefabFacts.Prefab:
                context.PrefabPaths.Check(Field.At(context, name.Key, name.Place), name.Text, PrefabFiles.InSpawner);
                break;
            case var type when context.Assets.Find(type, name.Text) is null:
                context.Names.ToAsset(Field.At(context, name.Key, name.Place), type, name.Text);
                break;
        }
    }
}
