using System.Text.Json;
using AssetGen.Definitions;
using AssetGen.Diagnostics;

namespace AssetGen.Generators.Values;

/// <summary>Rules between keys, which no single key's attribute can state. Keys go by their properties' names.</summary>
internal static class KeyRules
{
    extension(DiagnosticBag diagnostics)
    {
        /// <summary>A key whose value is faulty counts as given, since it has been reported.</summary>
        public void RequireAny(Options options, string name, params string[] keys)
        {
            if (keys.All(key => options.FindGiven(key) is null or { Value: Array { Length: 0 } }))
            {
                var choice = string.Join(" or ", keys.Select(Quote));
                diagnostics.Report(Codes.MissingKey, options.Position, $"{name} needs {choice}", $"Add {choice}.");
            }
        }

        public void ReportIdle(Options options, string reason, params string[] keys)
        {
            foreach (var key in keys.Where(options.Has))
            {
                diagnostics.Report(
                    Codes.KeyWithoutEffect,
                    options.PositionOf(key),
                    $"{Quote(key)} has no effect {reason}"
                );
            }
        }
    }

    private static string Quote(string property) => $"'{JsonNamingPolicy.CamelCase.ConvertName(property)}'";
}
