using AssetGen.Definitions;
using AssetGen.Diagnostics;

namespace AssetGen.Loading;

/// <summary>Turns the setting <c>diagnostics</c> into the rules of a run.</summary>
internal static class SeveritySettings
{
    /// <summary>Stands for any code in examples, so a copied one is not a fault.</summary>
    private const string Placeholder = "AG0000";

    public static void Apply(PackSettings settings, DiagnosticBag diagnostics)
    {
        foreach (var (id, severity) in settings.Diagnostics)
        {
            if (FindAdjustable(id, severity, settings, diagnostics) is { } code)
            {
                diagnostics.SetSeverity(code, severity);
            }
        }

        if (settings.Has(nameof(settings.DiagnosticsByPath)))
        {
            ApplyByPath(settings, diagnostics);
        }
    }

    private static void ApplyByPath(PackSettings settings, DiagnosticBag diagnostics)
    {
        foreach (var (id, patterns) in settings.DiagnosticsByPath)
        {
            foreach (var (pattern, severity) in patterns)
            {
                if (FindAdjustable(id, severity, settings, diagnostics) is { } code)
                {
                    diagnostics.Rules.Set(code, new PathPattern(pattern), severity);
                }
            }
        }
    }

    private static Code? FindAdjustable(string id, Severity severity, PackSettings settings, DiagnosticBag diagnostics)
    {
        var code = Codes.Find(id);
        if (code is { IsFatal: false })
        {
            return code;
        }

        if (code is null ? id != Placeholder : severity != Severity.Error)
        {
            var fault = code is null ? $"there is no code {id}" : $"{code.Id} stays an error";
            diagnostics.Report(Codes.BadSeverity, settings.Locate(id), fault);
        }

        return null;
    }
}
