using AssetGen.Generators.Furnishing;

namespace AssetGen.Tests.Generators.Furnishing;

public sealed class SeatSurfaceTests
{
    [Theory]
    [InlineData("bed", "Beds", 0.05)]
    [InlineData("chair", "Seats", 0)]
    [InlineData("stool", "Seats", 0)]
    public void A_scaled_piece_holds_its_player_on_the_same_surface(string form, string key, double lift)
    {
        double[] scales = [1, 0.3, 1.75, 2, 2.5];
        var pieces = scales.Select(
            (scale, i) => FormattableString.Invariant($"P{i}: {{ form: {form}, color: '#963', scale: {scale} }}")
        );
        using var project = new TestProject($"furniture: {{ {string.Join(", ", pieces)} }}").Build();

        Assert.All(scales, (scale, i) => Assert.Equal(Top(0) * scale, Top(i), 0.08));

        double Top(int i) => (double)project.Asset($"P{i}")["BlockType"]![key]![0]!["Offset"]!["Y"]! + 0.5 - lift;
    }

    [Fact]
    public void A_bar_stool_is_sat_on_above_its_rungs() =>
        Assert.Equal(1.2, Top(0, Part(0.5, 0.06, 0.3, 0.4), Part(0.06, 0.5, 0.3, 0.4), Part(0.6, 0.6, 1.1, 1.2)));

    [Fact]
    public void A_loft_bed_is_lain_on_above_its_desk() =>
        Assert.Equal(1.8, Top(1.25, Part(1, 0.8, 0.7, 0.8), Part(1, 2, 1.6, 1.8)));

    [Fact]
    public void A_high_bed_is_lain_on_above_its_frame() =>
        Assert.Equal(1.2, Top(1.25, Part(1, 2, 0.5, 0.9), Part(0.9, 1.9, 0.9, 1.2)));

    [Fact]
    public void A_canopy_a_parasol_and_a_backrest_are_no_seats()
    {
        Assert.Equal(0.6, Top(1.25, Part(1, 2, 0.3, 0.6), Part(1.2, 2.2, 1.9, 2)));
        Assert.Equal(0.5, Top(0, Part(0.6, 0.6, 0.4, 0.5), Part(2, 2, 2, 2.1), Part(0.6, 0.1, 0.5, 1.4)));
    }

    private static Box Part(double width, double depth, double bottom, double top) =>
        new(new(0, bottom, 0), new(width, top, depth));

    private static double? Top(double leastLength, params List<Box> parts) =>
        new SeatSurface(parts, 1, leastLength).Find()?.Most.Y;
}
