using System.Reflection;

namespace AssetGen.Diagnostics;

/// <summary>The catalogue. Each subject declares its codes in a part of this class, under <c>Catalogue/</c>.</summary>
internal static partial class Codes
{
    public static IEnumerable<Code> All =>
        typeof(Codes)
            .GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(member => member.GetValue(null))
            .OfType<Code>()
            .OrderBy(code => code.Id, StringComparer.Ordinal);

    public static Code? Find(string id) =>
        All.FirstOrDefault(code => code.Id.Equals(id, StringComparison.OrdinalIgnoreCase));
}
