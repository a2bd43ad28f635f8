using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Imaging;

namespace AssetGen.Checks.Art;

/// <summary>What is wrong with a picture or a sound, as far as its framing shows. Nothing is decoded.</summary>
/// <param name="Text">Completes "the file ...".</param>
/// <param name="Cure">Null where the code's own will do.</param>
internal sealed record MediaFault(string Text, string? Cure = null)
{
    public static MediaFault CutShort { get; } =
        new("is cut short", "Copy, download or export the file again; its end is missing.") { IsTolerated = true };

    public static MediaFault MisplacedHeader { get; } =
        new(
            "holds Vorbis sound, but is damaged",
            "Export it again, and see that no tool treats it as text or puts a tag before it."
        )
        {
            IsTolerated = true,
        };

    public static MediaFault Pointer { get; } = new(LfsPointer.Fault, LfsPointer.Cure);

    /// <summary>It has its format's header, which is all that the server asks of it.</summary>
    public bool IsTolerated { get; private init; }

    /// <summary>False where it is of no format that is known.</summary>
    public bool IsRecognised { get; private init; } = true;

    /// <summary>Null for a sound file, and for a file of any other kind that is no Git LFS pointer.</summary>
    public static MediaFault? Of(string path, ReadOnlySpan<byte> content) =>
        LfsPointer.Is(content) ? Pointer
        : path.EndsWith(".png", StringComparison.Ordinal) ? OfPicture(content)
        : path.EndsWith(".ogg", StringComparison.Ordinal) ? OfSound(content)
        : null;

    private static MediaFault? OfPicture(ReadOnlySpan<byte> content)
    {
        if (PngHeader.ReadSize(content) is not null)
        {
            return Png.HasWholeChunks(content) ? null : CutShort;
        }

        if (PictureFormats.OtherThanPng(content) is { } format)
        {
            return new($"is {format}, and no PNG file", "Export it as PNG; renaming it is not enough.");
        }

        return content.StartsWith(PngHeader.Signature)
            ? new("is cut short or damaged within its header, and so is no PNG file", CutShort.Cure)
            : new(content.IsEmpty ? "is empty, and so is no PNG file" : "is no PNG file") { IsRecognised = false };
    }

    private static MediaFault? OfSound(ReadOnlySpan<byte> content)
    {
        if (OggHeader.ReadChannels(content) is not null)
        {
            return OggHeader.HasWholePages(content) ? null : CutShort;
        }

        if (OggHeader.HasVorbisHeader(content))
        {
            return MisplacedHeader;
        }

        var format =
            OggHeader.IsOpus(content) ? "Ogg Opus"
            : content.StartsWith("RIFF"u8) ? "a WAV file"
            : content.StartsWith("fLaC"u8) ? "a FLAC file"
            : content.StartsWith("ID3"u8) ? "an MP3 file"
            : null;
        return format is null
            ? new("is no Ogg Vorbis file") { IsRecognised = false }
            : new($"is {format}, not Ogg Vorbis", "Export it as Ogg Vorbis; renaming it is not enough.");
    }
}
