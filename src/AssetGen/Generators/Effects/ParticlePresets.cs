using AssetGen.Definitions;
using AssetGen.Imaging;

namespace AssetGen.Generators.Effects;

/// <summary>Each preset is a spawner like any other, which the author's keys are laid over.</summary>
internal static class ParticlePresets
{
    public static ParticleSpawner Of(ParticlePreset? preset, string color)
    {
        var bright = EffectColors.From(color);
        return preset switch
        {
            ParticlePreset.Sparks => new()
            {
                Texture = "spark",
                Rate = [8, 14],
                Life = [0.5, 0.9],
                Size = [0.08, 0.14],
                Speed = [1.5, 3],
                Pitch = [35, 90],
                Area = [0.15],
                Attractors = [new() { Acceleration = [0, -5, 0] }],
                Frames = [Frame(0, bright.Sparks, 1, 1), Frame(50, bright.Interact, 1, 0.8), Frame(100, color, 0, 0.3)],
            },
            ParticlePreset.Smoke => new()
            {
                Texture = "smoke",
                Glows = false,
                Rate = [3, 5],
                Life = [2, 3],
                Size = [0.3, 0.45],
                Speed = [0.3, 0.6],
                Pitch = [75, 90],
                Area = [0.2, 0, 0.2],
                Attractors = [new() { Acceleration = [0, 0.15, 0] }],
                Frames = [Frame(0, color, 0, 0.6), Frame(20, color, 0.6, 1), Frame(100, bright.Light, 0, 2.2)],
            },
            ParticlePreset.Glow => new()
            {
                Rate = [2],
                Life = [1.5, 2],
                Size = [0.6, 0.8],
                Area = [0.05],
                Frames = [Frame(0, color, 0, 0.8), Frame(50, bright.Light, 0.6, 1), Frame(100, color, 0, 1.1)],
            },
            ParticlePreset.Burst => new()
            {
                Texture = "spark",
                Burst = true,
                Count = [24, 32],
                Life = [0.3, 0.6],
                Size = [0.12, 0.2],
                Speed = [3, 6],
                Frames = [Frame(0, bright.Sparks, 1, 1.2), Frame(100, color, 0, 0.4)],
            },
            _ => new() { Frames = [Frame(0, color, 1, 1), Frame(100, color, 0, 1)] },
        };
    }

    private static ParticleFrame Frame(int at, string color, double opacity, double scale) =>
        new(at)
        {
            Color = color,
            Opacity = opacity,
            Scale = [scale],
        };
}
