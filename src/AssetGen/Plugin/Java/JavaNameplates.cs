using AssetGen.Definitions;
using AssetGen.Generators;
using AssetGen.Plugin.Commands;

namespace AssetGen.Plugin.Java;

/// <summary>Defines segments with the NameplateBuilder mod, and makes the pack depend on it.</summary>
internal static class JavaNameplates
{
    private const string Mod = "Frotty27:NameplateBuilder";

    /// <summary>The release whose API has <c>define</c> and resolvers.</summary>
    private const string Versions = ">=4.260326.2";

    /// <summary>The packs that the project's nameplates need, each with its range of versions.</summary>
    public static Dictionary<string, string> DependenciesOf(DefinitionSet definitions) =>
        definitions.All<Nameplate>().Any() ? new() { [Mod] = Versions } : [];

    public static void Generate(ProjectContext context, IReadOnlyList<Nameplate> segments, JavaFiles files)
    {
        var constants = JavaNames.Assign(segments.Select(segment => segment.Id), JavaNames.Constant);
        var methods = JavaNames.Assign(segments.Select(segment => segment.Id), id => JavaNames.Member(id + " text"));
        foreach (var segment in segments)
        {
            segment.ReportUnused(context.Diagnostics, nameof(segment.Set), nameof(segment.Replaces));
        }

        files.Write(
            "Nameplates",
            "NameplatesBase",
            new
            {
                HasResolvers = segments.Any(segment => !segment.Manual),
                Segments = segments
                    .Select(segment => new
                    {
                        segment.Id,
                        segment.Example,
                        segment.Variants,
                        segment.CacheTicks,
                        Name = string.IsNullOrWhiteSpace(segment.Name) ? Words.ToName(segment.Id) : segment.Name,
                        Target = segment.Target.ToString().ToUpperInvariant(),
                        Constant = constants[segment.Id],
                        Method = segment.Manual ? null : methods[segment.Id],
                    })
                    .ToList(),
            }
        );
    }
}
