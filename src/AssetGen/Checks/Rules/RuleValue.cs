using System.Text.Json;
using AssetGen.Checks.Values;
using AssetGen.Formats;

namespace AssetGen.Checks.Rules;

/// <summary>The value that the game takes for a key: the one that is written, a parameter's, or its default.</summary>
/// <param name="Key">The key that the rule names.</param>
/// <param name="Value">Undefined where the key is left out and has no default.</param>
/// <param name="Place">Where the value is written; null for a default.</param>
internal sealed record RuleValue(string Key, JsonElement Value, Field? Place)
{
    /// <summary>Whether it is switched on, or holds something.</summary>
    public bool IsGiven =>
        Value.ValueKind switch
        {
            JsonValueKind.True or JsonValueKind.Object or JsonValueKind.Number => true,
            JsonValueKind.String => !Value.ValueEquals(""),
            JsonValueKind.Array => Value.GetArrayLength() > 0,
            _ => false,
        };

    /// <summary>The value for a message, which says so where the author did not write it.</summary>
    public string Shown => Place is null && Value.Exists ? $"{Value.GetRawText()} by default" : Value.ToString();
}
