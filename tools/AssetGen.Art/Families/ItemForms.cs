namespace AssetGen.Art.Families;

/// <summary>The pictures of plain items other than the coin. Each is drawn about the centre of one square card.</summary>
internal static class ItemForms
{
    private const int Side = 64;
    private const string Bone = "#E6D8B4";

    public static void Draw(ArtFolder art)
    {
        var card = Shapes.Quad("Item", new(0, 0, Side, Side)).Sized(20, 20).At(0, 10, 0);
        art.SaveProp("item/Card", card with { Shape = card.Shape! with { Shading = ShadingMode.Flat } });
        Save("hide", -12, Hide());
        Save("fang", 0, Fang());
        Save("feather", -42, Feather());
        Save("scale", -24, Scales());
        Save("essence", 0, Essence());
        Save("leaf", -40, Leaf());
        Save("key", 45, Key());
        Save("scroll", -14, Scroll());

        void Save(string name, float turn, Layer[] layers)
        {
            var piece = new Workpiece(Side, Side);
            piece.PaintLayers(
                piece.Mask.Whole,
                new(-Side / 2, Side / 2),
                [.. layers.Select(layer => layer.Turned(turn))]
            );
            art.Save($"item/{name}-mask-base", piece.Mask);
            if (Array.Exists(layers, layer => layer.Surface.Color is not null))
            {
                art.Save($"item/{name}-details", piece.Details);
            }
        }
    }

    /// <summary>A body with a dark outline, which swells over <paramref name="width"/> texels from its edge.</summary>
    private static Surface Rounded(double width, Func<Spot, double> pattern, string? color = null) =>
        new(
            spot =>
                spot.Depth < 1
                    ? -46 + 14 * spot.Light
                    : pattern(spot) + (36 * spot.Light - 8) * Math.Max(0, 1 - (spot.Depth - 1) / width),
            color
        );

    private static Layer[] Hide()
    {
        return
        [
            Rounded(2, spot => 44 + 10 * Fur(spot))
                .Mirrored(
                    "0,28 6,27 9,21 14,21 21,26 27,19 22,15 ~17,9 20,4 18,3 21,-3 19,-4 ~21,-11 27,-15 23,-24 15,-20 ~9,-23 5,-22 3,-28 0,-31"
                ),
            new Surface(spot => 8 + 13 * Fur(spot)).Mirrored(
                "0,25 5,24 7,17 14,17 21,21 21,18 14,11 16,6 13,6 16,-1 14,-1 16,-8 22,-16 20,-19 13,-15 11,-19 8,-16 3,-19 0,-27"
            ),
            new Surface(spot => -30 + 12 * Fur(spot)).Mirrored(
                "0,22 3,13 9,10 4,7 10,1 4,0 10,-8 4,-7 6,-14 2,-13 0,-22"
            ),
        ];

        static double Fur(Spot spot) =>
            Noise.White((int)Math.Floor(spot.X / 1.5), (int)Math.Floor((spot.Y + 1.3 * Math.Abs(spot.X)) / 5), 1);
    }

    private static Layer[] Fang() =>
        [
            Rounded(3, spot => -14 + 10 * spot.Texel.Mottle(2), "#C8A878")
                .In("3,13 ~2,24 9,30 14,22 ~19,27 26,25 ~27,14 21,7"),
            Rounded(7, spot => -2 - 1.6 * spot.Y + 5 * spot.Texel.Streaks(1, 6))
                .In("1,16 ~-1,-12 -25,-29 ~18,-22 23,9 19,12 16,10 13,15 9,13 6,18"),
            new Surface(_ => 88).In("5,10 ~3,-9 -11,-21 ~7,-10 7.5,9"),
            Surface.Groove.In("21,3 15,3 11,-2 15.5,1 20.5,1"),
        ];

    private static Layer[] Feather() =>
        [
            Rounded(3, spot =>
                    (spot.X < 0 ? 16 : -10)
                    - (spot.Y > 16 + Math.Abs(spot.X) ? 30 : 0)
                    + 13 * Stripes(spot.Y - Math.Abs(spot.X), 1.5)
                )
                .In(
                    "0,38 ~11,31 12,15 5,7 12,10 ~13,0 11,-6 4,-12 10,-10 ~8,-20 0,-23 -8,-21 -5,-17 -10,-15 ~-13,-6 -12,2 -5,-2 -12,7 ~-13,28 0,38"
                ),
            new Surface(spot => 14 + 30 * spot.Light, Bone).Mirrored("0,30 1,10 1.7,-24 1.2,-37"),
        ];

    private static Layer[] Scales()
    {
        return
        [
            Scale(-26).Mirrored("0,-2 16,-2 ~18,-16 9,-22 8,-19 0,-33"),
            Scale(-12).Mirrored("0,14 21,12 ~24,-3 14,-11 12,-7 0,-22"),
            Scale(4).Mirrored("0,29 ~14,29 21,22 ~27,10 17,1 15,6 7,-4 5,-1 0,-9"),
        ];

        static Surface Scale(double tone) =>
            Rounded(3, spot =>
                tone
                + (spot.X < 0 ? 20 : -14)
                + (Math.Abs(spot.X + 0.5) < 1 ? 56 : 0)
                + 9 * Stripes(spot.X / (60 - spot.Y) * 50, 2.5)
                - 2 * Math.Min(spot.Depth, 8)
                + 10
            );
    }

    private static Layer[] Essence()
    {
        var spark = new Surface(spot => 30 + 40 * spot.Depth);
        return
        [
            new Surface(spot => -44 + 9 * Math.Min(spot.Depth, 6) + 10 * spot.Texel.Streaks(2, 6)).In(
                "0,-28 ~21,-27 20,-7 ~20,4 14,14 ~13,7 9,6 ~13,20 -1,30 ~2,19 -7,11 ~-11,13 -11,19 ~-22,6 -20,-9 ~-19,-27 0,-28"
            ),
            new Surface(spot => 34 + 7 * spot.Depth).In(
                "0,-23 ~14,-22 13,-8 ~12,-2 6,0 ~6,8 2,13 ~0,4 -6,2 ~-14,-2 -13,-11 ~-12,-23 0,-23"
            ),
            new Surface(spot => 30 + 18 * spot.Depth, "#F4F4F4").Disc(0, -11, 6),
            spark.In("-24,27 -23,23 -19,22 -23,21 -24,16 -25,21 -29,22 -25,23"),
            spark.In("23,26 26,22 23,18 20,22"),
            spark.In("26,-17 28,-20 26,-23 24,-20"),
        ];
    }

    private static Layer[] Leaf() =>
        [
            Rounded(4, spot =>
                    (spot.X < 0 ? 14 : -14)
                    + 0.5 * spot.Y
                    + Vein((spot.Y - 0.9 * Math.Abs(spot.X) + 90) % 9)
                    + 6 * spot.Texel.Mottle(3)
                )
                .Mirrored("0,37 ~3,28 10,22 9,19 15,13 13,10 19,3 16,1 19,-7 16,-8 ~15,-21 0,-22"),
            new Surface(_ => 50).Mirrored("0,28 1.2,-21"),
            new Surface(spot => 26 * spot.Light, "#7A5A30").In("-1.6,-19 1.6,-19 ~1,-29 6,-34 3,-37 ~-2,-30 -1.6,-19"),
        ];

    private static double Vein(double along) =>
        along < 1.3 ? 34
        : along > 7.5 ? -16
        : 0;

    private static Layer[] Key()
    {
        var metal = Rounded(2.5, spot => 12 + 0.4 * spot.Y + 8 * spot.Texel.Mottle(2));
        return
        [
            metal.In("0,-16 -15,-16 -15,-22 -9,-22 -9,-26 -15,-26 -15,-32 0,-32"),
            metal.Mirrored("0,10 4,10 4,-33 0,-37"),
            metal.Mirrored("0,37 ~7,37 8,30 ~17,29 16,20 ~15,9 0,7 0,14 ~9,14 9,21 ~5,24 0,30"),
            Rounded(2, _ => 10, "#C9A24A").Mirrored("0,7 7,7 7,1 0,1"),
        ];
    }

    private static Layer[] Scroll()
    {
        var rod = Rounded(2, _ => 8);
        var roll = Rounded(4, spot => 4 + 6 * spot.Texel.Streaks(6, 1), Bone);
        return
        [
            new Surface(Page, Bone).In("-17,20 17,20 16,6 14,4 16,2 17,-20 -17,-20 -16,-8 -13,-6 -16,-4"),
            rod.Mirrored("0,23 22,23 24,25 27,21 24,17 22,19 0,19"),
            rod.Mirrored("0,-19 22,-19 24,-17 27,-21 24,-25 22,-23 0,-23"),
            roll.Mirrored("0,26 18,26 20,21 18,16 0,16"),
            roll.Mirrored("0,-16 18,-16 20,-21 18,-26 0,-26"),
            Rounded(1, _ => -16).In("3,-10 11,-10 15,-28 10,-25 7,-18 4,-27 -1,-29"),
            Rounded(3, spot => spot.Depth is > 3 and < 4.2 ? -28 : 14).Disc(7, -9, 7.5f),
        ];

        static double Page(Spot spot)
        {
            var isLine = spot is { Y: > -4 and < 13, X: > -11 and < 11 } && (spot.Y + 45) % 4.5 < 1.5;
            var isInk = isLine && Noise.White((int)Math.Floor(spot.X / 2), (int)((spot.Y + 45) / 4.5), 2) > -0.55;
            return isInk ? -60 : -24 + 5 * Math.Min(spot.Depth, 5) + 5 * spot.Texel.Mottle(4);
        }
    }

    private static double Stripes(double along, double width) => Noise.White((int)Math.Floor(along / width), 0, 3);
}
