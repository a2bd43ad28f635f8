using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Releases;

/// <summary>What a pack's zip holds, whatever compressed it.</summary>
/// <param name="Digest">Of its files' paths and bytes. Records store it, so it can change only with their format.</param>
/// <param name="Manifest">Null where it has none, or a broken one.</param>
/// <param name="Entries">The paths of its files and folders.</param>
/// <param name="PackedBytes">The size of the zip.</param>
/// <param name="UnpackedBytes">The size of its files together.</param>
internal sealed record ZipContent(
    string Digest,
    JsonFile? Manifest,
    IReadOnlyList<string> Entries,
    long PackedBytes,
    long UnpackedBytes
)
{
    public const int DigestLength = 32;

    /// <summary>On one line, as the record has it. Null where the manifest gives none.</summary>
    public string? Version =>
        Manifest?.Root.Get("Version").Text?.ReplaceLineEndings(" ").Trim() is { Length: > 0 } version ? version : null;

    /// <summary>Null where there is no file, or it is no zip.</summary>
    public static ZipContent? Read(string path)
    {
        // A pipe has no length, and opening one would wait for ever.
        if (new FileInfo(RealPath.Of(path)) is not { Exists: true, Length: > 0 } file)
        {
            return null;
        }

        try
        {
            using var zip = ZipFile.OpenRead(path);
            return new(
                DigestOf(zip),
                ReadManifest(zip),
                [.. zip.Entries.Select(entry => entry.FullName)],
                file.Length,
                zip.Entries.Sum(entry => entry.Length)
            );
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }

    private static string DigestOf(ZipArchive zip)
    {
        var hash = new XxHash128();
        var files = zip.Entries.Where(entry => !entry.FullName.EndsWith('/'));
        foreach (var entry in files.OrderBy(entry => entry.FullName, StringComparer.Ordinal))
        {
            hash.Append(Encoding.UTF8.GetBytes(FormattableString.Invariant($"{entry.FullName}\0{entry.Length}\0")));
            using var content = entry.Open();
            hash.Append(content);
        }

        return Convert.ToHexStringLower(hash.GetCurrentHash());
    }

    private static JsonFile? ReadManifest(ZipArchive zip)
    {
        if (zip.GetEntry(Pack.ManifestPath) is not { Length: <= Limits.TextFileBytes } entry)
        {
            return null;
        }

        using var content = entry.Open();
        using var bytes = new MemoryStream();
        content.CopyTo(bytes);
        return JsonFile.Read(Pack.ManifestPath, bytes.ToArray(), new DiagnosticBag());
    }
}
