namespace AssetGen.Art.Families;

/// <summary>Stand-ins for the game's six host rocks, drawn in icons when its own textures are not at hand.</summary>
internal static class Rocks
{
    public static void Draw(ArtFolder art)
    {
        Save("stone", "#7F7F74", texel => Cracked(texel, seed: 0));
        Save("basalt", "#47494F", texel => 14 * texel.Streaks(2, 16) + Cracked(texel, seed: 10) / 2);
        Save("sandstone", "#C9A66B", texel => 11 * texel.Streaks(16, 2) + 4 * texel.Grain);
        Save("slate", "#566070", texel => 14 * texel.Streaks(8, 2) + Cracked(texel, seed: 20) / 2);
        Save("shale", "#655C57", texel => 10 * texel.Streaks(8, 4) + Bedding(texel));
        Save("volcanic", "#42302E", texel => 1.5 * Cracked(texel, seed: 30) + (texel.Grain > 0.9 ? -24 : 0));

        void Save(string name, string color, Brush brush) =>
            art.Save($"rock/{name}", new Canvas(32, 32).Paint(brush, color));
    }

    private static double Cracked(Texel texel, int seed)
    {
        var chip = Noise.Chips(texel, 8, seed);
        return 7 * chip.Tone + 9 * chip.Bevel + 5 * texel.Mottle(4) + 2 * texel.Grain;
    }

    private static double Bedding(Texel texel) =>
        ((texel.Y + (int)(3 + 2 * texel.Streaks(8, 32))) % 4) switch
        {
            0 => 10,
            3 => -16,
            _ => 0,
        };
}
