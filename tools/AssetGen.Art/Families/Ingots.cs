using static AssetGen.Art.Modelling.Shapes;

namespace AssetGen.Art.Families;

/// <summary>The cast bar, and the plate, rod and wire that share its masks.</summary>
internal static class Ingots
{
    private const int Height = 7;

    /// <summary>How far each side leans in from bottom to top.</summary>
    private const int Draft = 2;

    private static readonly Patch Top = new(0, 0, 24, 10);
    private static readonly Patch Flank = new(0, 10, 28, Height);
    private static readonly Patch End = new(28, 10, 14, Height);
    private static readonly Patch Underside = new(0, 17, 28, 14);
    private static readonly Skin Corner = Skin.Column(42, 9, 1, Height);
    private static readonly Skin Sheet = new(new(44, 0, 20, 20), new(28, 24, 20, 2), new(28, 24, 20, 2));
    private static readonly Skin Bar = new(new(28, 20, 24, 4), new(28, 20, 24, 4), new(52, 20, 4, 4));
    private static readonly Skin Winding = new(new(28, 26, 10, 3), new(48, 24, 10, 8), new(58, 24, 3, 8));

    public static void Draw(ArtFolder art)
    {
        art.Save("ingot/ingot-mask-light", Mask(Polished, stamp: _ => 0));
        art.Save("ingot/ingot-mask-medium", Mask(Brushed, Panel));
        art.Save("ingot/ingot-mask-dense", Mask(Hammered, Grooves));
        art.Save("ingot/ingot-mask-ultra-dense", Mask(Folded, Lozenge));
        art.SaveProp("ingot/Ingot", Ingot());
        art.SaveProp(
            "part/Plate",
            Box("Plate", Sheet).Turned(yaw: 14).At(0, 1, 0),
            Box("Plate", Sheet).Turned(yaw: -4).At(0, 3, 0)
        );
        art.SaveProp("part/Rod", Rod(-2.4, 2, 1), Rod(2.4, 2, -1), Rod(0, 5.8, 0));
        art.SaveProp("part/Wire", Coil());
    }

    private static double Polished(Texel texel) => -2 + 46 * texel.Gleam(-4, 4) + 36 * texel.Gleam(1, 1.5);

    private static double Brushed(Texel texel) => 9 * texel.Streaks(7, 1) + 32 * texel.Gleam(-5, 4);

    private static double Hammered(Texel texel) => -4 - 24 * Noise.Chips(texel, 4).Slope + 16 * texel.Gleam(-5, 4);

    private static double Folded(Texel texel) =>
        -12 + ((texel.Y + texel.X / 3 + (int)(4 + 3 * texel.Mottle(5))) % 3 == 0 ? 22 : -4);

    private static double Panel(Texel texel) => -30 * texel.Bevel(2) - (texel.Inset > 2 ? 10 : 0);

    private static double Grooves(Texel texel) =>
        texel.Inset < 2 ? 0
        : texel.Right is -5.5 or -0.5 or 4.5 ? -48
        : texel.Right is -4.5 or 0.5 or 5.5 ? 28
        : 0;

    private static double Lozenge(Texel texel) =>
        (Math.Abs(texel.Right) / 2 + Math.Abs(texel.Below)) switch
        {
            < 2.5 => 54,
            < 3.8 => -38,
            _ => 0,
        };

    private static Canvas Mask(Func<Texel, double> finish, Func<Texel, double> stamp)
    {
        return new Canvas(64, 32)
            .Paint(Top, Face)
            .Paint(Sheet.Top, Face)
            .Paint(Flank, texel => Slope(texel))
            .Paint(End, texel => Slope(texel) - 4)
            .Paint(Underside, texel => finish(texel) - 24)
            .Paint(Corner, texel => 44 - 50 * texel.V)
            .Paint(Sheet.Front, texel => finish(texel) / 2 - 40 * texel.Y)
            .Paint(Bar.Front, texel => finish(texel) + 42 - 24 * texel.Y)
            .Paint(Bar.Side, texel => 22 * texel.Bevel() - 10)
            .Paint(Winding, texel => finish(texel) / 2 + (texel.Y % 2 == 0 ? 26 : -42));

        double? Face(Texel texel) =>
            texel.Inset == 0 ? 66 + finish(texel) / 2 : 14 - 26 * texel.U + finish(texel) + stamp(texel);

        // Darkest under the rim and lighter below, as metal is where it mirrors the ground.
        double? Slope(Texel texel) =>
            Math.Abs(texel.Right) > texel.Patch.Width / 2.0 - Draft * (1 - texel.V)
                ? null
                : finish(texel) * 0.7
                    + (
                        texel.Y == 0 ? 28
                        : texel.Y == Height - 1 ? -30
                        : 28 * texel.V - 24
                    );
    }

    /// <summary>It lies along Z, as the game's own does.</summary>
    private static IEnumerable<ModelNode> Ingot()
    {
        var lean = double.Atan2Pi(Draft, Height) * 180;
        var (x, z) = ((End.Width - Draft) / 2.0, (Flank.Width - Draft) / 2.0);
        yield return Quad("Top", Top).Turned(90, -90).At(0, Height, 0);
        yield return Quad("Underside", Underside).Turned(90, 90);
        foreach (var side in new[] { 1, -1 })
        {
            yield return Slope(Flank).Turned(90 * side, -lean).At(x * side, Height / 2.0, 0);
            yield return Slope(End).Turned(90 - 90 * side, -lean).At(0, Height / 2.0, z * side);

            // These hide the steps where two cut-out slopes meet.
            foreach (var end in new[] { 1, -1 })
            {
                yield return Box("Corner", Corner)
                    .Sized(1, Height + 0.2, 1)
                    .Turned(pitch: -lean * end, roll: lean * side)
                    .At((x - 0.3) * side, Height / 2.0, (z - 0.3) * end);
            }
        }

        static ModelNode Slope(Patch patch) => Quad("Slope", patch).Sized(patch.Width, double.Hypot(Height, Draft));
    }

    private static ModelNode Rod(double x, double y, double z) =>
        Box("Rod", Bar).Sized(30, 3.6, 3.6).Turned(yaw: 90).At(x, y, z);

    private static IEnumerable<ModelNode> Coil() =>
        Enumerable
            .Range(0, 8)
            // Neighbours differ a little in height, or their tops would flicker where they overlap.
            .Select(turn =>
                Box("Turn", Winding).Sized(8.7, 8 + turn % 2 * 0.1, 3).Shifted(0, 0, 9).Turned(turn * 45).At(0, 4, 0)
            )
            .Append(Box("Tail", Bar).Sized(10, 1.2, 1.2).Turned(roll: 14).At(5, 8, 10.2));
}
