namespace AssetGen.Formats.Permissions;

/// <summary>The groups that every server has.</summary>
internal static class BuiltInGroups
{
    public const string Default = "hytale:Adventurer";
    public const string Admin = "hytale:Admin";

    /// <summary>Each is the parent of the next.</summary>
    public static readonly string[] Names =
    [
        "hytale:None",
        Default,
        "hytale:Builder",
        "hytale:WorldEditor",
        "hytale:ServerEditor",
        Admin,
    ];

    public static string? ParentOf(string name) => Array.IndexOf(Names, name) is > 0 and var at ? Names[at - 1] : null;

    /// <summary>The built-in group that a name stands for, the server's older names included; null for any other.</summary>
    public static string? Resolve(string name) =>
        name.ToLowerInvariant() switch
        {
            "default" or "adventure" or "adventurer" => Default,
            "creative" => "hytale:WorldEditor",
            "op" => Admin,
            _ => Names.FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase)),
        };
}
