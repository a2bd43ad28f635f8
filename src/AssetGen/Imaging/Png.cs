using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.PixelFormats;

namespace AssetGen.Imaging;

/// <summary>Reads and writes PNG files.</summary>
internal static class Png
{
    /// <summary>The most pixels on a side that are decoded; a picture's memory grows with the square of it.</summary>
    public const int MaxSide = 4096;

    /// <summary>Decodes any colour type and depth. A <paramref name="fault"/> completes "the file ...".</summary>
    public static bool TryDecode(
        byte[] file,
        [NotNullWhen(true)] out Picture? picture,
        [NotNullWhen(false)] out string? fault
    )
    {
        picture = null;
        fault = PngHeader.ReadSize(file) switch
        {
            null when PictureFormats.OtherThanPng(file) is { } format => $"is not a PNG file, but {format}",
            null => "is not a PNG file",
            (< 1, _) or (_, < 1) => "is damaged",
            (> MaxSide, _) or (_, > MaxSide) => $"is larger than {MaxSide} pixels on a side",
            _ => HasWholeChunks(file) ? null : "is cut short",
        };
        if (fault is not null)
        {
            return false;
        }

        try
        {
            var (width, height) = PngHeader.ReadSize(file).GetValueOrDefault();
            picture = Decode(file, width, height);
            return true;
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // On damaged data the decoder throws its own exceptions, but also the framework's of every sort.
            fault = "is damaged";
            return false;
        }
    }

    /// <summary>As <see cref="TryDecode"/>, but a picture of more than <paramref name="keptBytes"/> is left unloaded.</summary>
    public static bool TryOpen(
        Func<byte[]> read,
        int keptBytes,
        [NotNullWhen(true)] out Picture? picture,
        [NotNullWhen(false)] out string? fault
    )
    {
        if (!TryDecode(read(), out picture, out fault))
        {
            return false;
        }

        var (width, height) = (picture.Width, picture.Height);
        picture = picture.Weight <= keptBytes ? picture : picture.Unloaded(() => Decode(read(), width, height));
        return true;
    }

    public static byte[] Encode(Picture picture) => PngWriter.Write(picture.Pixels, picture.Width);

    private static Picture Decode(byte[] file, int width, int height) =>
        PlainPngReader.Read(file, width, height) ?? DecodeAny(file);

    private static Picture DecodeAny(byte[] file)
    {
        // No other codec is registered, so a crafted file of another format reaches no decoder.
        var pngOnly = new Configuration(new PngConfigurationModule());
        using var image = Image.Load<Rgba32>(pngOnly, file, new PngDecoder { IgnoreMetadata = true });
        var picture = new Picture(image.Width, image.Height);
        image.CopyPixelDataTo(picture.Pixels);
        return picture;
    }

    /// <summary>The decoder takes a truncated file without a word, and trusts a chunk's stated length.</summary>
    public static bool HasWholeChunks(ReadOnlySpan<byte> file)
    {
        const int Framing = 12;
        var rest = file[PngHeader.Signature.Length..];
        while (rest.Length >= Framing && BinaryPrimitives.ReadUInt32BigEndian(rest) <= rest.Length - Framing)
        {
            if (rest[4..8].SequenceEqual("IEND"u8))
            {
                return true;
            }

            rest = rest[(BinaryPrimitives.ReadInt32BigEndian(rest) + Framing)..];
        }

        return false;
    }
}
