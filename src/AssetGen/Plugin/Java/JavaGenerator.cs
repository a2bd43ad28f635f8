using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Generators;
using AssetGen.Packs;
using AssetGen.Pages;
using AssetGen.Plugin.Commands;

namespace AssetGen.Plugin.Java;

/// <summary>Writes <c>generated/java/</c>, where the project names a package.</summary>
internal static class JavaGenerator
{
    public static void Generate(
        GeneratorContext context,
        PackView pack,
        IEnumerable<string> textKeys,
        PluginPlan? plan,
        IReadOnlyList<Page> pages
    )
    {
        List<Listener> listeners = [.. context.Definitions.All<Listener>()];
        List<Nameplate> nameplates = [.. context.Definitions.All<Nameplate>()];
        if (context.Settings.Java is not { } settings)
        {
            ReportUnwritten(listeners.FirstOrDefault(), "listeners", context.Diagnostics);
            ReportUnwritten(nameplates.FirstOrDefault(), "nameplates", context.Diagnostics);
            return;
        }

        // A faulty package has been reported; another stands in, so that the same run finds the other faults.
        var files = new JavaFiles(
            context,
            CheckPackage(settings, context.Diagnostics) ? settings : settings with { Package = "unnamed" }
        );
        var itemIds = JavaConstants.ItemIds(pack);
        new JavaConstants(context, files).Generate(plan, itemIds, textKeys);
        if (plan is { Commands.Count: > 0 })
        {
            new JavaCommands(context, plan, files).Generate();
        }

        JavaPages.Generate(pages, files);
        if (listeners.Count > 0)
        {
            new JavaListeners(context).Generate(listeners, files);
        }

        if (nameplates.Count > 0)
        {
            JavaNameplates.Generate(context, nameplates, files);
        }

        if (settings.Tests is { } tests)
        {
            JavaTestSuite.Generate(itemIds, plan, tests, files);
        }
    }

    private static bool CheckPackage(JavaSettings settings, DiagnosticBag diagnostics)
    {
        var isPackage = JavaNames.IsQualifiedName(settings.Package) && settings.Package.Split('.')[0] != "java";
        if (!isPackage && settings.FindGiven(nameof(settings.Package))?.Value is not null)
        {
            diagnostics.Report(
                Codes.BadJavaName,
                settings.PositionOf(nameof(settings.Package)),
                $"'{settings.Package}' cannot be a Java package"
            );
        }

        return isPackage;
    }

    private static void ReportUnwritten(Definition? first, string kind, DiagnosticBag diagnostics)
    {
        if (first is not null)
        {
            diagnostics.Report(
                Codes.NoEffect,
                first.Position,
                $"{kind} are Java code, and the project writes none",
                "Add java: { package: com.example.generated }."
            );
        }
    }
}
