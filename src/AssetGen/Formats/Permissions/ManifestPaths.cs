namespace AssetGen.Formats.Permissions;

/// <summary>Where a pack describes its plugin. The game reads neither file.</summary>
internal static class ManifestPaths
{
    public const string Commands = "Manifests/commands.json";
    public const string Permissions = "Manifests/permissions.json";
}
