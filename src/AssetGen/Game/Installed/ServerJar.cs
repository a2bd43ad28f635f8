using System.Buffers.Binary;
using System.IO.Compression;

namespace AssetGen.Game.Installed;

/// <summary>The game's assets do not say which version they are. The server's jar, which is installed beside them, does.</summary>
internal static class ServerJar
{
    private const string VersionKey = "Implementation-Version:";

    /// <summary>A zip's header before each entry's name, and where that holds the method and the length of its extra field.</summary>
    private const int HeaderBytes = 30;
    private const int MethodOffset = 8;
    private const int ExtraLengthOffset = 28;

    private static readonly string[] Places = ["Server/HytaleServer.jar", "HytaleServer.jar"];

    private static ReadOnlySpan<byte> ManifestName => "META-INF/MANIFEST.MF"u8;

    /// <summary>The version as the jar spells it; null where there is no jar beside the assets, or it does not say.</summary>
    public static string? FindVersion(string assets)
    {
        var jar = Places.Select(place => Path.Join(Path.GetDirectoryName(assets), place)).FirstOrDefault(File.Exists);
        try
        {
            return jar is null ? null : ReadVersion(jar);
        }
        catch (Exception failure) when (failure is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Listing the jar's tens of thousands of entries would slow every build, and a jar's manifest comes first.</summary>
    private static string? ReadVersion(string jar)
    {
        var start = new byte[1 << 14];
        using (var file = File.OpenRead(jar))
        {
            file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        }

        var name = start.AsSpan().IndexOf(ManifestName);
        if (name < HeaderBytes)
        {
            return null;
        }

        var header = start.AsSpan(name - HeaderBytes, HeaderBytes);
        var content = Math.Min(
            start.Length,
            name + ManifestName.Length + BinaryPrimitives.ReadUInt16LittleEndian(header[ExtraLengthOffset..])
        );
        var stored = new MemoryStream(start[content..]);
        using var reader = new StreamReader(
            header[MethodOffset] == 0 ? stored : new DeflateStream(stored, CompressionMode.Decompress)
        );
        while (reader.ReadLine() is { Length: > 0 } line)
        {
            if (line.StartsWith(VersionKey, StringComparison.Ordinal))
            {
                return line[VersionKey.Length..].Trim();
            }
        }

        return null;
    }
}
