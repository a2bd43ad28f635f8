using System.Globalization;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using static AssetGen.Checks.Rules.Rule;

namespace AssetGen.Checks.Rules.Tables;

internal static class ParticleRules
{
    /// <summary>The game has no rule for the order of the two.</summary>
    private static readonly Rule Range = new ObjectRule { { "Min Max", Number } };

    private static readonly Rule Axes = new ObjectRule { { "X Y Z", Range } };

    private static readonly Rule Velocity = new ObjectRule { { "Speed Yaw Pitch", Range } };

    private static readonly Rule Frame = new ObjectRule(OtherKeys.Tolerated)
    {
        { "Color", Color },
        // -1 stands for a frame that leaves it as it is.
        { "Opacity", Within(-1, 1) },
        { "Scale Rotation", Axes },
        { "FrameIndex", Range },
    };

    public static Rule System { get; } =
        new ObjectRule(OtherKeys.Tolerated)
        {
            {
                "Spawners",
                new ListRule(
                    new ObjectRule(OtherKeys.Tolerated)
                    {
                        { "SpawnerId", Id("ParticleSpawner") },
                        { "StartDelay", Number },
                        { "FixedRotation", Flag },
                        { "SpawnRate LifeSpan WaveDelay", Range },
                        { "InitialVelocity", Velocity },
                        { "PositionOffset RotationOffset", Any },
                    }
                )
                {
                    Least = 1,
                }
            },
            { "LifeSpan CullDistance BoundingRadius", Number },
            { "IsImportant", Flag },
        };

    public static Rule Spawner { get; } =
        new ObjectRule(OtherKeys.Tolerated)
        {
            { "Shape", OneOf("Sphere Cube") },
            { "RenderMode", OneOf("BlendLinear BlendAdd Erosion Distortion") },
            { "ParticleRotationInfluence", OneOf("None Billboard BillboardY BillboardVelocity Velocity") },
            { "SpawnBurst UseEmitDirection LinearFiltering", Flag },
            { "MaxConcurrentParticles", Whole },
            { "LifeSpan LightInfluence", Number },
            { "TrailSpawnerPositionMultiplier TrailSpawnerRotationMultiplier", Within(0, 1) },
            { "CameraOffset", Within(-10, 10) },
            { "TotalParticles SpawnRate ParticleLifeSpan WaveDelay", Range },
            { "EmitOffset", Axes },
            { "InitialVelocity", Velocity },
            { "Attractors", ListOf(Any) },
            {
                "Particle",
                new ObjectRule(OtherKeys.Tolerated)
                {
                    {
                        "Texture",
                        new FileRule(".png", "Particles/") { Use = PictureUse.Texture },
                        Need.Always
                    },
                    {
                        "FrameSize",
                        new ObjectRule { { "Width Height", Whole } }
                    },
                    { "InitialAnimationFrame CollisionAnimationFrame", Frame },
                    { "Animation", new Custom(CheckAnimation), Need.Always },
                    { "SoftParticlesFadeFactor", Within(0.1, 2) },
                },
                Need.Always
            },
        };

    private static void CheckAnimation(Field animation)
    {
        new MapRule(Frame).Check(animation);
        foreach (var frame in animation.Value.Properties)
        {
            if (
                !byte.TryParse(frame.Name, NumberStyles.None, CultureInfo.InvariantCulture, out var percent)
                || percent > 100
            )
            {
                animation.Report(
                    frame,
                    Codes.OutOfRange,
                    $"a frame's key is a percentage from 0 to 100, not '{frame.Name}'"
                );
            }
        }
    }
}
