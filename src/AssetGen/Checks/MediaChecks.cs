using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Packs;

namespace AssetGen.Checks;

/// <summary>What a picture is used as, which decides the sizes that it may have.</summary>
internal enum PictureUse
{
    Any,
    ItemIcon,
    CubeFace,
    Texture,
}

/// <summary>Looks into a file when an asset first uses it. Art that nothing uses can be anything.</summary>
internal sealed class MediaChecks(DiagnosticBag diagnostics)
{
    private const int IconSide = 64;
    private const int TextureStep = 32;

    /// <summary>For each file, a bit for each use that it has been checked for.</summary>
    private readonly Dictionary<PackFile, int> uses = [];

    public bool IsUsed(PackFile file) => uses.ContainsKey(file);

    public void Check(PackFile file, PictureUse use)
    {
        var (checkedFor, bit) = (uses.GetValueOrDefault(file), 1 << (int)use);
        uses[file] = checkedFor | bit;
        switch ((checkedFor & bit) == 0 ? Path.GetExtension(file.Path.AsSpan()) : "")
        {
            case ".png":
                CheckPicture(file, use);
                break;
            case ".ogg" when OggHeader.ReadChannels(file.Content) is null:
                var found = OggHeader.IsOpus(file.Content) ? "Ogg Opus, not Ogg Vorbis" : "no Ogg Vorbis file";
                diagnostics.Report(Codes.WrongFormat, file.Position, $"{file.Path} is {found}");
                break;
            case ".blockyanim":
                file.ReadJson(diagnostics);
                break;
        }
    }

    private void CheckPicture(PackFile file, PictureUse use)
    {
        if (file.PictureSize is not var (width, height))
        {
            diagnostics.Report(Codes.WrongFormat, file.Position, $"{file.Path} is no PNG file");
            return;
        }

        var wanted = use switch
        {
            PictureUse.ItemIcon when width != IconSide || height != IconSide => "an item's icon is 64x64",
            PictureUse.CubeFace when width != TextureStep || height != TextureStep => "a cube's face is 32x32",
            PictureUse.Texture when !IsInSteps(width) || !IsInSteps(height) => "a texture's sides are multiples of 32",
            _ => null,
        };
        if (wanted is not null)
        {
            diagnostics.Report(Codes.WrongPictureSize, file.Position, $"{file.Path} is {width}x{height}, but {wanted}");
        }

        static bool IsInSteps(int side) => side > 0 && side % TextureStep == 0;
    }
}
