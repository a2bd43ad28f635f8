namespace AssetGen.Game.Installed;

/// <summary>Where the launcher keeps the game.</summary>
internal static class GameHome
{
    /// <summary>The game's home folder on this system; null where the game is not installed.</summary>
    public static string? Find(Func<string, string?> variable) => Candidates(variable).FirstOrDefault(Directory.Exists);

    /// <summary>Each place where it can be, the usual one first.</summary>
    public static IEnumerable<string> Candidates(Func<string, string?> variable)
    {
        (string Variable, string Folder)[] places =
            OperatingSystem.IsWindows() ? [("APPDATA", "Hytale")]
            : OperatingSystem.IsMacOS() ? [("HOME", "Library/Application Support/Hytale")]
            :
            [
                ("HOME", ".var/app/com.hypixel.HytaleLauncher/data/Hytale"),
                ("XDG_DATA_HOME", "Hytale"),
                ("HOME", ".local/share/Hytale"),
            ];
        foreach (var (name, folder) in places)
        {
            if (variable(name) is { Length: > 0 } start)
            {
                yield return Path.GetFullPath(Path.Combine(start, folder));
            }
        }
    }

    public static string? FindAssets(Func<string, string?> variable) =>
        Candidates(variable).Select(AssetsIn).FirstOrDefault(File.Exists);

    public static string AssetsIn(string home) => Patchline.UsualIn(home).AssetsIn(home);
}
