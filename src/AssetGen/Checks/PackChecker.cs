using AssetGen.Checks.Art;
using AssetGen.Checks.Assets;
using AssetGen.Checks.Crafting;
using AssetGen.Checks.Java;
using AssetGen.Checks.Mods;
using AssetGen.Checks.Packaging;
using AssetGen.Checks.Prefabs;
using AssetGen.Checks.Releases;
using AssetGen.Checks.Texts;
using AssetGen.Checks.Ui;
using AssetGen.Checks.World;
using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Hosting;
using AssetGen.Packs;
using AssetGen.Storage;
using AssetGen.Workspace;
using AssetGen.Workspace.Baselines;

namespace AssetGen.Checks;

/// <summary>The fourth step: rules over a pack, from any source.</summary>
internal static class PackChecker
{
    /// <summary>Gives the findings that the pack's baseline does not list.</summary>
    public static DiagnosticBag Check(Snapshot snapshot, CancellationToken cancellation = default)
    {
        var findings = CheckWithoutBaseline(snapshot, cancellation);
        return snapshot.Baseline is { } baseline ? Baseline.Apply(baseline, findings) : findings;
    }

    /// <summary>Gives the findings of opening the pack together with those of the checks.</summary>
    public static DiagnosticBag CheckWithoutBaseline(Snapshot snapshot, CancellationToken cancellation = default)
    {
        var opening = snapshot.CopyFindings();
        if (!snapshot.HasPack)
        {
            return opening;
        }

        var context = new CheckContext(snapshot.Analysis, opening.ForAnotherStep())
        {
            FollowsErrors = opening.HasErrors,
            Cancellation = cancellation,
        };
        if (snapshot.Finished is { } finished)
        {
            CheckPackaging(context, finished);
        }
        else if (snapshot is { Existing: { } existing, Project.Settings: var settings })
        {
            HandWrittenChecks.Check(context, existing, settings);
        }

        ManifestChecks.Check(context);
        PlacementChecks.Check(context);
        NameFormChecks.Check(context);
        IdChecks.Check(context);
        ReplacementChecks.Check(context, snapshot.Project?.Settings.Replaces);
        ConflictChecks.Check(context, new(snapshot.Project?.Settings.Replaces ?? []));
        ContentChecks.Check(context);

        // A context is for one thread. The rules of crafting need nothing of the others, so a spare core can run them.
        var crafting = new CheckContext(snapshot.Analysis, context.Diagnostics)
        {
            FollowsErrors = context.FollowsErrors,
            Cancellation = cancellation,
        };
        Work.Together(() => CheckFiles(context), () => CheckCrafting(crafting, snapshot.Project?.Folder));
        context.Unverified.Add(crafting.Unverified);
        context.Unverified.Report(context);
        context.NewerGame.Report();

        // A fault in the user's schemas shows only when a value reaches it, so the opening's findings are taken anew.
        return snapshot.CopyFindings().MergedWith(context.Diagnostics);
    }

    /// <summary>A finished pack has to stand on its own, where a project's may be part of a plugin.</summary>
    private static void CheckPackaging(CheckContext context, FinishedPack pack)
    {
        ManifestChecks.CheckPackaging(context, pack.Name);
        if (pack.Name.EndsWith(".jar", StringComparison.OrdinalIgnoreCase) && context.Manifest is { } manifest)
        {
            JarChecks.Check(manifest, pack.Source, context.Diagnostics);
        }

        // Gathering reports the paths that clash or that not every system can hold.
        PackReader.Gather(context.Files, context.Diagnostics);
    }

    private static void CheckFiles(CheckContext context)
    {
        ParentChecks.Check(context);
        ItemChecks.Check(context);
        context.Roles.Check();
        ImportChecks.Check(context);
        ModelChecks.Check(context);
        AnimationChecks.Check(context);
        context.Media.CheckUnnamed();
        context.Cancellation.ThrowIfCancellationRequested();
        LangChecks.Check(context);
        PrefabChecks.Check(context);
        OtherJsonChecks.Check(context);
        if (context.Files.Any(file => UiPaths.IsMarkup(file.Path)))
        {
            UiChecks.Check(context);
        }

        JavaChecks.Check(context);
    }

    /// <summary>What players can make and find, and what they have from earlier releases.</summary>
    private static void CheckCrafting(CheckContext context, ProjectFolder? project)
    {
        var recipes = PackRecipe.AllOf(context.Assets);
        RecipeChecks.Check(context, recipes);
        BenchChecks.Check(context, recipes);
        var current = KeptIdChecks.ForNewPlayers(context);
        ObtainingChecks.Check(current, current == context ? recipes : PackRecipe.AllOf(current.Assets));
        context.Cancellation.ThrowIfCancellationRequested();
        LoopChecks.Check(context, recipes);
        MiningChecks.Check(context, recipes);
        KeptIdChecks.Check(context);
        ReleasedIdChecks.Check(context, project);
    }
}
