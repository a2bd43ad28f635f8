using System.Text.Json;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Values;

namespace AssetGen.Generators.World;

internal static class PositionGenerator
{
    private const string GeneratorFolder = "Server/HytaleGenerator/";

    public static void Generate(GeneratorContext context, IReadOnlyList<PositionProvider> providers)
    {
        HashSet<string> exported = [.. providers.Select(provider => provider.Id), .. WrittenExports(context)];
        OrderedDictionary<string, List<Link>> links = [];
        foreach (var provider in providers)
        {
            CheckKeys(provider, context.Diagnostics);
            var imports = provider.From.Append(provider.Cluster).OfType<string>();
            links[provider.Id] = [.. imports.Select(name => new Link(name, provider.Locate(name)))];
            foreach (var (name, position) in links[provider.Id].Where(link => !exported.Contains(link.Target)))
            {
                context.Diagnostics.Report(
                    Codes.UnknownPositions,
                    position,
                    $"the pack exports no positions '{name}'",
                    Spelling.DidYouMean(name, exported)
                );
            }

            context.AddAsset(
                context.Game.FolderOf("PositionProviderAsset"),
                provider.Id,
                PositionGraph.Of(provider),
                provider
            );
        }

        Cycles.Report(links, context.Diagnostics);
    }

    private static void CheckKeys(PositionProvider provider, DiagnosticBag diagnostics)
    {
        diagnostics.RequireAny(
            provider,
            $"'{provider.Id}'",
            nameof(provider.Grid),
            nameof(provider.Points),
            nameof(provider.From)
        );
        if (!provider.Has(nameof(provider.Mask)))
        {
            diagnostics.ReportIdle(provider, "without 'mask'", nameof(provider.MaskRange));
        }

        if (!provider.Has(nameof(provider.Cluster)))
        {
            diagnostics.ReportIdle(provider, "without 'cluster'", nameof(provider.ClusterReach));
        }

        foreach (var density in new[] { provider.Mask, provider.Occurrence }.OfType<DensityField>())
        {
            diagnostics.RequireAny(density, "a density", nameof(density.From), nameof(density.Noise));
            if (density.From is not null)
            {
                diagnostics.ReportIdle(density, "beside 'from'", nameof(density.Noise));
            }
        }
    }

    private static IEnumerable<string> WrittenExports(GeneratorContext context) =>
        context
            .Authored.Files.Where(file => file.IsJsonUnder(GeneratorFolder))
            .SelectMany(file => ExportsIn(file.ReadJson(context.Diagnostics)?.Root ?? default));

    private static IEnumerable<string> ExportsIn(JsonElement node) =>
        node
            .Properties.Select(property => property.Value)
            .Concat(node.Items)
            .SelectMany(ExportsIn)
            .Append(node.Get("ExportAs").Text)
            .OfType<string>();
}
