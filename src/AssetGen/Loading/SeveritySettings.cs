using AssetGen.Definitions;
using AssetGen.Diagnostics;

namespace AssetGen.Loading;

internal static class SeveritySettings
{
    /// <summary>Stands for any code in examples, so a copied one is not a fault.</summary>
    private const string Placeholder = "AG0000";

    public static void Apply(PackSettings settings, DiagnosticBag diagnostics)
    {
        foreach (var (id, severity) in settings.Diagnostics)
        {
            var code = Codes.Find(id);
            if (code is { IsFatal: false })
            {
                diagnostics.SetSeverity(code, severity);
            }
            else if (code is null ? id != Placeholder : severity != Severity.Error)
            {
                var fault = code is null ? $"there is no code {id}" : $"{code.Id} stays an error";
                diagnostics.Report(Codes.BadSeverity, settings.Locate(id), fault);
            }
        }
    }
}
