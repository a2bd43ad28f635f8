namespace AssetGen.Art.Families;

/// <summary>
/// The game's animations bend a bow's limbs, draw its string and show its arrow by their nodes' names, so those nodes
/// rest as the game's do. Within <c>Handle</c>, the upper limb lies along +X and the string is towards +Y.
/// </summary>
internal static class Bows
{
    private const double Bend = 22.5;

    public static void Draw(ArtFolder art)
    {
        Save(art, "Bow", Plain);
        Save(art, "Bow_Heavy", Heavy);
        Save(art, "Bow_Ornate", Ornate);
    }

    private static Stave Plain(Workpiece piece) =>
        new(
            Grip:
            [
                piece.Box("Riser", 6, 38, 5, Wrought.Wood).Turned(roll: 90),
                piece.Box("Grip", 8, 14, 7, Wrought.Wrap).Turned(roll: 90),
            ],
            Shoulder: [piece.Box("Band", 4, 9, 8, Wrought.Gilt).At(8, 0, 0)],
            Limb: [piece.Box("Limb", 23, 7, 6, Wrought.Steel).At(9.5, 0, 0)],
            Tip: [piece.Box("Nock", 13, 5, 4, Wrought.Steel).At(5, 0, 0)]
        );

    private static Stave Heavy(Workpiece piece) =>
        new(
            Grip:
            [
                piece.Box("Riser", 8, 38, 6, Wrought.Wood).Turned(roll: 90),
                piece.Box("Grip", 9, 14, 8, Wrought.Wrap).Turned(roll: 90),
            ],
            Shoulder: [piece.Box("Block", 6, 13, 9, Wrought.Riveted).At(11, 0, 0)],
            Limb:
            [
                piece.Box("Limb", 26, 9, 7, Wrought.Studded).At(8, -0.5, 0),
                piece.CutOut("Spikes", Surface.Blade.In("-3,-4 3,-14 8,-6 15,-14 20,-4")),
            ],
            Tip:
            [
                piece.Box("Nock", 15, 7, 6, Wrought.Steel).At(6, 0, 0),
                piece.Box("Cap", 4, 9, 8, Wrought.Gilt).At(6, 0, 0),
            ]
        );

    private static Stave Ornate(Workpiece piece) =>
        new(
            Grip:
            [
                piece.Box("Grip", 6, 38, 5, Wrought.Wrap).Turned(roll: 90),
                piece.CutOut(
                    "Guard",
                    Surface.Gilt.Mirrored("0,-15 5,-7 12,-9 8,-2 0,-2"),
                    Surface.Jewel.Disc(0, -7, 3)
                ),
            ],
            Shoulder: [piece.Box("Setting", 8, 8, 7, Wrought.Gilt).Turned(roll: 45).At(16, 0, 0)],
            Limb:
            [
                piece.Box("Limb", 22, 4, 4, Wrought.Gilt).At(10, 1, 0),
                piece.CutOut("Wing", Surface.Blade.In("0,0 ~0,-10 9,-15 9,-9 19,-14 17,-7 27,-9 21,0")),
            ],
            Tip:
            [
                piece.Box("Nock", 8, 4, 3, Wrought.Gilt).At(3, 0.5, 0),
                piece.CutOut("Horn", Surface.Blade.In("3,3 ~17,4 20,-12 ~12,-3 3,-3")),
            ]
        );

    private static void Save(ArtFolder art, string name, Func<Workpiece, Stave> build) =>
        art.SaveFittedGear(name, piece =>
        {
            var (stave, cord) = (build(piece), piece.Box("Rope", 40, 2, 2, Wrought.Cord));
            ModelNode[] bow =
            [
                .. stave.Grip,
                .. Half(stave, cord, "Top", 1),
                .. Half(stave, cord, "Bot", -1),
                Arrow(piece),
            ];
            return Held.In("L-Attachment", 40, new ModelNode("Handle") { Orientation = Held.HandleTurn }.Holding(bow));
        });

    private static ModelNode[] Half(Stave stave, ModelNode cord, string end, int sign)
    {
        var rope = (cord with { Name = $"Rope-{end}" })
            .Sized(41, 1.5, 1.5)
            .Shifted(-20.4 * sign, 0, 0)
            .Turned(roll: -2 * Bend * sign)
            .At(6 * sign, 0, 0);
        var tip = new ModelNode($"Bow-{end}2").Turned(roll: Bend * sign).At(20 * sign, 0, 0);
        var limb = new ModelNode($"Bow-{end}").Turned(roll: Bend * sign).At(18 * sign, 0, 0);
        return
        [
            .. Facing(stave.Shoulder),
            limb.Holding([.. Facing(stave.Limb), tip.Holding([.. Facing(stave.Tip), rope])]),
        ];

        IEnumerable<ModelNode> Facing(ModelNode[] parts) =>
            sign > 0 ? parts : parts.Select(part => part.Turned(yaw: 180).At(-part.Position.X, part.Position.Y, 0));
    }

    private static ModelNode Arrow(Workpiece piece)
    {
        const string Part = "ARROW-PARTS-PLACEHOLDER";
        var feathers = new Surface(spot => 10 * spot.Texel.Grain, "#E4DCCB");
        var head = Hidden(piece.CutOut(Part, Surface.Blade.In("-6,-4 6,0 -6,4 -4,0"))).At(31, 0, 0);
        var flight = Hidden(piece.CutOut(Part, feathers.In("-6,-4 2,-4 6,0 2,4 -6,4 -3,0"))).At(-24, 0, 0);
        return Hidden(piece.Box("ARROW-PLACEHOLDER", 28, 2, 2, Wrought.Wood).Sized(57, 2, 2))
            .Turned(roll: -90)
            .At(0, -24, 5)
            .Holding(head, head.Turned(pitch: 90), flight, flight.Turned(pitch: 90));

        static ModelNode Hidden(ModelNode node) => node with { Shape = node.Shape! with { IsVisible = false } };
    }

    /// <summary>The parts of the middle and of the upper half, which the lower half mirrors.</summary>
    private sealed record Stave(ModelNode[] Grip, ModelNode[] Shoulder, ModelNode[] Limb, ModelNode[] Tip);
}
