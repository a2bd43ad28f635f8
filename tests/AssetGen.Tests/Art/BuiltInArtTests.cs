using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats.Models;
using AssetGen.Generators.Icons;
using AssetGen.Imaging;
using AssetGen.Imaging.Icons;
using AssetGen.Tests.Formats.Models;
using AssetGen.Tests.Imaging.Icons;

namespace AssetGen.Tests.Art;

public sealed class BuiltInArtTests
{
    private static readonly string Assets = Repository.PathOf("assets");

    public static TheoryData<string> Models => [.. Files("*.blockymodel")];

    public static TheoryData<string> Masks => [.. Files("*-mask-*.png")];

    public static TheoryData<string> Details => [.. Files("*-details*.png"), .. Files("*-trim.png")];

    [Theory]
    [MemberData(nameof(Models))]
    public void A_model_fits_each_of_its_masks_and_shows_relief_in_black_white_and_gold(string file)
    {
        var model = TestModels.Load($"{Assets}/{file}");
        var stencil = IconStencil.Rasterise(ModelMesh.Faces(model));
        var diagnostics = new DiagnosticBag();

        // Relief is measured in an icon's light, and a shape's corners and junctions are never shown in one.
        var isState = file.StartsWith("shape/", StringComparison.Ordinal) && file.Contains('_');
        string[] colors = isState ? [] : ["#1B1B1B", "#F5F7FF", "#F2C230"];

        Assert.NotEmpty(MasksOf(file));
        foreach (var mask in MasksOf(file).Select(Load))
        {
            TextureFit.Check(model, "its mask", mask.Width, mask.Height, diagnostics);
            Assert.All(colors, color =>
                Assert.InRange(Relief(stencil.Paint(new Tint(Rgb.Parse(color), TintMode.Full).Apply(mask))), 16, 255)
            );
        }

        Assert.Empty(diagnostics.ToList());
    }

    [Theory]
    [MemberData(nameof(Masks))]
    public void A_mask_is_small_and_pure_grey_around_the_middle(string file)
    {
        var mask = Load(file);
        var painted = Array.FindAll(mask.Pixels, pixel => pixel.A > 0);

        // Furniture and styled gear have more faces than 64x64 texels hold.
        int[] sides = file.Split('/')[0] is "furniture" or "gear" ? [32, 64, 96, 128] : [32, 64];
        Assert.Contains(mask.Width, sides);
        Assert.Contains(mask.Height, sides);
        Assert.All(painted, pixel => Assert.Equal(new(pixel.R, pixel.R, pixel.R), pixel));
        Assert.InRange(painted.Average(pixel => pixel.R), 128 - 28, 128 + 28);
    }

    [Theory]
    [MemberData(nameof(Details))]
    public void Details_and_trims_cover_part_of_their_mask_and_nothing_else(string file)
    {
        var maskFile = file.Replace("-details-", "-mask-")
            .Replace("-details", "-mask-base")
            .Replace("-trim", "-mask-base");
        var (details, mask) = (Load(file), Load(maskFile));
        var alphas = details
            .Pixels.Zip(mask.Pixels, (detail, grey) => (Detail: (int)detail.A, Mask: (int)grey.A))
            .ToHashSet();

        Assert.Equal((mask.Width, mask.Height), (details.Width, details.Height));
        Assert.Equal([(0, 0), (0, 255), (255, 255)], alphas.Order());
    }

    /// <summary>Levels between the darkest and lightest twentieth of an icon's solid pixels.</summary>
    private static int Relief(Picture icon)
    {
        var levels = icon.Pixels.Where(pixel => pixel.A == 255).Select(TestPictures.Brightness).Order().ToArray();
        return (levels[^(levels.Length / 20)] - levels[levels.Length / 20]) / 3;
    }

    private static IEnumerable<string> MasksOf(string model)
    {
        var (folder, name) = (model.Split('/')[0], Path.GetFileNameWithoutExtension(model).ToLowerInvariant());
        string[] stems = folder switch
        {
            "gear" or "plant" => [$"{folder}/{name}"],
            "food" or "crop" => [$"{folder}/{name.Split('_')[0]}"],
            "furniture" => [$"furniture/{name.Split('_')[1]}"],
            "item" when name == "card" =>
            [
                .. Enum.GetNames<ItemForm>()[1..].Select(form => $"item/{form.ToLowerInvariant()}"),
            ],
            "shape" => [name.StartsWith("fence", StringComparison.Ordinal) ? "shape/fence" : "block/block"],
            "part" => ["ingot/ingot"],
            _ => [$"{folder}/{folder}"],
        };
        return stems.SelectMany(stem => Files($"{stem}-mask-*.png"));
    }

    private static Picture Load(string file) => TestPictures.Load($"{Assets}/{file}");

    private static IEnumerable<string> Files(string pattern) =>
        Directory
            .GetFiles(Assets, pattern, SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Assets, path).Replace('\\', '/'));
}
