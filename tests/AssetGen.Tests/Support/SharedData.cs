using System.Formats.Tar;
using System.IO.Compression;

namespace AssetGen.Tests.Support;

/// <summary>The game's lists and other people's packs, which lie beside the checkout and are never committed.</summary>
internal static class SharedData
{
    public static string? SkipReason => Directory.Exists(PathOf("game")) ? null : "Needs the folder ../shared.";

    public static string PathOf(string relative) => Repository.PathOf("../shared/" + relative);

    /// <summary>Unpacks a published pack into <paramref name="folder"/> and gives the pack's root.</summary>
    public static string UnpackPack(string name, TempFolder folder)
    {
        using var archive = new GZipStream(File.OpenRead(PathOf($"packs/{name}.tar.gz")), CompressionMode.Decompress);
        TarFile.ExtractToDirectory(archive, folder.Root, overwriteFiles: true);
        return folder.PathOf(name);
    }
}

public sealed class SharedFactAttribute : FactAttribute
{
    public SharedFactAttribute() => Skip = SharedData.SkipReason;
}

public sealed class SharedTheoryAttribute : TheoryAttribute
{
    public SharedTheoryAttribute() => Skip = SharedData.SkipReason;
}
