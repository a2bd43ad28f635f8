using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;

namespace AssetGen.Loading.Binding;

/// <summary>Runs after defaults are applied, since a default can supply a required key.</summary>
internal static class RequiredKeys
{
    public static void Check(Options options, string name, DiagnosticBag diagnostics, bool partial = false)
    {
        foreach (var key in RecordKeys.Of(options.GetType()).Keys)
        {
            var given = options.FindGiven(key.Property.Name);
            if (key.Rules.Required && !partial && given is null or { Value: Array { Length: 0 } })
            {
                diagnostics.Report(
                    Codes.MissingKey,
                    options.Position,
                    $"{name} needs '{key.Name}'",
                    $"Add '{key.Name}'{ExampleOf(key)}."
                );
            }

            var nested = given?.Value switch
            {
                Options one => [one],
                IEnumerable<Options> many => many,
                System.Collections.IDictionary map => map.Values.OfType<Options>(),
                _ => [],
            };
            foreach (var inner in nested)
            {
                var innerName = inner is Definition { Id.Length: > 0 } definition ? definition.Id : key.Name;
                Check(inner, $"'{innerName}'", diagnostics, key.Rules.Partial);
            }
        }
    }

    private static string ExampleOf(Key key) =>
        key.Rules.Format switch
        {
            TextFormat.Color => $", like {key.Name}: \"#C21833\"",
            TextFormat.Item or TextFormat.Ingredient => $", like {key.Name}: 3x Ore_Iron",
            _ => "",
        };
}
