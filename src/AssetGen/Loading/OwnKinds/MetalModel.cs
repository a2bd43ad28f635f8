using AssetGen.Definitions;
using Scriban.Runtime;

namespace AssetGen.Loading.OwnKinds;

/// <summary>What the template of a metal's part knows as <c>metal</c>.</summary>
internal static class MetalModel
{
    public static ScriptObject Of(Metal metal, MaterialFamily family, MaterialIds ids) =>
        TemplateValues.ToObject([
            .. (metal.Fields ?? []).Select(field => (field.Key, (object?)field.Value)),
            ("id", metal.Id),
            ("name", NameOf(metal)),
            ("color", metal.Color),
            ("ore", IdOf(family.Ore, ids)),
            ("dust", IdOf(family.Dust, ids)),
            ("ingot", IdOf(family.Ingot, ids)),
        ]);

    public static Text NameOf(Metal metal) => metal.BaseName ?? metal.Name ?? Words.ToName(metal.Id);

    private static string? IdOf(TintedItem? part, MaterialIds ids) => part is null ? null : ids.IdOf(part);
}
