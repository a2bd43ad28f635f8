using AssetGen.Checks.Ui;
using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Packs;

namespace AssetGen.Checks;

internal static partial class PackChecker
{
    static partial void CheckUi(Pack pack, Surroundings surroundings, DiagnosticBag diagnostics)
    {
        if (pack.Files.Any(file => UiPaths.IsMarkup(file.Path)))
        {
            // Indexing the pack finds faults that the other checks have reported.
            UiChecks.Check(new CheckContext(pack.Files, surroundings, new DiagnosticBag()), diagnostics);
        }
    }
}
