namespace AssetGen.Tests.Checks.Prefabs;

/// <summary>The members of small prefabs, in which ' stands for ".</summary>
internal static class PrefabText
{
    public const string Hut = "Server/Prefabs/Zed/Hut.prefab.json";

    public const string Head = "'version': 8, 'blockIdVersion': 11, 'anchorX': 0, 'anchorY': 0, 'anchorZ': 0";

    /// <summary>Each block is on a line of its own, the first on line 2.</summary>
    public static string Blocks(params IEnumerable<string> names) =>
        $"'blocks': [{string.Join(',', names.Select((name, x) => $"\n{{ 'x': {x}, 'y': 0, 'z': 0, 'name': '{name}' }}"))}]";

    public static string Of(params IEnumerable<string> blocks) => $"{Head}, {Blocks(blocks)}";

    /// <summary>A pack beside a game in the folder <c>game</c>, which has one block and one fluid.</summary>
    public static TestPack WithGame(string manifest = TestPack.SoundManifest) =>
        new TestPack(manifest)
            .Beside("game/manifest.json", "'Group': 'Hytale', 'Name': 'Hytale'")
            .Beside("game/Server/Item/Items/Rock_Stone.json", "'BlockType': {}")
            .Beside("game/Server/Item/Block/Fluids/Water.json");
}
