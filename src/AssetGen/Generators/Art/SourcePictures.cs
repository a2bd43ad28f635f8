using AssetGen.Imaging;
using AssetGen.Storage;

namespace AssetGen.Generators.Art;

/// <summary>The pictures in a project's folder, and the built-in ones. Each is opened once.</summary>
internal sealed class SourcePictures(ProjectFolder folder)
{
    private readonly Dictionary<string, (Picture? Picture, string? Fault)> pictures = [];

    /// <summary>Both parts are null where there is no such file.</summary>
    public (Picture? Picture, string? Fault) Open(string path)
    {
        if (!pictures.TryGetValue(path, out var result))
        {
            if (folder.ReadOrBuiltIn(path) is { } bytes)
            {
                var file = new SourceBytes(folder, path, bytes);
                _ = Png.TryOpen(file.Get, Limits.KeptBytes, out result.Picture, out result.Fault);
            }

            pictures[path] = result;
        }

        return result;
    }
}
