using AssetGen.Analysis;
using AssetGen.Formats;

namespace AssetGen.Checks.Java;

/// <summary>Holds the strings of the pack's own plugin to the pack's interface files.</summary>
internal static class JavaChecks
{
    public static void Check(CheckContext context)
    {
        if (!context.HasCode || context.FollowsErrors || !context.Analysis.Code.HasOwn)
        {
            return;
        }

        var package = PackageOf(context.Manifest?.Root.Get("Main").Text);
        List<CodeString> strings =
        [
            .. context.Analysis.Code.Strings.Where(held =>
                held.Owner is null && (held.HasSource || held.File.Path.Contains(package, StringComparison.Ordinal))
            ),
        ];
        List<CodeString> documents = [.. strings.Where(DocumentChecks.NamesDocument)];
        var missing = new DocumentChecks(context).Check(documents);

        // The ids of a document that is missing would all be reported too, and tell nothing more.
        if (missing == 0)
        {
            SelectorChecks.Check(context, strings, documents);
        }
    }

    /// <summary>A jar also holds its libraries, of which the plugin may use little. Their packages start otherwise.</summary>
    private static string PackageOf(string? mainClass) =>
        ManifestTemplate.IsUnfilled(mainClass) || mainClass is null
            ? ""
            : string.Concat(mainClass.Split('.').SkipLast(1).Take(2).Select(part => part + "/"));
}
