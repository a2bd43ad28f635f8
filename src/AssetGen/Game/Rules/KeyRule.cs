using System.Text.Json;

namespace AssetGen.Game.Rules;

/// <summary>What the server's code asks of one key of an object. <c>game/rules/README.md</c> lists the rules.</summary>
internal sealed class KeyRule(Fact row)
{
    public string Key { get; } = row["key"].Split('=')[0];

    /// <summary>The word that the key must have for the rule to apply; null where any value does.</summary>
    public string? Word { get; } = row["key"].Split('=') is [_, var word] ? word : null;

    public string Rule { get; } = row["rule"];

    /// <summary>The keys that the rule relates the first one to.</summary>
    public string[] Others { get; } = row.List("others");

    /// <summary>False where only a server that is older than every target is known to have the rule.</summary>
    public bool IsCertain => row["severity"] == "error";

    private Dictionary<string, JsonElement> Defaults =>
        field ??= row.List("defaults")
            .Select(pair => pair.Split('='))
            .ToDictionary(pair => pair[0], pair => JsonElement.Parse(pair[1]));

    /// <summary>What the game takes where the key is left out; undefined where that is nothing or false.</summary>
    public JsonElement DefaultOf(string key) => row["defaults"] == "" ? default : Defaults.GetValueOrDefault(key);
}
