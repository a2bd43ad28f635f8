using AssetGen.Diagnostics;
using AssetGen.Packs;

namespace AssetGen.Checks;

/// <summary>The third step: rules over a pack, from any source.</summary>
internal static partial class PackChecker
{
    public static void Check(Pack pack, Surroundings surroundings, DiagnosticBag diagnostics)
    {
        ManifestChecks.Check(pack, diagnostics);
        BenchChecks.Check(pack, diagnostics);
        CheckUi(pack, surroundings, diagnostics);
    }

    static partial void CheckUi(Pack pack, Surroundings surroundings, DiagnosticBag diagnostics);
}
