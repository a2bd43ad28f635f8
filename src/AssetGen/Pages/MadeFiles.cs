using AssetGen.Packs;

namespace AssetGen.Pages;

/// <summary>The files that have been made from <c>ui/</c> so far. A page can name these as well as the pack's others.</summary>
internal sealed class MadeFiles(Func<string, PackFile?> findInPack)
{
    private readonly List<PackFile> files = [];
    private readonly Dictionary<string, PackFile> byPath = [];

    /// <summary>Two files with one path are both kept, so that the pack reports their clash.</summary>
    public IReadOnlyList<PackFile> All => files;

    public PackFile? Find(string path) => findInPack(path) ?? byPath.GetValueOrDefault(path);

    public void Add(PackFile file)
    {
        files.Add(file);
        byPath.TryAdd(file.Path, file);
    }
}
