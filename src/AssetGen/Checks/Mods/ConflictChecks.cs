using System.IO.Hashing;
using System.Text.Json;
using AssetGen.Checks.Assets;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Checks.Mods;

/// <summary>
/// Finds the assets, files and texts that the pack and another mod both bring. Of two assets or files the one that loads
/// later counts, and of two texts the earlier. The server says nothing, or only logs it.
/// </summary>
internal sealed class ConflictChecks(CheckContext context, Neighbour mod, bool loadsLater, MeantReplacements meant)
{
    private ModContents Contents => mod.ContentsFor(context.Types);

    /// <summary>Without its manifest, neither the order is known nor what the pack depends on.</summary>
    public static void Check(CheckContext context, MeantReplacements meant)
    {
        var mods = context
            .Surroundings.Neighbours.Where(mod => mod is { IsGame: false, BringsAssets: true, Manifest: not null })
            .ToList();
        if (mods is [] || context.Manifest is not { } manifest)
        {
            return;
        }

        var id = Pack.IdOf(manifest.Root);
        var order = new LoadOrder(mods.Select(mod => mod.Manifest?.Root ?? default).Prepend(manifest.Root));
        foreach (var mod in mods)
        {
            var (other, own) = (mod.Id ?? "", order.Ids.IndexOf(id));
            if (other == id || own < 0 || !order.Ids.Contains(other))
            {
                continue;
            }

            var checks = new ConflictChecks(context, mod, loadsLater: own > order.Ids.IndexOf(other), meant);
            checks.CheckParents();

            // In a whole folder each pair is met twice, and is reported at the pack that loads later.
            var isIntended = order.DependsOn(id, other) || order.DependsOn(other, id);
            if (!isIntended && (checks.LoadsLater || !context.Surroundings.IsWholeServer))
            {
                checks.CheckAssets();
                checks.CheckFiles();
                checks.CheckTexts();
            }
        }
    }

    private bool LoadsLater => loadsLater;

    /// <summary>Each pack's assets are put together as that pack loads, so a parent that comes later is missing.</summary>
    private void CheckParents()
    {
        foreach (var asset in loadsLater ? [] : context.Assets.All)
        {
            var parent = asset.Root.Get(AssetCatalogue.ParentKey);
            if (
                parent.Text is { } id and not AssetCatalogue.Super
                && context.Assets.FindOwn(asset.Type.Name, id) is null
                && Contents.Find(asset.Type.Name, id) is not null
                && context.Surroundings.Game is not null
                && !context.Surroundings.Neighbours.Any(other =>
                    other != mod && other.ContentsFor(context.Types).Find(asset.Type.Name, id) is not null
                )
            )
            {
                context.Diagnostics.Report(
                    context.CodeOfMissing(),
                    asset.PositionOf(parent),
                    $"the parent '{id}' is only in {mod.Id}, which loads after this pack",
                    $"Add \"{mod.Id}\" to the manifest's Dependencies.",
                    cause: $"later {mod.Id}"
                );
            }
        }
    }

    private void CheckAssets()
    {
        foreach (var asset in context.Assets.All)
        {
            if (
                Contents.Find(asset.Type.Name, asset.Id) is { Json: { } theirs } twin
                && asset is { File: { } file, Json: { } ours }
                && !(loadsLater ? asset : twin).IsChange
                && !JsonElement.DeepEquals(ours.Root, theirs.Root)
                && !(loadsLater && meant.Includes(file))
            )
            {
                Report(asset.Position, asset.Type.Name, asset.Id, winsHere: loadsLater, "later");
            }
        }
    }

    private void CheckFiles()
    {
        foreach (var file in context.Files)
        {
            if (
                file.Path.StartsWith(AssetFolders.Common, StringComparison.Ordinal)
                && mod.Paths.Contains(file.Path)
                && !(loadsLater && meant.Includes(file))
                && mod.ChecksumOf(file.Path) != Crc32.HashToUInt32(file.Content)
                && !HasSameJson(file)
            )
            {
                Report(file.Position, "file", file.Path, winsHere: loadsLater, "later");
            }
        }
    }

    /// <summary>Models and animations are JSON, which tools write with other spaces and line ends.</summary>
    private bool HasSameJson(PackFile file) =>
        file.Content is [(byte)'{', ..]
        && file.ReadJson(new DiagnosticBag()) is { } ours
        && mod.ReadJson(file.Path) is { } theirs
        && JsonElement.DeepEquals(ours.Root, theirs.Root);

    private void CheckTexts()
    {
        foreach (var file in context.Texts.Files.Where(file => file.Lang.Faults is []))
        {
            foreach (var entry in file.Lang.Entries)
            {
                var key = file.Place.Prefix + entry.Key;
                if (Contents.FindText(file.Place.Locale, key) is { } theirs && theirs != entry.Text)
                {
                    Report(file.PositionOf(entry), $"{file.Place.Locale} text", key, winsHere: !loadsLater, "first");
                }
            }
        }
    }

    private void Report(SourcePosition position, string kind, string name, bool winsHere, string winningTurn)
    {
        var winner = winsHere ? Pack.IdOf(context.Manifest?.Root ?? default) : mod.Id;
        context.Diagnostics.Report(
            Codes.ModsConflict,
            position,
            $"{mod.Id} has the {kind} '{name}' too, and that of {winner} wins, since it loads {winningTurn}",
            cause: $"{mod.Id} {kind}"
        );
    }
}
