namespace AssetGen.Game.Installed;

/// <summary>
/// One of the launcher's channels. Each has its own copy of the game, and its own mods, as the
/// patch notes of Update 5 lay them out.
/// </summary>
/// <param name="Name">The launcher's name for it, which is its folder under <c>install</c>.</param>
/// <param name="DataFolder">Where its worlds and mods are, from the game's home.</param>
internal sealed record Patchline(string Name, string DataFolder)
{
    public static readonly Patchline Release = new("release", "UserData");

    public static readonly Patchline PreRelease = new("pre-release", Path.Combine("data", "pre-release"));

    /// <summary>The release, unless the pre-release is the only one that is installed.</summary>
    public static Patchline UsualIn(string home) =>
        PreRelease.IsInstalledIn(home) && !Release.IsInstalledIn(home) ? PreRelease : Release;

    public bool IsInstalledIn(string home) => Directory.Exists(Path.Combine(home, "install", Name));

    public string AssetsIn(string home) =>
        Path.Combine(home, "install", Name, "package", "game", "latest", "Assets.zip");

    public string ModsIn(string home) => Path.Combine(home, DataFolder, "Mods");
}
