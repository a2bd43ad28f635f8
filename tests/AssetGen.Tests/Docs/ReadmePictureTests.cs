using AssetGen.Imaging;
using AssetGen.Imaging.Icons;
using SixLabors.ImageSharp.PixelFormats;

namespace AssetGen.Tests.Docs;

public sealed class ReadmePictureTests
{
    private const int Columns = 10;
    private const int Margin = 4;
    private const int Cell = IconStencil.Side + 2 * Margin;

    private static readonly Rgba32 Slot = new(72, 82, 100);

    [Fact]
    public void The_picture_shows_the_icons_of_the_first_definition()
    {
        const string Icons = "dist/Common/Icons/ItemsGenerated";
        var yaml = File.ReadAllText(Repository.PathOf("README.md")).Split("```yaml\n")[1].Split("```")[0];
        using var project = new TestProject(yaml).Build();

        // The items' own folders keep the gear, the ores and the furniture together.
        var names = project
            .Files("dist/Server/Item/Items")
            .OrderByDescending(path => path.StartsWith("Gear/", StringComparison.Ordinal))
            .ThenByDescending(path => path, StringComparer.Ordinal)
            .Select(path => Path.GetFileNameWithoutExtension(path) + ".png")
            .ToList();
        var sheet = new Picture(Columns * Cell, (names.Count + Columns - 1) / Columns * Cell);
        Array.Fill(sheet.Pixels, Slot);
        foreach (var (index, name) in names.Index())
        {
            Assert.True(Png.TryDecode(project.ReadBytes($"{Icons}/{name}"), out var icon, out _));
            Place(icon, sheet, index % Columns * Cell + Margin, index / Columns * Cell + Margin);
        }

        var (drawn, path) = (Png.Encode(sheet), Repository.PathOf("docs/images/readme.png"));
        if (!File.Exists(path) || !File.ReadAllBytes(path).SequenceEqual(drawn))
        {
            File.WriteAllBytes(Path.ChangeExtension(path, ".received.png"), drawn);
            Assert.Fail("Look at docs/images/readme.received.png, and put it in the place of readme.png.");
        }
    }

    private static void Place(Picture icon, Picture sheet, int left, int top)
    {
        foreach (var (index, pixel) in icon.Pixels.Index())
        {
            sheet[left + index % icon.Width, top + index / icon.Width] = new(
                Mix(pixel.R, Slot.R),
                Mix(pixel.G, Slot.G),
                Mix(pixel.B, Slot.B)
            );

            byte Mix(byte over, byte under) => (byte)((over * pixel.A + under * (255 - pixel.A)) / 255);
        }
    }
}
