using System.Text.Json;

namespace AssetGen.Checks.Npcs;

/// <summary>One place where a role names a state.</summary>
/// <param name="Main">Empty for <c>.Calm</c> in a role, which is a part of whichever state is around it.</param>
/// <param name="Sub">Empty for the default sub-state, which needs no partner.</param>
/// <param name="Key">The key or the type of builder that names it.</param>
/// <param name="Place">The string in the file.</param>
internal sealed record StateUse(string Main, string Sub, string Key, JsonElement Place)
{
    public string Name => Sub == "" ? Main : $"{Main}.{Sub}";
}
