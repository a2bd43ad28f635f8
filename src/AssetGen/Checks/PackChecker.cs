using AssetGen.Checks.Art;
using AssetGen.Checks.Assets;
using AssetGen.Checks.Crafting;
using AssetGen.Checks.Packaging;
using AssetGen.Checks.Texts;
using AssetGen.Checks.Ui;
using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Game;
using AssetGen.Hosting;
using AssetGen.Packs;

namespace AssetGen.Checks;

/// <summary>The third step: rules over a pack, from any source.</summary>
internal static class PackChecker
{
    /// <summary>Checks what a build made. <paramref name="replaces"/> is the project's setting of that name.</summary>
    public static void Check(
        Pack pack,
        TargetGame game,
        Surroundings surroundings,
        DiagnosticBag diagnostics,
        IReadOnlyList<string>? replaces = null
    ) => Check(new CheckContext(pack.Files, game, surroundings, diagnostics), replaces ?? []);

    /// <summary>Checks a finished pack, which has to stand on its own, by what <see cref="PackReader"/> read of it.</summary>
    public static void CheckFinished(
        string name,
        PackSource source,
        IReadOnlyList<PackFile> files,
        TargetGame game,
        Surroundings surroundings,
        DiagnosticBag diagnostics
    )
    {
        var context = new CheckContext(files, game, surroundings, diagnostics);
        ManifestChecks.CheckPackaging(context, name);
        if (name.EndsWith(".jar", StringComparison.OrdinalIgnoreCase) && context.Manifest is { } manifest)
        {
            JarChecks.Check(manifest, source, diagnostics);
        }

        // Gathering reports the paths that clash or that not every system can hold.
        PackReader.Gather(files, diagnostics);
        Check(context, replaces: null);
    }

    private static void Check(CheckContext context, IReadOnlyList<string>? replaces)
    {
        ManifestChecks.Check(context);
        PlacementChecks.Check(context);
        NameFormChecks.Check(context);
        IdChecks.Check(context);
        ReplacementChecks.Check(context, replaces);

        // The two halves only read what they share: References and Media belong to the first.
        Action<CheckContext>[] halves = [CheckAssets, CheckCrafting];
        Work.ForEach(halves.Length, half => halves[half](context));

        if (context.Files.Any(file => UiPaths.IsMarkup(file.Path)))
        {
            UiChecks.Check(context);
        }

        context.References.ReportUnverified();
    }

    private static void CheckAssets(CheckContext context)
    {
        ContentChecks.Check(context);
        ParentChecks.Check(context);
        ItemChecks.Check(context);
        context.Roles.Check();
        ModelChecks.Check(context);
        AnimationChecks.Check(context);
        context.Media.CheckUnnamed();
        LangChecks.Check(context);
    }

    private static void CheckCrafting(CheckContext context)
    {
        var recipes = PackRecipe.AllOf(context);
        RecipeChecks.Check(context, recipes);
        BenchChecks.Check(context, recipes);
        ObtainingChecks.Check(context, recipes);
        LoopChecks.Check(context, recipes);
    }
}
