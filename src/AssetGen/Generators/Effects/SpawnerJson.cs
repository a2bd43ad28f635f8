using System.Globalization;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Generators.Art;
using AssetGen.Generators.Values;
using AssetGen.Imaging;
using AssetGen.Packs;
using AssetGen.Storage;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Effects;

/// <summary>The content of a <c>.particlespawner</c>.</summary>
internal static class SpawnerJson
{
    private const string Pictures = "assets/particle";
    private const int MostAtOnce = 10_000;

    public static JsonObject Of(KindContext context, ParticleSpawner spawner)
    {
        if (spawner.Burst)
        {
            context.Diagnostics.RequireAny(spawner, "a burst", nameof(spawner.Count));
        }

        var texture = UseTexture(context, spawner);
        var size = context.Art.FindOwn(texture)?.PictureSize;
        var particle = Map(
            ("Texture", texture),
            ("FrameSize", size is var (width, height) ? Map(("Width", width), ("Height", height)) : null),
            ("ScaleRatioConstraint", "OneToOne"),
            ("InitialAnimationFrame", Map(("Opacity", 1), ("Scale", Scale(spawner.Size)))),
            ("Animation", Animation(spawner, context.Diagnostics))
        );
        var velocity = Map(
            ("Speed", Figures.Range(spawner.Speed)),
            ("Yaw", Figures.Range(spawner.Yaw)),
            ("Pitch", Figures.Range(spawner.Pitch))
        );
        return Map(
            ("Shape", "Sphere"),
            ("EmitOffset", Figures.Axes(spawner.Area, reach => Figures.Range([0, reach]))),
            ("RenderMode", spawner.Glows ? "BlendAdd" : "BlendLinear"),
            ("LightInfluence", spawner.Glows ? 0 : 1),
            ("ParticleRotationInfluence", "Billboard"),
            ("LinearFiltering", true),
            ("SpawnBurst", spawner.Burst),
            ("SpawnRate", Figures.Range(spawner.Burst ? Counts(spawner) : spawner.Rate)),
            ("TotalParticles", Figures.Range(spawner.Count)),
            ("MaxConcurrentParticles", AliveAtOnce(spawner)),
            ("ParticleLifeSpan", Figures.Range(spawner.Life)),
            ("InitialVelocity", spawner.Speed is [] ? null : velocity),
            ("Attractors", ListOrNull(spawner.Attractors.Select(Attractor))),
            ("Particle", particle)
        );
    }

    private static double[] Counts(ParticleSpawner spawner) => [.. spawner.Count.Select(count => (double)count)];

    /// <summary>Enough that the limit never thins out what the rate asks for.</summary>
    private static double AliveAtOnce(ParticleSpawner spawner)
    {
        var total = Counts(spawner).LastOrDefault(MostAtOnce);
        var steady = spawner is { Rate: [.., var rate], Life: [.., var life] } ? Math.Ceiling(rate * life) + 1 : 1;
        return spawner.Burst ? total : Math.Min(total, steady);
    }

    private static string UseTexture(KindContext context, ParticleSpawner spawner)
    {
        if (spawner.Texture.Contains('/') && !spawner.Texture.StartsWith("assets/", StringComparison.Ordinal))
        {
            return ArtLibrary.CommonPicture(spawner.Texture);
        }

        var file = FileNames.WithExtension(spawner.Texture, ".png");
        var source = file.Contains('/') ? file : $"{Pictures}/{file}";
        var path = $"Particles/{context.ModId}/{source["assets/".Length..].Replace("particle/", "")}";
        var isSound = context.Art.ReadPicture(source, spawner.PositionOf(nameof(spawner.Texture)), Hint) is not null;
        if (isSound && context.Art.FindOwn(path) is null && context.Folder.ReadOrBuiltIn(source) is { } content)
        {
            context.Art.Add(PackFile.Generated(AssetFolders.Common + path, content, spawner.Origin));
        }

        return path;

        string Hint() =>
            Spelling.Suggest(
                spawner.Texture,
                [.. context.Folder.ListWithBuiltIn(Pictures).Select(name => Path.GetFileNameWithoutExtension(name))]
            );
    }

    private static JsonObject Animation(ParticleSpawner spawner, DiagnosticBag diagnostics)
    {
        SortedList<int, ParticleFrame> frames = [];
        foreach (var frame in spawner.Frames.Where(frame => !frames.TryAdd(frame.At, frame)))
        {
            // A frame whose 'at' is missing or faulty has been reported.
            if (frame.FindGiven(nameof(frame.At))?.Value is not null)
            {
                diagnostics.ReportTwice("this frame", frames[frame.At].Position, frame.Position);
            }
        }

        // The spawner's colour holds from the start, unless the first frame has one.
        var first = frames.GetValueOrDefault(0) ?? new ParticleFrame(0);
        frames[0] = first with { Color = first.Color ?? spawner.Color };
        var animation = new JsonObject();
        foreach (var (at, frame) in frames)
        {
            animation[at.ToString(CultureInfo.InvariantCulture)] = Map(
                ("Color", frame.Color is { } color ? Rgb.Parse(color).ToString() : null),
                ("Opacity", frame.Opacity),
                ("Scale", Scale(frame.Scale)),
                ("Rotation", frame.Rotation is [] ? null : Map(("Z", Figures.Range(frame.Rotation))))
            );
        }

        return animation;
    }

    /// <summary>With a ratio of one to one, X scales both sides.</summary>
    private static JsonObject? Scale(IReadOnlyList<double> range) =>
        range is [] ? null : Map(("X", Figures.Range(range)));

    private static JsonObject Attractor(ParticleAttractor attractor) =>
        Map(
            ("Position", Figures.Vector(attractor.Center)),
            ("Radius", attractor.Radius),
            ("LinearAcceleration", Figures.Vector(attractor.Acceleration)),
            ("RadialAcceleration", attractor.Radial),
            ("RadialAxis", attractor.Swirl is null ? null : Figures.Vector([0, 1, 0])),
            ("RadialTangentAcceleration", attractor.Swirl),
            ("DampingMultiplier", Figures.Vector(attractor.Damping))
        );
}
