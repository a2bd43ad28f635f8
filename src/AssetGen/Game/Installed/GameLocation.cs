using AssetGen.Storage;

namespace AssetGen.Game.Installed;

/// <summary>Where the game's assets, or an index of them, and its generated schemas are.</summary>
internal readonly record struct GameLocation(string? Assets, string? Schemas)
{
    /// <summary>What was asked for, else the project's index, else the installed game.</summary>
    public static GameLocation Of(string? asked, string? projectRoot, Func<string, string?> variable)
    {
        var given = asked is null ? default : At(Path.GetFullPath(asked, projectRoot ?? Environment.CurrentDirectory));
        var index = projectRoot is null ? null : new ProjectPaths(projectRoot).FullPathOf(GameIndex.FileName);
        return given with { Assets = given.Assets ?? (File.Exists(index) ? index : GameHome.FindAssets(variable)) };
    }

    /// <summary>A folder may be the assets, hold them, be the game's home, or hold schemas with or without them.</summary>
    public static GameLocation At(string path)
    {
        if (!Directory.Exists(path))
        {
            return new(path, null);
        }

        var schemas = Array.Find([In("Schema"), path], folder => File.Exists(Path.Combine(folder, "Item.json")));
        var assets =
            Directory.Exists(In("Common")) || Directory.Exists(In("Server"))
                ? path
                : Array.Find([In("Assets.zip"), In(GameIndex.FileName), GameHome.AssetsIn(path)], File.Exists);
        return new(assets ?? (schemas is null ? path : null), schemas);

        string In(string name) => Path.Combine(path, name);
    }
}
