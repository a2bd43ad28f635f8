namespace AssetGen.Imaging;

/// <summary>Tells what a picture is by its first bytes, since browsers and chat programs save any of these as .png.</summary>
internal static class PictureFormats
{
    /// <summary>Such as "a JPEG picture"; null for a PNG file, and for anything unknown.</summary>
    public static string? OtherThanPng(ReadOnlySpan<byte> file) =>
        file switch
        {
            [0xFF, 0xD8, 0xFF, ..] => "a JPEG picture",
            _ when file.StartsWith("GIF8"u8) => "a GIF picture",
            _ when file.StartsWith("RIFF"u8) && Has(file, 8, "WEBP"u8) => "a WebP picture",
            _ when Has(file, 4, "ftypavi"u8) => "an AVIF picture",
            _ when Has(file, 4, "ftyphei"u8) => "a HEIC picture",
            _ when file.StartsWith("BM"u8) && Has(file, 6, "\0\0\0\0"u8) => "a BMP picture",
            _ when file.StartsWith("II*\0"u8) || file.StartsWith("MM\0*"u8) => "a TIFF picture",
            _ when file.StartsWith("8BPS"u8) => "a Photoshop document",
            _ when file.StartsWith("<svg"u8) => "an SVG drawing",
            _ => null,
        };

    private static bool Has(ReadOnlySpan<byte> file, int offset, ReadOnlySpan<byte> mark) =>
        file.Length > offset && file[offset..].StartsWith(mark);
}
