using System.Collections.Concurrent;

namespace AssetGen.Packs;

/// <summary>A pack's folder from which each file is read only once.</summary>
internal sealed class RememberedSource : PackSource
{
    private readonly FolderSource folder;
    private readonly ConcurrentDictionary<string, byte[]?> contents = [];

    public RememberedSource(FolderSource folder)
    {
        this.folder = folder;
        Litter.AddRange(folder.Litter);
    }

    public override Dictionary<string, long> Lengths => folder.Lengths;

    public override Stream OpenStream(string path) => folder.OpenStream(path);

    protected override byte[] Read(string path, int length) =>
        contents.GetOrAdd(path, folder.Read) ?? throw new IOException($"'{path}' cannot be read.");
}
